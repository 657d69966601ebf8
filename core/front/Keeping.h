#pragma once

#include "core/front/Result.h"
#include "core/model/SavedFront.h"

// Results on their way into a project file and back.
namespace taktline {

/// The result with its proofs, sealed by a fingerprint. It must be this study's result on this line.
SavedFront keepFront(const CheckedLine& line, const Study& study, const Result& result);

/// Only the designs, for a result that is out of date. `line` is the one that was solved.
SavedFront keepDesignsOnly(const CheckedLine& line, const Result& result);

struct RestoredFront {
    Result result;
    /// The front is this study's answer on this line. Otherwise the result holds just the designs that are
    /// still feasible and unbeaten, with today's values, and neither a proof nor a bound.
    bool upToDate = false;
    /// The values of the chosen design, if it is still feasible.
    std::optional<Values> chosen;
    /// Why a front that belongs to this line and study has lost its proofs all the same, as a sentence.
    std::optional<std::string> withdrawal;
};

/// Passes every design through the evaluator, and trusts the claims only if the fingerprint matches and no
/// later correction touches them.
RestoredFront restoreFront(const CheckedLine& line, const Study& study, const SavedFront& saved);

} // namespace taktline
