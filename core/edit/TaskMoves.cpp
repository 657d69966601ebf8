#include "core/edit/TaskMoves.h"

#include "core/edit/NamedDesigns.h"

#include <algorithm>

namespace taktline {
namespace {

template <typename Item>
bool holds(const std::vector<Item>& items, const Item& item) {
    return std::ranges::find(items, item) != items.end();
}

std::vector<TaskIndex> knownTasks(const CheckedLine& line, const NamedStation& station) {
    std::vector<TaskIndex> tasks;
    for (const TaskId& id : station.tasks)
        if (const std::optional<TaskIndex> task = line.indexOf(id))
            tasks.push_back(*task);
    return tasks;
}

void fill(NamedStation& station, const CheckedLine& line, const std::vector<TaskIndex>& tasks, Work work) {
    station.tasks.clear();
    for (const TaskIndex task : tasks)
        station.tasks.push_back(line.task(task).id);
    station.starts = work == Work::Parallel ? parallelStation(line, 1, tasks).starts : std::vector<Decimal>();
}

void insertInOrder(const CheckedLine& line, std::vector<TaskIndex>& tasks, const TaskMove& move) {
    int first = 0;
    int last = static_cast<int>(tasks.size());
    for (int i = 0; i < std::ssize(tasks); ++i) {
        if (holds(line.predecessors()[move.task], tasks[i]))
            first = i + 1;
        if (holds(line.successors()[move.task], tasks[i]))
            last = std::min(last, i);
    }
    tasks.insert(tasks.begin() + std::max(first, std::min(move.place.value_or(last), last)), move.task);
    tasks = inWorkingOrder(line, tasks);
}

/// The tasks with a station that the links reach from `task`, directly or through tasks without one.
std::vector<TaskIndex> placedNeighbours(const Links& links, const std::vector<int>& stationOf,
                                        TaskIndex task) {
    std::vector<TaskIndex> found;
    std::vector<bool> seen(links.size());
    for (std::vector<TaskIndex> open{task}; !open.empty();) {
        const TaskIndex from = open.back();
        open.pop_back();
        for (const TaskIndex next : links[from]) {
            if (!seen[next])
                (stationOf[next] == 0 ? open : found).push_back(next);
            seen[next] = true;
        }
    }
    return found;
}

/// A limit on the whole design counts against a move only if the design kept it before.
StationFit judge(const Evaluation& before, const Evaluation& after, const TaskMove& move) {
    const auto ofWholeDesign = [](const Violation& each) {
        return each.breach == Breach::Limit && each.station == 0;
    };
    const bool exceedsMore = std::ranges::count_if(after.violations, ofWholeDesign) >
                             std::ranges::count_if(before.violations, ofWholeDesign);
    StationFit found;
    for (const Violation& violation : after.violations) {
        if (holds(violation.tasks, move.task))
            return {Fit::BreaksRule, violation.message};
        const bool overloads = violation.breach == Breach::Limit && violation.station == move.station;
        if (found.fit == Fit::Allowed && (overloads || (exceedsMore && ofWholeDesign(violation))))
            found = {Fit::OverLimit, violation.message};
    }
    return found;
}

} // namespace

NamedDesign withMove(const CheckedLine& line, NamedDesign design, const TaskMove& move) {
    design.stations.resize(std::max<std::size_t>(design.stations.size(), move.station));
    for (int number = 1; number <= std::ssize(design.stations); ++number) {
        NamedStation& station = design.stations[number - 1];
        std::vector<TaskIndex> tasks = knownTasks(line, station);
        std::erase(tasks, move.task);
        if (number == move.station)
            insertInOrder(line, tasks, move);
        else if (tasks.size() == station.tasks.size())
            continue;
        fill(station, line, tasks, design.work);
    }
    return design;
}

std::vector<TaskIndex> inWorkingOrder(const CheckedLine& line, const std::vector<TaskIndex>& tasks) {
    std::unordered_map<TaskIndex, int> places;
    for (int i = 0; i < std::ssize(tasks); ++i)
        places.emplace(tasks[i], i);
    Links links(tasks.size());
    for (std::size_t i = 0; i < tasks.size(); ++i)
        for (const TaskIndex before : line.predecessors()[tasks[i]])
            if (const auto place = places.find(before); place != places.end())
                links[i].push_back(place->second);
    std::vector<TaskIndex> ordered;
    for (const int place : precedenceOrder(links))
        ordered.push_back(tasks[place]);
    return ordered;
}

Study studyFor(Study study, const NamedDesign& design) {
    study.work = design.work;
    study.rebalance = design.rebalance;
    // A study that does not speak of copies has no quarrel with those of the design.
    if (study.maxCopies == 1)
        for (const NamedStation& station : design.stations)
            study.maxCopies = std::max(study.maxCopies, station.copies);
    return study;
}

std::vector<StationFit> stationFits(const CheckedLine& line, const Study& study, const NamedDesign& design,
                                    TaskIndex task) {
    const Design resolved = resolveDesign(line, design);
    const Evaluation before = evaluate(line, study, resolved);
    const std::vector<int> stationOf = stationOfEachTask(line, resolved);
    const auto station = [&](TaskIndex each) { return stationOf[each]; };
    const std::vector<TaskIndex> earlier = placedNeighbours(line.predecessors(), stationOf, task);
    const std::vector<TaskIndex> later = placedNeighbours(line.successors(), stationOf, task);
    const auto latest = std::ranges::max_element(earlier, {}, station);
    const auto earliest = std::ranges::min_element(later, {}, station);
    const auto outOfOrder = [&](const std::string& side, TaskIndex other) {
        return StationFit{Fit::BreaksRule, "Task " + line.task(task).id + " must come " + side + " task " +
                                               line.task(other).id + ", which is in station " +
                                               std::to_string(station(other)) + '.'};
    };

    std::vector<StationFit> fits;
    for (int number = 1; number <= std::ssize(design.stations); ++number) {
        if (latest != earlier.end() && number < station(*latest)) {
            fits.push_back(outOfOrder("after", *latest));
        } else if (earliest != later.end() && number > station(*earliest)) {
            fits.push_back(outOfOrder("before", *earliest));
        } else {
            const TaskMove move{task, number};
            const Design moved = resolveDesign(line, withMove(line, design, move));
            fits.push_back(judge(before, evaluate(line, study, moved), move));
        }
    }
    return fits;
}

std::vector<WaitingTask> waitingTasks(const CheckedLine& line, const Design& design) {
    const std::vector<int> stationOf = stationOfEachTask(line, design);
    const auto placed = [&](TaskIndex task) { return stationOf[task] != 0; };
    std::vector<WaitingTask> waiting;
    for (const TaskIndex task : line.order())
        if (!placed(task))
            waiting.push_back({task, std::ranges::all_of(line.predecessors()[task], placed)});
    std::ranges::stable_sort(waiting, std::greater(), &WaitingTask::ready);
    return waiting;
}

std::vector<TaskId> vanishedTasks(const CheckedLine& line, const NamedDesign& design) {
    std::vector<TaskId> vanished;
    for (const NamedStation& station : design.stations)
        for (const TaskId& id : station.tasks)
            if (!line.indexOf(id))
                vanished.push_back(id);
    return vanished;
}

} // namespace taktline
