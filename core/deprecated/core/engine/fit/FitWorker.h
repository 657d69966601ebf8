#pragma once

#include "core/engine/Worker.h"
#include "core/engine/fit/Experience.h"
#include "core/engine/fit/MeasureShelf.h"
#include "core/engine/simple/SimpleSearcher.h"

namespace taktline::engine {

using FitWorkerFactory [[deprecated("Use SimpleSearcherFactory.")]] = SimpleSearcherFactory;

} // namespace taktline::engine
