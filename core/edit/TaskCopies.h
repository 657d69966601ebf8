#pragma once

#include "core/edit/GraphLayout.h"

#include <set>

namespace taktline {

/// Some tasks on their way into the same project or another.
struct TaskCopies {
    /// Their ids and predecessors are replaced on pasting.
    std::vector<Task> tasks;
    /// The links among them, by position in `tasks`.
    Links predecessors;
    /// Measured from the leftmost and the topmost of them.
    NodePlaces places;
    /// What they need.
    std::vector<Equipment> equipment;
    /// Those that they have amounts of.
    std::vector<Load> loads;
};

/// `places` has one entry for each task of the line.
TaskCopies copyTasks(const Line& line, const NodePlaces& places, const std::set<TaskIndex>& tasks);

/// Appends the copies under new ids, placed from `origin`, and any equipment or load of theirs that the line
/// lacks.
void pasteTasks(Project& project, const TaskCopies& copies, GraphPoint origin);

} // namespace taktline
