#include "core/model/Precedence.h"

#include <algorithm>
#include <unordered_map>

namespace taktline {

std::vector<bool> reachedFrom(const Links& links, const std::set<TaskIndex>& starts) {
    std::vector<bool> reached(links.size());
    std::vector<TaskIndex> open(starts.begin(), starts.end());
    for (std::size_t i = 0; i < open.size(); ++i) {
        for (const TaskIndex next : links[open[i]]) {
            if (!reached[next])
                open.push_back(next);
            reached[next] = true;
        }
    }
    return reached;
}

Links reversed(const Links& links) {
    Links result(links.size());
    for (TaskIndex task = 0; task < std::ssize(links); ++task)
        for (const TaskIndex other : links[task])
            result[other].push_back(task);
    return result;
}

Links linksAmong(const Links& links, const std::vector<TaskIndex>& tasks) {
    std::unordered_map<TaskIndex, int> places;
    for (int place = 0; place < std::ssize(tasks); ++place)
        places.emplace(tasks[place], place);
    Links among(tasks.size());
    for (std::size_t place = 0; place < tasks.size(); ++place)
        for (const TaskIndex other : links[tasks[place]])
            if (const auto found = places.find(other); found != places.end())
                among[place].push_back(found->second);
    return among;
}

std::vector<TaskIndex> precedenceOrder(const Links& predecessors) {
    return precedenceOrderBy(predecessors, reversed(predecessors), [](TaskIndex task) { return task; });
}

std::vector<TaskIndex> findLoop(const Links& predecessors) {
    std::vector<bool> stuck(predecessors.size(), true);
    for (const TaskIndex task : precedenceOrder(predecessors))
        stuck[task] = false;
    const auto firstStuck = std::find(stuck.begin(), stuck.end(), true);
    if (firstStuck == stuck.end())
        return {};

    // Every stuck task has a stuck predecessor, so walking back must come round.
    std::vector<TaskIndex> walk;
    std::vector<bool> seen(predecessors.size());
    auto task = static_cast<TaskIndex>(firstStuck - stuck.begin());
    while (!seen[task]) {
        seen[task] = true;
        walk.push_back(task);
        task = *std::ranges::find_if(predecessors[task], [&](TaskIndex before) { return stuck[before]; });
    }
    walk.erase(walk.begin(), std::ranges::find(walk, task));
    std::reverse(walk.begin() + 1, walk.end());
    return walk;
}

} // namespace taktline
