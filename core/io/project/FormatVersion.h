#pragma once

#include "core/model/Project.h"

namespace taktline::io {

/// The oldest format whose readers understand all of the project.
int oldestFormatFor(const Project& project);

} // namespace taktline::io
