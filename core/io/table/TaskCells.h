#pragma once

#include "core/io/table/ImportOptions.h"
#include "core/io/table/TaskRows.h"
#include "core/io/table/TimeStudy.h"

namespace taktline::io {

/// Adds the tasks to the line, with all that their own cells say apart from links and details. Also adds the
/// products, the equipment and the current line that the columns bring.
Workings readTaskCells(Line& line, const Layout& layout, const TaskRows& rows, const ImportOptions& options,
                       const Findings& findings);

/// Gives the tasks, one for each row, the texts of the user's own columns. Returns those columns, apart from
/// any that are headed as details.
std::vector<int> readTaskDetails(Line& line, const Layout& layout, std::span<const GridRow* const> rows);

} // namespace taktline::io
