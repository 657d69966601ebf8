#pragma once

#include "core/engine/simple/Beam.h"

namespace taktline::engine {

/// Saves stations on a long line, where one beam would have to be lucky all the way. Beams repack short
/// stretches, and a result is kept if it gathers the idle time at fewer stations. So small gains add up until
/// a station is empty. No rule may name a station. Returns the design as it stands after that, or after
/// `steps`.
Assignment repackStretches(const Graph& graph, Capacity capacity, Assignment design, std::uint64_t steps,
                           Random& random, Budget& budget);

} // namespace taktline::engine
