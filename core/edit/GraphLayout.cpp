#include "core/edit/GraphLayout.h"

#include "core/edit/Occupancy.h"
#include "core/edit/TaskEdits.h"

#include <algorithm>
#include <cmath>
#include <unordered_set>

namespace taktline {
namespace {

/// Every task, each after its predecessors as far as loops allow.
std::vector<TaskIndex> orderDespiteLoops(const Links& predecessors) {
    std::vector<TaskIndex> order;
    std::vector<bool> seen(predecessors.size());
    std::vector<std::size_t> followed(predecessors.size());
    for (TaskIndex root = 0; root < std::ssize(predecessors); ++root) {
        if (seen[root])
            continue;
        seen[root] = true;
        for (std::vector<TaskIndex> way{root}; !way.empty();) {
            const TaskIndex task = way.back();
            if (followed[task] == predecessors[task].size()) {
                order.push_back(task);
                way.pop_back();
            } else if (const TaskIndex before = predecessors[task][followed[task]++]; !seen[before]) {
                seen[before] = true;
                way.push_back(before);
            }
        }
    }
    return order;
}

std::vector<int> depths(const Links& predecessors, const Links& successors) {
    std::vector<TaskIndex> order = orderDespiteLoops(predecessors);
    std::vector<int> depth(predecessors.size(), -1);
    for (const TaskIndex task : order) {
        int deepest = -1;
        for (const TaskIndex before : predecessors[task])
            deepest = std::max(deepest, depth[before]);
        depth[task] = deepest + 1;
    }
    // A side branch moves up to where it is needed, which shortens its links.
    std::ranges::reverse(order);
    for (const TaskIndex task : order) {
        if (successors[task].size() <= predecessors[task].size())
            continue;
        const TaskIndex next =
            std::ranges::min(successors[task], {}, [&](TaskIndex other) { return depth[other]; });
        depth[task] = std::max(depth[task], depth[next] - 1);
    }
    return depth;
}

/// Moves a column's tasks as near to the mean row of their neighbours as they get while a row apart.
void settle(std::vector<TaskIndex>& column, const Links& neighbours, std::vector<double>& row) {
    for (const TaskIndex task : column) {
        double sum = 0;
        for (const TaskIndex other : neighbours[task])
            sum += row[other];
        if (!neighbours[task].empty())
            row[task] = sum / static_cast<double>(neighbours[task].size());
    }
    std::ranges::stable_sort(column, {}, [&](TaskIndex task) { return row[task]; });

    // Isotonic regression: tasks that crowd each other pool into a run, which takes their mean wish.
    struct Run {
        double shift;
        int size;
    };
    std::vector<Run> runs;
    for (int i = 0; i < std::ssize(column); ++i) {
        Run run{row[column[i]] - i, 1};
        for (; !runs.empty() && runs.back().shift > run.shift; runs.pop_back()) {
            const Run& above = runs.back();
            const int size = run.size + above.size;
            run = {(run.shift * run.size + above.shift * above.size) / size, size};
        }
        runs.push_back(run);
    }
    int i = 0;
    for (const Run& run : runs)
        for (const int end = i + run.size; i < end; ++i)
            row[column[i]] = std::round(run.shift * 2) / 2 + i;
}

} // namespace

NodePlaces columnsByDepth(const Links& predecessors) {
    const Links successors = reversed(predecessors);
    const std::vector<int> depth = depths(predecessors, successors);
    std::vector<std::vector<TaskIndex>> columns;
    std::vector<TaskIndex> loose;
    for (TaskIndex task = 0; task < std::ssize(predecessors); ++task) {
        if (predecessors[task].empty() && successors[task].empty()) {
            loose.push_back(task);
        } else {
            columns.resize(std::max<std::size_t>(columns.size(), depth[task] + 1));
            columns[depth[task]].push_back(task);
        }
    }

    constexpr int sweeps = 4;
    std::vector<double> row(predecessors.size());
    for (int sweep = 0; sweep < sweeps; ++sweep) {
        for (auto column = columns.rbegin(); sweep > 0 && column != columns.rend(); ++column)
            settle(*column, successors, row);
        for (std::vector<TaskIndex>& column : columns)
            settle(column, predecessors, row);
    }

    NodePlaces places(predecessors.size());
    int bottom = 0;
    for (const std::vector<TaskIndex>& column : columns) {
        for (const TaskIndex task : column) {
            places[task] = {depth[task] * columnPitch, static_cast<int>(row[task] * rowPitch)};
            bottom = std::max(bottom, places[task].y + rowPitch);
        }
    }
    const int perRow = std::max(5, static_cast<int>(std::sqrt(loose.size())));
    for (int i = 0; i < std::ssize(loose); ++i)
        places[loose[i]] = {i % perRow * columnPitch, bottom + i / perRow * rowPitch};
    return places;
}

NodePlaces placeTasks(const Project& project) {
    // Keeps sums of coordinates within an int, whatever a file says.
    constexpr int farthest = 100'000'000;
    const std::vector<Task>& tasks = project.line.tasks;
    const Links predecessors = knownPredecessors(project.line);
    std::vector<std::optional<GraphPoint>> known(tasks.size());
    std::unordered_set<std::string_view> seen;
    NodePlaces taken;
    for (TaskIndex task = 0; task < std::ssize(tasks); ++task) {
        const auto stored = project.layout.find(tasks[task].id);
        if (stored != project.layout.end() && seen.insert(stored->first).second)
            known[task] = taken.emplace_back(GraphPoint{std::clamp(stored->second.x, -farthest, farthest),
                                                        std::clamp(stored->second.y, -farthest, farthest)});
    }
    if (taken.empty())
        return columnsByDepth(predecessors);

    const GraphPoint start = std::ranges::min(taken, {}, &GraphPoint::x);
    Occupancy occupancy(taken);
    NodePlaces places(tasks.size());
    for (const TaskIndex task : orderDespiteLoops(predecessors)) {
        if (!known[task]) {
            GraphPoint wanted = start;
            for (const TaskIndex before : predecessors[task])
                if (known[before] && known[before]->x + columnPitch > wanted.x)
                    wanted = {known[before]->x + columnPitch, known[before]->y};
            known[task] = occupancy.claim(wanted);
        }
        places[task] = *known[task];
    }
    return places;
}

void storePlaces(Project& project, const NodePlaces& places) {
    project.layout.clear();
    for (std::size_t task = 0; task < places.size(); ++task)
        project.layout.emplace(project.line.tasks[task].id, places[task]);
}

GraphPoint freePlace(const NodePlaces& taken, GraphPoint wanted) {
    return Occupancy(taken).freePlace(wanted);
}

} // namespace taktline
