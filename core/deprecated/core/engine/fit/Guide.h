#pragma once

#include "core/engine/fit/Question.h"
#include "core/engine/simple/Guide.h"

namespace taktline::engine {

using Taste [[deprecated("Use PriorityWeights.")]] = PriorityWeights;

} // namespace taktline::engine
