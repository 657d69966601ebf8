#pragma once

#include "core/engine/Budget.h"
#include "core/engine/general/LocalArchive.h"

namespace taktline::engine {

/// The work spread evenly along the precedence order. It keeps precedence and the windows, and no more.
Plan spreadPlan(const GeneralInstance& instance, const Constraints& constraints, Random& random);

/// Looks for a design within the constraints that is low in the sum to bring down. It proves nothing, but it
/// copes with lines far too large for an exact search. The start must keep precedence and the windows.
void anneal(const GeneralInstance& instance, const Constraints& constraints, const Plan& start,
            std::uint64_t trials, LocalArchive& found, Random& random, Budget& budget);

/// Lowers the squared station times of a design that is within the constraints, and stays within them.
Plan annealEvenly(const GeneralInstance& instance, const Constraints& constraints, const Plan& start,
                  std::uint64_t trials, Random& random, Budget& budget);

/// Lowers the moves of a design that is within the constraints, and stays within them.
Plan annealHomewards(const GeneralInstance& instance, const Constraints& constraints, const Plan& start,
                     std::uint64_t trials, Random& random, Budget& budget);

} // namespace taktline::engine
