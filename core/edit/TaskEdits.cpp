#include "core/edit/TaskEdits.h"

#include "core/edit/Renaming.h"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>
#include <utility>

namespace taktline {
namespace {

/// The id with its last number, or its single letter, counted up.
TaskId following(TaskId id) {
    if (id.size() == 1 && ((id[0] >= 'A' && id[0] < 'Z') || (id[0] >= 'a' && id[0] < 'z')))
        return {static_cast<char>(id[0] + 1)};
    std::size_t digit = id.find_last_of("0123456789");
    if (digit == TaskId::npos)
        return id + '1';
    for (; id[digit] == '9'; --digit) {
        id[digit] = '0';
        if (digit == 0 || id[digit - 1] < '0' || id[digit - 1] > '9')
            return id.insert(digit, 1, '1');
    }
    ++id[digit];
    return id;
}

template <typename AnyStation, typename Visit>
void forEachLane(AnyStation& station, Visit visit) {
    visit(station.returnLeg);
    for (std::vector<TaskId>& own : station.crew)
        visit(own);
}

template <typename Visit>
void forEachIdList(Line& line, Visit visit) {
    for (Task& task : line.tasks)
        visit(task.after);
    for (Person& person : line.staff)
        visit(person.cannot);
    for (TaskGroup& group : line.rules.apart)
        visit(group);
    for (TaskGroup& group : line.rules.together)
        visit(group);
    for (CurrentStation& station : line.currentLine) {
        visit(station.tasks);
        forEachLane(station, visit);
    }
}

void bridge(Line& line, const std::set<TaskIndex>& removed) {
    const Links predecessors = knownPredecessors(line);
    std::vector<TaskIndex> visitedFor(line.tasks.size(), -1);
    for (TaskIndex task = 0; task < std::ssize(line.tasks); ++task) {
        if (removed.contains(task))
            continue;
        std::vector<TaskIndex> open = predecessors[task];
        visitedFor[task] = task;
        for (const TaskIndex before : open)
            visitedFor[before] = task;
        for (std::size_t i = 0; i < open.size(); ++i) {
            if (!removed.contains(open[i]))
                continue;
            for (const TaskIndex earlier : predecessors[open[i]]) {
                if (std::exchange(visitedFor[earlier], task) == task)
                    continue;
                open.push_back(earlier);
                if (!removed.contains(earlier))
                    line.tasks[task].after.push_back(line.tasks[earlier].id);
            }
        }
    }
}

void forget(Project& project, const std::unordered_set<TaskId>& ids) {
    const auto isGone = [&](const TaskId& id) { return ids.contains(id); };
    Rules& rules = project.line.rules;
    for (std::vector<TaskGroup>* groups : {&rules.apart, &rules.together})
        std::erase_if(*groups, [&](const TaskGroup& group) {
            const auto gone = std::ranges::count_if(group, isGone);
            return gone > 0 && std::ssize(group) - gone < 2;
        });
    std::erase_if(rules.stations, [&](const StationRule& rule) { return isGone(rule.task); });
    std::erase_if(rules.onlyAt, [&](const OnlyAtRule& rule) { return isGone(rule.task); });
    forEachIdList(project.line, [&](std::vector<TaskId>& list) { std::erase_if(list, isGone); });
    for (Person& person : project.line.staff)
        std::erase_if(person.times, [&](const auto& entry) { return isGone(entry.first); });
    std::erase_if(project.layout, [&](const auto& entry) { return isGone(entry.first); });
    for (NamedDesign& design : project.designs) {
        for (NamedStation& station : design.stations) {
            forEachLane(station, [&](std::vector<TaskId>& list) { std::erase_if(list, isGone); });
            for (auto i = std::ssize(station.tasks); i-- > 0;) {
                if (!isGone(station.tasks[i]))
                    continue;
                station.tasks.erase(station.tasks.begin() + i);
                if (i < std::ssize(station.starts))
                    station.starts.erase(station.starts.begin() + i);
            }
        }
    }
}

} // namespace

Task* findTask(Line& line, const TaskId& id) {
    const auto found = std::ranges::find(line.tasks, id, &Task::id);
    return found == line.tasks.end() ? nullptr : &*found;
}

const Task* findTask(const Line& line, const TaskId& id) {
    const auto found = std::ranges::find(line.tasks, id, &Task::id);
    return found == line.tasks.end() ? nullptr : &*found;
}

Links knownPredecessors(const Line& line) {
    std::unordered_map<std::string_view, TaskIndex> indices;
    for (TaskIndex task = 0; task < std::ssize(line.tasks); ++task)
        indices.emplace(line.tasks[task].id, task);
    Links links(line.tasks.size());
    for (TaskIndex task = 0; task < std::ssize(line.tasks); ++task)
        for (const TaskId& id : line.tasks[task].after)
            if (const auto before = indices.find(id); before != indices.end())
                links[task].push_back(before->second);
    return links;
}

TaskId nextTaskId(const Line& line) {
    return nextTaskIds(line, 1).front();
}

std::vector<TaskId> nextTaskIds(const Line& line, int count) {
    std::unordered_set<std::string_view> taken;
    TaskId id;
    for (const Task& task : line.tasks) {
        taken.insert(task.id);
        taken.insert(task.after.begin(), task.after.end());
        if (!task.id.empty())
            id = task.id;
    }
    std::vector<TaskId> ids;
    while (std::ssize(ids) < count) {
        id = following(std::move(id));
        if (!taken.contains(id))
            ids.push_back(id);
    }
    return ids;
}

void renameTask(Project& project, TaskIndex task, const TaskId& id) {
    renameTasks(project, {{task, id}});
}

void renameTasks(Project& project, const std::map<TaskIndex, TaskId>& ids) {
    Line& line = project.line;
    const Renaming renaming(line.tasks, ids);
    const auto rename = [&](std::vector<TaskId>& list) {
        for (TaskId& id : list)
            renaming.apply(id);
    };
    forEachIdList(line, rename);
    for (Person& person : line.staff)
        renaming.applyToKeys(person.times);
    for (StationRule& rule : line.rules.stations)
        renaming.apply(rule.task);
    for (OnlyAtRule& rule : line.rules.onlyAt)
        renaming.apply(rule.task);
    for (NamedDesign& design : project.designs) {
        for (NamedStation& station : design.stations) {
            rename(station.tasks);
            forEachLane(station, rename);
        }
    }
    std::map<TaskId, GraphPoint> moved;
    for (const auto& [oldId, newId] : renaming.newIds())
        if (const auto entry = project.layout.extract(oldId))
            moved[newId] = entry.mapped();
    for (const auto& [id, point] : moved)
        project.layout[id] = point;
}

void removeTasks(Project& project, const std::set<TaskIndex>& tasks, OrderThrough order) {
    Line& line = project.line;
    if (order == OrderThrough::Keep)
        bridge(line, tasks);
    std::unordered_set<TaskId> gone;
    std::vector<Task> kept;
    for (TaskIndex task = 0; task < std::ssize(line.tasks); ++task) {
        if (tasks.contains(task))
            gone.insert(line.tasks[task].id);
        else
            kept.push_back(std::move(line.tasks[task]));
    }
    line.tasks = std::move(kept);
    for (const Task& task : line.tasks)
        gone.erase(task.id);
    forget(project, gone);
}

std::vector<TaskId> loopClosedBy(const Line& line, const TaskId& before, const TaskId& after) {
    const Task* first = findTask(line, before);
    if (first == nullptr)
        return {};
    // A breadth-first walk back from `before` meets `after` by the shortest way.
    const Links predecessors = knownPredecessors(line);
    const auto start = static_cast<TaskIndex>(first - line.tasks.data());
    std::vector<TaskIndex> leadsTo(line.tasks.size(), -1);
    leadsTo[start] = start;
    std::vector<TaskIndex> open{start};
    for (std::size_t i = 0; i < open.size(); ++i) {
        if (line.tasks[open[i]].id == after) {
            std::vector<TaskId> loop{before};
            for (TaskIndex task = open[i]; task != start; task = leadsTo[task])
                loop.push_back(line.tasks[task].id);
            return loop;
        }
        for (const TaskIndex earlier : predecessors[open[i]]) {
            if (leadsTo[earlier] < 0) {
                leadsTo[earlier] = open[i];
                open.push_back(earlier);
            }
        }
    }
    return {};
}

} // namespace taktline
