#pragma once

#include "core/engine/simple/PackingBound.h"

namespace taktline::engine {

using Measure [[deprecated("Use PackingBound.")]] = PackingBound;
[[deprecated("Use dualFeasibleBounds.")]] inline constexpr auto& packingMeasures = dualFeasibleBounds;

} // namespace taktline::engine
