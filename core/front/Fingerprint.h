#pragma once

#include "core/model/CheckedLine.h"
#include "core/model/SavedFront.h"
#include "core/model/Study.h"

namespace taktline {

/// Whether the studies differ in nothing but their names and unknown keys.
bool asksTheSame(const Study& first, const Study& second);

/// Whether every design has the same values and breaches on both lines, so that a proof for one holds for the
/// other. Names, ids and units play no part, and today's line only when rebalancing.
bool solvesTheSame(const CheckedLine& first, const CheckedLine& second, const Study& study);

/// A digest of the line and the study as the two functions above see them, and of all that the front claims.
/// It catches accidents and edits by hand; it is no signature. Files hold it, so it may change only for a
/// new proof version.
std::string fingerprintOf(const CheckedLine& line, const Study& study, const SavedFront& front);

} // namespace taktline
