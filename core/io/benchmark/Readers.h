#pragma once

#include "core/io/text/Reading.h"

namespace taktline::io {

/// Reads the decoded text of an `.alb` file. Its cycle time and its station count each become a study.
Project readAlb(std::string_view text, Reading& reading);

/// Reads the decoded text of an `.IN2` file, which holds no study.
Project readIn2(std::string_view text, Reading& reading);

} // namespace taktline::io
