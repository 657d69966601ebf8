#pragma once

#include <functional>
#include <queue>
#include <set>
#include <utility>
#include <vector>

namespace taktline {

/// A task's position in its line's list.
using TaskIndex = int;
/// For each task, the tasks that it is directly linked to.
using Links = std::vector<std::vector<TaskIndex>>;

Links reversed(const Links& links);

/// The links that join two of these tasks, with each task known by its place among them.
Links linksAmong(const Links& links, const std::vector<TaskIndex>& tasks);

/// For each task, whether one link or more lead to it from any of `starts`.
std::vector<bool> reachedFrom(const Links& links, const std::set<TaskIndex>& starts);

/// Again and again the task with the lowest key, or else the first, among those whose predecessors are
/// placed. Tasks on or behind a loop are left out.
template <typename KeyOf>
std::vector<TaskIndex> precedenceOrderBy(const Links& predecessors, const Links& successors, KeyOf keyOf) {
    using Entry = std::pair<std::invoke_result_t<KeyOf, TaskIndex>, TaskIndex>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> ready;
    std::vector<std::size_t> waiting(predecessors.size());
    for (TaskIndex task = 0; task < std::ssize(predecessors); ++task) {
        waiting[task] = predecessors[task].size();
        if (waiting[task] == 0)
            ready.emplace(keyOf(task), task);
    }
    std::vector<TaskIndex> order;
    while (!ready.empty()) {
        order.push_back(ready.top().second);
        ready.pop();
        for (const TaskIndex next : successors[order.back()])
            if (--waiting[next] == 0)
                ready.emplace(keyOf(next), next);
    }
    return order;
}

/// Tasks with predecessors first and otherwise in list order. Tasks on or behind a loop are left out.
std::vector<TaskIndex> precedenceOrder(const Links& predecessors);

/// The tasks of one loop, each a predecessor of the next and the last of the first; empty if there is none.
std::vector<TaskIndex> findLoop(const Links& predecessors);

} // namespace taktline
