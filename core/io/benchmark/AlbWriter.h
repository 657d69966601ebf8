#pragma once

#include "core/model/CheckedLine.h"
#include "core/model/Study.h"

namespace taktline::io {

/// The times and links, with the tasks numbered from 1 in precedence order, and the study's takt and
/// stations.
std::string albText(const CheckedLine& line, const Study& study);

} // namespace taktline::io
