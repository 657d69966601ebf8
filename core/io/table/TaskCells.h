#pragma once

#include "core/io/table/ImportOptions.h"
#include "core/io/table/TaskRows.h"

namespace taktline::io {

/// Adds the tasks to the line, with all that their own cells say apart from links. Also adds the products,
/// the equipment and the current line that the columns bring.
void readTaskCells(Line& line, const Layout& layout, const TaskRows& rows, const ImportOptions& options,
                   const Findings& findings);

} // namespace taktline::io
