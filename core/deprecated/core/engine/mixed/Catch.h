#pragma once

#include "core/engine/general/LocalArchive.h"
#include "core/engine/mixed/Draft.h"

namespace taktline::engine {

using Catch [[deprecated("Use LocalArchive.")]] = LocalArchive;

} // namespace taktline::engine
