#pragma once

#include "core/io/table/TaskRows.h"

namespace taktline::io {

/// Moves the rows that stand for other rows from the tasks to the summaries: those of a project planner's
/// outline, and those that add up the rows under or over them. It asks where that could be chance.
void takeOutSummaries(TaskRows& rows, const Layout& layout, TableContext context, const Findings& findings);

} // namespace taktline::io
