#pragma once

#include "core/engine/fit/Question.h"
#include "core/engine/simple/ColumnGeneration.h"

namespace taktline::engine {

[[deprecated("Use boundByColumnGeneration.")]] inline constexpr auto& pricedMeasure = boundByColumnGeneration;

} // namespace taktline::engine
