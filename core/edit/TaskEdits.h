#pragma once

#include "core/model/Precedence.h"
#include "core/model/Project.h"

#include <set>

// Edits that keep every reference to a task right. They also work on half-finished data.
namespace taktline {

/// Null if no task has the id; the first if several do.
Task* findTask(Line& line, const TaskId& id);
const Task* findTask(const Line& line, const TaskId& id);

/// Each task's predecessors by position in the list, without the unknown ones.
Links knownPredecessors(const Line& line);

/// An id that is neither used nor referred to, and continues the last task's: 7 after 6, T010 after T009,
/// C after B.
TaskId nextTaskId(const Line& line);
/// Several such ids, which continue the last id of the list.
std::vector<TaskId> nextTaskIds(const Line& line, int count);

/// Gives the task at this position a new id. References follow, unless another task still has the old id.
void renameTask(Project& project, TaskIndex task, const TaskId& id);
/// Renames all at once, so tasks may swap their ids.
void renameTasks(Project& project, const std::map<TaskIndex, TaskId>& ids);

enum class OrderThrough { Drop, Keep };

/// Removes the tasks at these positions, and every reference to them. With `Keep`, what came before a
/// removed task still comes before what followed it.
void removeTasks(Project& project, const std::set<TaskIndex>& tasks, OrderThrough order);

/// The loop that a link from `before` to `after` would close, starting at `before`; empty if it closes none.
std::vector<TaskId> loopClosedBy(const Line& line, const TaskId& before, const TaskId& after);

} // namespace taktline
