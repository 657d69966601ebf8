#pragma once

#include "core/engine/Budget.h"
#include "core/engine/Random.h"
#include "core/engine/simple/Capacity.h"

namespace taktline::engine {

/// These lower the sum of squared station times, then of squared areas, without leaving the capacity.

/// Moves and swaps blocks until none of that helps.
void smoothByDescent(const Graph& graph, const Capacity& capacity, Assignment& assignment, Budget& budget);

/// Also accepts a worse design for a while, so that work can flow along the line.
void smoothByAnnealing(const Graph& graph, const Capacity& capacity, Assignment& assignment,
                       std::uint64_t moves, Random& random, Budget& budget);

/// Tries every assignment; for a handful of blocks.
void smoothExactly(const Graph& graph, const Capacity& capacity, Assignment& assignment, Budget& budget);

} // namespace taktline::engine
