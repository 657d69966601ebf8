#pragma once

#include "core/io/table/LinkSheets.h"
#include "core/io/table/TaskRows.h"

namespace taktline::io {

/// The links in the task table's own columns. A link of a summary holds for its tasks. A column of pairs that
/// was to be kept as text loses that role. `taskOfRow` gives each of the rows' place in `tasks`.
std::vector<Link> readLinkColumns(std::span<const Task> tasks, std::span<const int> taskOfRow, Layout& layout,
                                  const TaskRows& rows, const Findings& findings);

/// The tasks by their ids, their names, and whatever else their rows call them.
References referencesTo(std::span<const Task> tasks, std::span<const int> taskOfRow, const Layout& layout,
                        const TaskRows& rows);

} // namespace taktline::io
