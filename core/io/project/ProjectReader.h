#pragma once

#include "core/io/text/Reading.h"

namespace taktline::io {

/// Reads the decoded text of a project file. A new key takes a line here and one in ProjectWriter.cpp.
Project readProject(std::string_view text, Reading& reading);

} // namespace taktline::io
