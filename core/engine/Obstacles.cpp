#include "core/engine/Obstacles.h"

#include "core/model/Wording.h"

#include <algorithm>

namespace taktline::engine {
namespace {

using Reason = std::optional<std::string>;

/// How the messages speak of time or of area.
struct Quantity {
    Objective objective;
    Decimal Task::*field;
    std::string verb;
    std::string limitName;
};

std::string idsOf(const CheckedLine& line, const std::vector<TaskIndex>& tasks) {
    std::vector<TaskId> ids;
    ids.reserve(tasks.size());
    for (const TaskIndex task : tasks)
        ids.push_back(line.task(task).id);
    return listed(ids);
}

Reason tooLarge(const CheckedLine& line, const Study& study, const Graph& graph, const Quantity& quantity) {
    const std::optional<Decimal>& limit = study.limits[quantity.objective];
    if (!limit)
        return std::nullopt;
    const std::string unit = unitOf(line.data().units, quantity.objective);
    const std::string allowed = quantity.limitName + " of " + withUnit(*limit, unit);
    const auto excess = [&](Decimal amount) {
        return withUnit(amount, unit) + ", more than " + allowed + '.';
    };

    const Task& largest = *std::ranges::max_element(line.data().tasks, {}, quantity.field);
    if (largest.*quantity.field > *limit)
        return "Task " + largest.id + ' ' + quantity.verb + "s " + excess(largest.*quantity.field);
    if (quantity.objective == Objective::CycleTime && study.work == Work::Parallel)
        return std::nullopt;

    const Resource& resource = quantity.objective == Objective::Area ? graph.area : graph.time;
    if (const Decimal most = Decimal::fromTicks(resource.largest * resource.step); most > *limit)
        return "Tasks " +
               idsOf(line, graph.tasks[std::ranges::max_element(resource.of) - resource.of.begin()]) +
               " must share a station, where they " + quantity.verb + ' ' + excess(most);
    const std::optional<Decimal>& stations = study.limits[Objective::Stations];
    const Decimal total = Decimal::fromTicks(resource.total * resource.step);
    if (!stations || total == Decimal() || divideUp(total.ticks(), limit->ticks()) <= stations->wholePart())
        return std::nullopt;
    return "The tasks " + quantity.verb + ' ' + withUnit(total, unit) + " in all. At " + allowed +
           " that needs at least " + counted(divideUp(total.ticks(), limit->ticks()), "station") +
           ", more than the limit of " + stations->toString() + '.';
}

Reason overProductCap(const CheckedLine& line, const Study& study, const Graph& graph) {
    const std::string& unit = line.data().units.time;
    for (const CappedProduct& product : graph.products) {
        if (product.time.largest <= product.cap)
            continue;
        const std::vector<TaskIndex>& tasks =
            graph.tasks[std::ranges::max_element(product.time.of) - product.time.of.begin()];
        return (tasks.size() == 1
                    ? "Task " + idsOf(line, tasks) + " takes "
                    : "Tasks " + idsOf(line, tasks) + " must share a station, where they take ") +
               withUnit(Decimal::fromTicks(product.time.largest * product.time.step), unit) + " on product " +
               line.data().products[product.index].id + ", more than the cap of " +
               withUnit(*study.productLimit(), unit) + '.';
    }
    return std::nullopt;
}

Reason apartButTogether(const CheckedLine& line, const Graph& graph) {
    const auto blockOf = [&](TaskIndex task) { return graph.blockOf[task]; };
    for (std::vector<TaskIndex> group : line.apartGroups()) {
        std::ranges::stable_sort(group, {}, blockOf);
        if (const auto pair = std::ranges::adjacent_find(group, {}, blockOf); pair != group.end())
            return "Tasks " + idsOf(line, {pair[0], pair[1]}) +
                   " must be apart, but the together rules and precedence put them in one station.";
    }
    return std::nullopt;
}

Reason outsideStations(const CheckedLine& line, const Study& study, const Graph& graph) {
    const std::optional<Decimal>& stations = study.limits[Objective::Stations];
    for (TaskIndex task = 0; task < line.taskCount(); ++task) {
        const int first = line.window(task).first;
        const int latest = graph.windows[graph.blockOf[task]].last;
        const int last = latest == StationWindow().last ? latest : graph.numberOf(latest);
        if (first <= last && (!stations || study.rebalance || first <= stations->wholePart()))
            continue;
        return "Task " + line.task(task).id + " may not stand before station " + std::to_string(first) +
               (first <= last
                    ? ", but the limit is " + counted(stations->wholePart(), "station") + '.'
                    : ", but a task that follows it or shares its station may not stand after station " +
                          std::to_string(last) + '.');
    }
    return std::nullopt;
}

} // namespace

Reason findObstacle(const CheckedLine& line, const Study& study, const Graph& graph) {
    if (Reason reason = tooLarge(line, study, graph, {Objective::CycleTime, &Task::time, "take", "the takt"}))
        return reason;
    if (Reason reason =
            tooLarge(line, study, graph, {Objective::Area, &Task::area, "need", "the area limit"}))
        return reason;
    if (Reason reason = overProductCap(line, study, graph))
        return reason;
    if (Reason reason = apartButTogether(line, graph))
        return reason;
    return outsideStations(line, study, graph);
}

std::string exhaustedReason(const CheckedLine& line, const Study& study) {
    std::vector<std::string> limits;
    for (const Objective objective : allObjectives)
        if (const std::optional<Decimal>& limit = study.limits[objective])
            limits.push_back(std::string(labelOf(objective)) + " at most " +
                             withUnit(*limit, unitOf(line.data().units, objective)));
    if (const std::optional<Decimal> cap = study.productLimit())
        limits.push_back("each product at most " + withUnit(*cap, line.data().units.time));
    const std::string where = study.rebalance ? " to the working stations" : "";
    if (limits.empty())
        return "No assignment of the tasks" + where + " keeps both precedence and the rules. Loosen a rule.";
    return "No assignment of the tasks" + where + " keeps precedence and the rules with " + listed(limits) +
           ". Raise a limit.";
}

} // namespace taktline::engine
