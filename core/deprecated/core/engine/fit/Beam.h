#pragma once

#include "core/engine/fit/Guide.h"
#include "core/engine/simple/Beam.h"

namespace taktline::engine {

using Answer [[deprecated("Use BeamOutcome.")]] = BeamOutcome;

} // namespace taktline::engine
