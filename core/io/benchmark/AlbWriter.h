#pragma once

#include "core/model/CheckedLine.h"
#include "core/model/Study.h"

namespace taktline::io {

/// Whether the file gives the tasks' sides. They make its studies two-sided, so other work goes without.
bool albHasSides(const Line& line, const Study& study);
/// The file names neither objectives nor a kind of work. These say whether a reader infers the study's.
bool albImpliesObjectives(const Study& study);
bool albImpliesWork(const Study& study);

/// The times and links, with the tasks numbered from 1 in precedence order, and the study's takt and
/// stations.
std::string albText(const CheckedLine& line, const Study& study);

} // namespace taktline::io
