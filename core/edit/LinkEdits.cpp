#include "core/edit/LinkEdits.h"

#include <algorithm>
#include <utility>

namespace taktline {

std::set<Link> redundantLinks(const Links& predecessors) {
    std::set<Link> redundant;
    std::vector<int> rank(predecessors.size());
    std::vector<TaskIndex> impliedFor(predecessors.size(), -1);
    int ranked = 0;
    for (const TaskIndex task : precedenceOrder(predecessors)) {
        rank[task] = ranked++;
        // No way to a direct predecessor passes a task that is earlier than all of them.
        int earliest = rank[task];
        for (const TaskIndex before : predecessors[task])
            earliest = std::min(earliest, rank[before]);
        std::vector<TaskIndex> open = predecessors[task];
        for (std::size_t i = 0; i < open.size(); ++i)
            for (const TaskIndex earlier : predecessors[open[i]])
                if (rank[earlier] >= earliest && std::exchange(impliedFor[earlier], task) != task)
                    open.push_back(earlier);
        for (const TaskIndex before : predecessors[task])
            if (impliedFor[before] == task)
                redundant.insert({before, task});
    }
    return redundant;
}

void removeLinks(Line& line, const std::set<Link>& links) {
    for (const Link& link : links)
        std::erase(line.tasks[link.after].after, line.tasks[link.before].id);
}

} // namespace taktline
