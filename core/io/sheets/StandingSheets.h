#pragma once

#include "core/io/sheets/Sheet.h"
#include "core/run/Standings.h"

namespace taktline::io {

/// A row for each line with each contender's median, and one with their mean ranks.
Sheet ranksSheet(std::span<const ComparedLine> lines, const Standings& standings);

/// A row for each two contenders, with the signed-rank test.
Sheet signedRanksSheet(std::span<const ComparedLine> lines, const Standings& standings);

/// Those two and Friedman's test, and then the `comparisonSheets` of all lines, each row with its file. The
/// lines must have the same objectives.
std::vector<Sheet> standingSheets(std::span<const ComparedLine> lines, const Standings& standings);

} // namespace taktline::io
