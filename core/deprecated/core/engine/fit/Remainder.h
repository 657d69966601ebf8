#pragma once

#include "core/engine/fit/Guide.h"
#include "core/engine/simple/Remainder.h"

namespace taktline::engine {

using MeasureSums [[deprecated("Use BoundWeights.")]] = BoundWeights;

} // namespace taktline::engine
