#pragma once

#include "core/engine/general/ListSchedule.h"
#include "core/engine/mixed/Plant.h"

namespace taktline::engine {

using Rota [[deprecated("Use ListSchedule.")]] = ListSchedule;

} // namespace taktline::engine
