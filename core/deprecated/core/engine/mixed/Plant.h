#pragma once

#include "core/engine/general/GeneralInstance.h"

namespace taktline::engine {

using Plant [[deprecated("Use GeneralInstance.")]] = GeneralInstance;

} // namespace taktline::engine
