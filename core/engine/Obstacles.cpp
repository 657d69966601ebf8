#include "core/engine/Obstacles.h"

#include "core/engine/staff/StaffObstacles.h"
#include "core/model/MachineTime.h"
#include "core/model/Staff.h"
#include "core/model/Wording.h"

#include <algorithm>

namespace taktline::engine {
namespace {

using Reason = std::optional<Statement>;

/// How the messages speak of time or of area.
struct Quantity {
    Objective objective;
    /// The task, its amount and the limit.
    const char* taskTooLarge;
    const char* groupTooLarge;
    /// The total, the limit, the stations needed and their limit.
    const char* totalTooLarge;
};

constexpr Quantity timeWords{Objective::CycleTime, "Task %1 takes %2, more than the takt of %3.",
                             "Tasks %1 must share a station, where they take %2, more than the takt of %3.",
                             "The tasks take %1 in all. At the takt of %2 that needs at least %3 stations, "
                             "more than the limit of %4."};
constexpr Quantity areaWords{
    Objective::Area, "Task %1 needs %2, more than the area limit of %3.",
    "Tasks %1 must share a station, where they need %2, more than the area limit of %3.",
    "The tasks need %1 in all. At the area limit of %2 that needs at least %3 stations, "
    "more than the limit of %4."};

const std::vector<TaskIndex>& largestBlock(const Graph& graph, const Resource& resource) {
    return graph.tasks[std::ranges::max_element(resource.of) - resource.of.begin()];
}

Reason tooLongForCopies(const CheckedLine& line, const Study& study, const Graph& graph) {
    const Decimal takt = *study.limits[Objective::CycleTime];
    const Decimal longest = Decimal::fromTicks(graph.time.ticksOf(graph.time.largest));
    if (sharedAmong(longest, study.maxCopies) <= takt)
        return std::nullopt;
    const std::vector<TaskIndex>& tasks = largestBlock(graph, graph.time);
    const std::string& unit = line.data().units.time;
    return filled(tasks.size() == 1
                      ? "Task %1 takes %2, more than %3 copies of a station can do at the takt of %4."
                      : "Tasks %1 must share a station, where they take %2, more than %3 copies of it can do "
                        "at the takt of %4.",
                  {mentionOf(line, tasks), withUnit(longest, unit), std::to_string(study.maxCopies),
                   withUnit(takt, unit)});
}

Reason machineTooSlow(const CheckedLine& line, const Study& study) {
    const std::optional<Decimal>& takt = study.limits[Objective::CycleTime];
    const auto cycleOf = [&](TaskIndex task) { return machineCycleOf(line, {&task, 1}); };
    const TaskIndex slowest = std::ranges::max(line.order(), {}, cycleOf);
    if (!takt || sharedAmong(cycleOf(slowest), study.maxCopies) <= *takt)
        return std::nullopt;
    const std::string& unit = line.data().units.time;
    return filled(
        study.maxCopies == 1
            ? "Task %1 holds its machine for %2, more than the takt of %3."
            : "Task %1 holds its machine for %2, more than %4 copies of a station can do at the takt of %3.",
        {mentionOf(line, slowest), withUnit(cycleOf(slowest), unit), withUnit(*takt, unit),
         std::to_string(study.maxCopies)});
}

Reason tooFewOperators(const CheckedLine& line, const Study& study) {
    const std::optional<Decimal>& takt = study.limits[Objective::CycleTime];
    const std::optional<Decimal>& operators = study.limits[operatorsObjective];
    if (!takt || !operators || *takt == Decimal())
        return std::nullopt;
    const Amount needed = divideUp(line.totalTime().ticks(), takt->ticks());
    if (needed <= operators->wholePart())
        return std::nullopt;
    const std::string& unit = line.data().units.time;
    return filled("The tasks take %1 in all. At the takt of %2 that needs at least %3 operators, more than "
                  "the limit of %4.",
                  {withUnit(line.totalTime(), unit), withUnit(*takt, unit), std::to_string(needed),
                   operators->toString()});
}

Reason crewTooSmall(const CheckedLine& line, const Study& study) {
    const TaskIndex task =
        std::ranges::max(line.order(), {}, [&](TaskIndex each) { return line.task(each).people; });
    if (!hasCrews(study.work) || line.task(task).people <= study.largestCrew())
        return std::nullopt;
    return filled(
        study.work == Work::Crew
            ? "Task %1 needs %2 people, but a crew has at most %3. Allow a larger crew."
            : "Task %1 needs %2 people, but a two-sided station has two. Let crews work the line.",
        {mentionOf(line, task), std::to_string(line.task(task).people), std::to_string(study.crewSize)});
}

Reason tooLarge(const CheckedLine& line, const Study& study, const Graph& graph, const Quantity& quantity) {
    const std::optional<Decimal>& limit = study.limits[quantity.objective];
    if (!limit)
        return std::nullopt;
    const bool isTime = quantity.objective == Objective::CycleTime;
    const auto shown = [&](Decimal amount) {
        return withUnit(amount, unitOf(line.data().units, quantity.objective));
    };
    const auto amountOf = [&](TaskIndex task) {
        return isTime ? line.workOf({&task, 1}) : line.task(task).area;
    };

    if (isTime && study.maxCopies > 1)
        return tooLongForCopies(line, study, graph);
    const TaskIndex largest = std::ranges::max(line.order(), {}, amountOf);
    if (amountOf(largest) > *limit)
        return filled(quantity.taskTooLarge,
                      {mentionOf(line, largest), shown(amountOf(largest)), shown(*limit)});
    if (isTime && isTimed(study.work))
        return std::nullopt;

    const Resource& resource = isTime ? graph.time : graph.area;
    if (const Decimal most = Decimal::fromTicks(resource.ticksOf(resource.largest)); most > *limit)
        return filled(quantity.groupTooLarge,
                      {mentionOf(line, largestBlock(graph, resource)), shown(most), shown(*limit)});
    const std::optional<Decimal>& stations = study.limits[Objective::Stations];
    const Decimal total = Decimal::fromTicks(resource.ticksOf(resource.total));
    if (total == Decimal())
        return std::nullopt;
    const Amount needed = divideUp(total.ticks(), limit->ticks());
    if (stations && needed > stations->wholePart())
        return filled(quantity.totalTooLarge,
                      {shown(total), shown(*limit), std::to_string(needed), stations->toString()});
    return std::nullopt;
}

Reason overProductCap(const CheckedLine& line, const Study& study, const Graph& graph) {
    const std::string& unit = line.data().units.time;
    for (const CappedProduct& product : graph.products) {
        if (sharedAmong(Decimal::fromTicks(product.time.ticksOf(product.time.largest)), study.maxCopies) <=
            *study.productLimit())
            continue;
        const std::vector<TaskIndex>& tasks = largestBlock(graph, product.time);
        return filled(tasks.size() == 1 ? "Task %1 takes %2 on product %3, more than the cap of %4."
                                        : "Tasks %1 must share a station, where they take %2 on product %3, "
                                          "more than the cap of %4.",
                      {mentionOf(line, tasks),
                       withUnit(Decimal::fromTicks(product.time.ticksOf(product.time.largest)), unit),
                       line.data().products[product.index].id, withUnit(*study.productLimit(), unit)});
    }
    return std::nullopt;
}

Reason overMetric(const CheckedLine& line, const Study& study, const Graph& graph) {
    for (const auto& [objective, resource] : graph.metrics) {
        const Score score = resource.ticksOf(resource.largest);
        const Decimal largest = valueOfScore(objective, score);
        if (!study.limits[objective] || largest <= *study.limits[objective])
            continue;
        const std::vector<TaskIndex>& tasks = largestBlock(graph, resource);
        return filled(
            tasks.size() == 1
                ? "Task %1 alone exceeds the limit on %2: %3 against %4."
                : "Tasks %1 must share a station, where they exceed the limit on %2: %3 against %4.",
            {mentionOf(line, tasks), line.metric(objective).label, largest.toString(),
             study.limits[objective]->toString()});
    }
    return std::nullopt;
}

Reason apartButTogether(const CheckedLine& line, const Graph& graph) {
    const auto blockOf = [&](TaskIndex task) { return graph.blockOf[task]; };
    for (std::vector<TaskIndex> group : line.apartGroups()) {
        std::ranges::stable_sort(group, {}, blockOf);
        if (const auto pair = std::ranges::adjacent_find(group, {}, blockOf); pair != group.end())
            return filled(
                "Tasks %1 must be apart, but the together rules and precedence put them in one station.",
                {mentionOf(line, {pair, 2})});
    }
    return std::nullopt;
}

Reason outsideStations(const CheckedLine& line, const Study& study, const Graph& graph) {
    const std::optional<Decimal>& stations = study.limits[Objective::Stations];
    for (TaskIndex task = 0; task < line.taskCount(); ++task) {
        const Block block = graph.blockOf[task];
        const auto isReachable = [&](int station) { return graph.windows[block].contains(station); };
        if (!line.onlyAt(task).empty() && std::ranges::none_of(graph.onlyAt[block], isReachable))
            return filled("%1 The other rules and the links leave it none of these.",
                          {describeOnlyAt(line, task)});
        const int first = line.window(task).first;
        const int latest = graph.windows[graph.blockOf[task]].last;
        const int last = latest == StationWindow().last ? latest : graph.numberOf(latest);
        if (first > last)
            return filled("Task %1 may not stand before station %2, but a task that follows it or shares its "
                          "station may not stand after station %3.",
                          {mentionOf(line, task), std::to_string(first), std::to_string(last)});
        if (stations && !study.rebalance && first > stations->wholePart())
            return filled(
                "Task %1 may not stand before station %2, but the limit is %3.",
                {mentionOf(line, task), std::to_string(first), counted(stations->wholePart(), "station")});
    }
    return std::nullopt;
}

Reason tooManyStations(const Study& study, const Graph& graph) {
    const int count = study.stationCount().value_or(0);
    if (study.rebalance && count > graph.mostUsefulStations)
        return filled("The study asks for exactly %1 stations, but only %2 of the current line can work. Ask "
                      "for fewer, or design a new line.",
                      {std::to_string(count), std::to_string(graph.mostUsefulStations)});
    auto pieces = std::ptrdiff_t{graph.size()};
    for (const std::vector<Block>& members : graph.togetherMembers)
        pieces -= std::ssize(members) - 1;
    if (count <= pieces)
        return std::nullopt;
    return filled("The study asks for exactly %1 stations, but the tasks can be shared among no more than "
                  "%2. Ask for fewer, or split a task.",
                  {std::to_string(count), std::to_string(pieces)});
}

} // namespace

Reason describeObstacle(const CheckedLine& line, const Study& study, const Graph& graph) {
    if (Reason reason = tooManyStations(study, graph))
        return reason;
    // With staff the standard times bound nothing.
    if (Reason reason =
            study.staff ? describeStaffObstacle(line, study, graph) : tooLarge(line, study, graph, timeWords))
        return reason;
    if (Reason reason = tooLarge(line, study, graph, areaWords))
        return reason;
    if (Reason reason = crewTooSmall(line, study))
        return reason;
    if (Reason reason = study.staff ? std::nullopt : machineTooSlow(line, study))
        return reason;
    if (Reason reason = study.staff ? std::nullopt : tooFewOperators(line, study))
        return reason;
    if (Reason reason = overProductCap(line, study, graph))
        return reason;
    if (Reason reason = overMetric(line, study, graph))
        return reason;
    if (Reason reason = apartButTogether(line, graph))
        return reason;
    return outsideStations(line, study, graph);
}

std::string exhaustedReason(const CheckedLine& line, const Study& study) {
    std::vector<std::string> limits;
    for (const Objective objective : line.objectives())
        if (const std::optional<Decimal>& limit = study.limits[objective])
            limits.push_back(
                line.metric(objective).label +
                (objective == Objective::Stations && study.exactStations ? " exactly " : " at most ") +
                withUnit(*limit, line.metrics().unit(objective)));
    if (const std::optional<Decimal> cap = study.productLimit())
        limits.push_back("each product at most " + withUnit(*cap, line.data().units.time));
    if (study.staff)
        return filled(limits.empty() ? "There are too few people for this line: the %1 present cannot share "
                                       "its tasks so that each "
                                       "has only tasks that they can do, and precedence and the rules hold. "
                                       "Call somebody in, or loosen a rule."
                                     : "There are too few people for these limits: the %1 present cannot do "
                                       "the tasks with %2. Call "
                                       "somebody in, or raise a limit.",
                      {std::to_string(presentPeople(line).size()), listed(limits)})
            .text;
    const std::string where = study.rebalance ? " to the working stations" : "";
    if (limits.empty())
        return "No assignment of the tasks" + where + " keeps both precedence and the rules. Loosen a rule.";
    return "No assignment of the tasks" + where + " keeps precedence and the rules with " + listed(limits) +
           (study.stationCount() ? ". Raise a limit, or allow fewer stations." : ". Raise a limit.");
}

} // namespace taktline::engine
