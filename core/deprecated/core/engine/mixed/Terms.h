#pragma once

#include "core/engine/general/Constraints.h"
#include "core/engine/mixed/Plant.h"

namespace taktline::engine {

using Outlay [[deprecated("Use AdditiveCosts.")]] = AdditiveCosts;
using Terms [[deprecated("Use Constraints.")]] = Constraints;
[[deprecated("Use anyCosts.")]] inline constexpr AdditiveCosts anyOutlay = anyCosts;

} // namespace taktline::engine
