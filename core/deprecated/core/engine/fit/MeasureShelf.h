#pragma once

#include "core/engine/fit/Question.h"
#include "core/engine/simple/PackingBoundCache.h"

namespace taktline::engine {

using MeasureShelf [[deprecated("Use PackingBoundCache.")]] = PackingBoundCache;

} // namespace taktline::engine
