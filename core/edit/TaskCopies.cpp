#include "core/edit/TaskCopies.h"

#include "core/edit/TaskEdits.h"

#include <algorithm>

namespace taktline {

TaskCopies copyTasks(const Line& line, const NodePlaces& places, const std::set<TaskIndex>& tasks) {
    if (tasks.empty())
        return {};
    TaskCopies copies;
    std::vector<TaskIndex> copyOf(line.tasks.size(), -1);
    std::set<EquipmentId> needed;
    GraphPoint corner = places[*tasks.begin()];
    for (const TaskIndex task : tasks) {
        copyOf[task] = static_cast<TaskIndex>(copies.tasks.size());
        copies.tasks.push_back(line.tasks[task]);
        needed.insert(line.tasks[task].equipment.begin(), line.tasks[task].equipment.end());
        corner = {std::min(corner.x, places[task].x), std::min(corner.y, places[task].y)};
    }
    const Links predecessors = knownPredecessors(line);
    for (const TaskIndex task : tasks) {
        copies.places.push_back({places[task].x - corner.x, places[task].y - corner.y});
        std::vector<TaskIndex>& inner = copies.predecessors.emplace_back();
        for (const TaskIndex before : predecessors[task])
            if (copyOf[before] >= 0)
                inner.push_back(copyOf[before]);
    }
    for (const Equipment& kind : line.equipment)
        if (needed.contains(kind.id))
            copies.equipment.push_back(kind);
    for (const Load& load : line.loads)
        if (std::ranges::any_of(copies.tasks, [&](const Task& task) { return task.loads.contains(load.id); }))
            copies.loads.push_back(load);
    return copies;
}

void pasteTasks(Project& project, const TaskCopies& copies, GraphPoint origin) {
    Line& line = project.line;
    const std::size_t first = line.tasks.size();
    const std::vector<TaskId> ids = nextTaskIds(line, static_cast<int>(copies.tasks.size()));
    for (std::size_t i = 0; i < copies.tasks.size(); ++i) {
        Task task = copies.tasks[i];
        task.id = ids[i];
        task.after.clear();
        project.layout[task.id] = {origin.x + copies.places[i].x, origin.y + copies.places[i].y};
        line.tasks.push_back(std::move(task));
    }
    for (std::size_t i = 0; i < copies.tasks.size(); ++i)
        for (const TaskIndex before : copies.predecessors[i])
            line.tasks[first + i].after.push_back(line.tasks[first + before].id);
    for (const Equipment& kind : copies.equipment)
        if (std::ranges::count(line.equipment, kind.id, &Equipment::id) == 0)
            line.equipment.push_back(kind);
    for (const Load& load : copies.loads)
        if (std::ranges::count(line.loads, load.id, &Load::id) == 0)
            line.loads.push_back(load);
}

} // namespace taktline
