#pragma once

#include "core/engine/fit/Beam.h"
#include "core/engine/simple/BeamPortfolio.h"

namespace taktline::engine {

using Experience [[deprecated("Use BeamPortfolio.")]] = BeamPortfolio;

} // namespace taktline::engine
