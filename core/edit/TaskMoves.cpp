#include "core/edit/TaskMoves.h"

#include "core/edit/NamedDesigns.h"
#include "core/model/Crew.h"
#include "core/model/Legs.h"
#include "core/model/Statement.h"

#include <algorithm>

namespace taktline {
namespace {

template <typename Item>
bool holds(const std::vector<Item>& items, const Item& item) {
    return std::ranges::find(items, item) != items.end();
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

/// The entry leg, unless a predecessor has not been passed by then.
Leg firstLegFor(const CheckedLine& line, const Design& design, const TaskMove& move) {
    const std::vector<int> stationOf = stationOfEachTask(line, design);
    const std::vector<Leg> legs = legOfEachTask(line, design);
    return std::ranges::any_of(
               line.predecessors()[move.task],
               [&](TaskIndex before) { return placeOnPath(stationOf[before], legs[before]) > move.station; })
               ? Leg::Return
               : Leg::Entry;
}

/// The station with these tasks in this order. The moved one is in its new lane, and the others keep theirs.
Station rearranged(const CheckedLine& line, const NamedDesign& design, Station station,
                   std::vector<TaskIndex> tasks, const TaskMove& move) {
    if (design.work == Work::Parallel)
        return parallelStation(line, station.number, std::move(tasks));
    if (design.work == Work::Sequential) {
        std::erase(station.returnLeg, move.task);
        if (design.shape == Shape::U && station.number == move.station &&
            (move.lane ? *move.lane == 1
                       : firstLegFor(line, resolveDesign(line, design), move) == Leg::Return))
            station.returnLeg.push_back(move.task);
        return cellStation(line, station.number, std::move(tasks), station.returnLeg);
    }
    station.tasks = std::move(tasks);
    std::vector<Hands> hands = handsOf(station);
    if (const auto moved = std::ranges::find(station.tasks, move.task); moved != station.tasks.end())
        hands[moved - station.tasks.begin()] = move.lane ? Hands{1} << *move.lane : 0;
    return crewStation(line, {.work = design.work, .crewSize = design.crewSize}, station.number,
                       station.tasks, std::move(hands));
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
        NamedStation& kept = design.stations[number - 1];
        Station station = resolveStation(line, design, number);
        std::vector<TaskIndex> tasks = station.tasks;
        std::erase(tasks, move.task);
        if (number == move.station)
            insertInOrder(line, tasks, move);
        else if (tasks.size() == kept.tasks.size())
            continue;
        assignTasks(kept, line, design.work,
                    rearranged(line, design, std::move(station), std::move(tasks), move));
    }
    return design;
}

std::vector<TaskIndex> inWorkingOrder(const CheckedLine& line, const std::vector<TaskIndex>& tasks) {
    std::vector<TaskIndex> ordered;
    for (const int place : precedenceOrder(linksAmong(line.predecessors(), tasks)))
        ordered.push_back(tasks[place]);
    return ordered;
}

Study studyFor(Study study, const NamedDesign& design) {
    study.work = design.work;
    study.rebalance = design.rebalance;
    study.shape = design.shape;
    study.staff = design.staff;
    if (design.work == Work::Crew)
        study.crewSize = design.crewSize;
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
    const auto outOfOrder = [&](std::string_view pattern, TaskIndex other) {
        return StationFit{
            Fit::BreaksRule,
            filled(pattern, {line.task(task).id, line.task(other).id, std::to_string(station(other))}).text};
    };

    const auto fitOfMove = [&](const TaskMove& move) {
        return judge(before, evaluate(line, study, resolveDesign(line, withMove(line, design, move))), move);
    };

    std::vector<StationFit> fits;
    for (int number = 1; number <= std::ssize(design.stations); ++number) {
        if (design.shape == Shape::U) {
            const StationFit entry = fitOfMove({task, number, std::nullopt, 0});
            const StationFit back = fitOfMove({task, number, std::nullopt, 1});
            fits.push_back(back.fit < entry.fit ? back : entry);
        } else if (latest != earlier.end() && number < station(*latest)) {
            fits.push_back(outOfOrder("Task %1 must come after task %2, which is in station %3.", *latest));
        } else if (earliest != later.end() && number > station(*earliest)) {
            fits.push_back(
                outOfOrder("Task %1 must come before task %2, which is in station %3.", *earliest));
        } else {
            fits.push_back(fitOfMove({task, number}));
        }
    }
    return fits;
}

StationFit fitOf(const CheckedLine& line, const Study& study, const NamedDesign& design,
                 const TaskMove& move) {
    return judge(evaluate(line, study, resolveDesign(line, design)),
                 evaluate(line, study, resolveDesign(line, withMove(line, design, move))), move);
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
