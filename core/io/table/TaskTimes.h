#pragma once

#include "core/io/table/Amounts.h"
#include "core/io/table/TaskRows.h"
#include "core/io/table/TimeStudy.h"

namespace taktline::io {

/// Gives the line's tasks, one for each row, all their times, and the line its unit of time and its products.
Workings readTaskTimes(Line& line, const Layout& layout, const TaskRows& rows, const ImportOptions& options,
                       AmountReader& amounts, const Findings& findings);

} // namespace taktline::io
