#pragma once

#include "core/engine/Budget.h"
#include "core/engine/copies/CopyQuestion.h"

namespace taktline::engine {

/// Moves and swaps blocks while that lowers the operators' squared times, and raises neither the copies of a
/// station nor any of the additive costs. The assignment must be within the question's limits on stations.
void smoothCopies(const CopyQuestion& question, Assignment& assignment, Budget& budget);

} // namespace taktline::engine
