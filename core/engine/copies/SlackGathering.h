#pragma once

#include "core/engine/Budget.h"
#include "core/engine/Random.h"
#include "core/engine/copies/CopyQuestion.h"

namespace taktline::engine {

/// Whether operators are all that the question limits beyond single stations, and no station is special.
bool suitsSlackGathering(const CopyQuestion& question);

/// Annealing that moves and swaps blocks so that idle time gathers at few stations, until one of them can do
/// without an operator. The start must be within the question's limits on stations. Returns the assignment
/// with the fewest operators that it met, if those are fewer, whatever the question's limit on them.
std::optional<Assignment> gatherSlack(const CopyQuestion& question, Assignment start, std::int64_t steps,
                                      Random& random, Budget& budget);

} // namespace taktline::engine
