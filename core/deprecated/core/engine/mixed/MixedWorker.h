#pragma once

#include "core/engine/Worker.h"
#include "core/engine/fit/Experience.h"
#include "core/engine/general/GeneralSearcher.h"
#include "core/engine/mixed/Plant.h"

namespace taktline::engine {

using MixedWorkerFactory [[deprecated("Use GeneralSearcherFactory.")]] = GeneralSearcherFactory;

} // namespace taktline::engine
