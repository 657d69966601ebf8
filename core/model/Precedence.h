#pragma once

#include <vector>

namespace taktline {

/// A task's position in its line's list.
using TaskIndex = int;
/// For each task, the tasks that it is directly linked to.
using Links = std::vector<std::vector<TaskIndex>>;

Links reversed(const Links& links);

/// Tasks with predecessors first and otherwise in list order. Tasks on or behind a loop are left out.
std::vector<TaskIndex> precedenceOrder(const Links& predecessors);

/// The tasks of one loop, each a predecessor of the next and the last of the first; empty if there is none.
std::vector<TaskIndex> findLoop(const Links& predecessors);

} // namespace taktline
