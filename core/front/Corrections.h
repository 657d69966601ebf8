#pragma once

#include "core/model/CheckedLine.h"
#include "core/model/Study.h"

// Faults that could give a false proof, and that a saved front may therefore still hold.

namespace taktline {

/// What a front is saved with. Each correction that can undo a proof raises it, and adds a row to the table
/// in Corrections.cpp.
inline constexpr int currentProofVersion = 2;

/// Why proofs that were saved with this version do not count for this line and study, as a sentence.
/// Nothing if no later correction touches them.
std::optional<std::string> whyProofsAreWithdrawn(const CheckedLine& line, const Study& study,
                                                 int proofVersion);

} // namespace taktline
