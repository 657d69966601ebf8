#pragma once

#include "core/engine/fit/Capacity.h"
#include "core/engine/simple/Smoothing.h"

namespace taktline::engine {

[[deprecated("Use smoothByDescent.")]] inline constexpr auto& evenByDescent = smoothByDescent;
[[deprecated("Use smoothByAnnealing.")]] inline constexpr auto& evenByAnnealing = smoothByAnnealing;
[[deprecated("Use smoothExactly.")]] inline constexpr auto& evenExactly = smoothExactly;

} // namespace taktline::engine
