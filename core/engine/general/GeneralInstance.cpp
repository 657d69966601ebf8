#include "core/engine/general/GeneralInstance.h"

#include <algorithm>

namespace taktline::engine {
namespace {

void gatherEquipment(GeneralInstance& instance) {
    for (TaskIndex task = 0; task < instance.line.taskCount(); ++task) {
        const Block block = instance.graph.blockOf[task];
        for (const UnitIndex unit : instance.line.unitsNeeded(task)) {
            if (std::ranges::count(instance.unitsOf[block], unit) == 0 &&
                instance.line.units()[unit].cost > Decimal()) {
                instance.unitsOf[block].push_back(unit);
                instance.usersOf[unit].push_back(block);
            }
        }
    }
}

void gatherCurrentLine(GeneralInstance& instance) {
    const std::vector<int>& numbers = instance.graph.stationNumbers;
    instance.installed = BitRows(static_cast<int>(numbers.size()) + 1, instance.unitCount());
    for (int station = 1; station <= std::ssize(numbers); ++station) {
        for (const UnitIndex unit : instance.line.unitsInstalled(numbers[station - 1]))
            setBit(instance.installed[station], unit);
        for (const TaskId& id : instance.line.data().currentLine[numbers[station - 1] - 1].tasks)
            instance.homes[instance.graph.blockOf[*instance.line.indexOf(id)]].push_back(station);
    }
}

} // namespace

GeneralInstance::GeneralInstance(const CheckedLine& checked, const Study& study, const Graph& reduced)
    : line(checked), graph(reduced), parallel(study.work == Work::Parallel), rebalance(study.rebalance),
      unitsOf(graph.size()), usersOf(line.units().size()), homes(graph.size()), holds(line.taskCount()),
      holdCount(line.positionCount() + unitCount()) {
    if (study.involves(Objective::EquipmentCost))
        gatherEquipment(*this);
    if (rebalance)
        gatherCurrentLine(*this);
    for (TaskIndex task = 0; task < line.taskCount(); ++task) {
        taskTime.push_back(line.exactTimes().ofTask[task] / graph.time.step);
        if (taskTime.back() == 0)
            continue;
        const bool hasPosition = !hasCrews(study.work) || !line.task(task).position.empty();
        if (hasPosition)
            holds[task].push_back(line.positionOf(task));
        for (const UnitIndex unit : line.unitsNeeded(task))
            if (!hasPosition || line.data().equipment[line.units()[unit].equipment].movable)
                holds[task].push_back(line.positionCount() + unit);
    }
}

int GeneralInstance::movesAt(Block block, int station) const {
    return rebalance
               ? static_cast<int>(std::ssize(graph.tasks[block]) - std::ranges::count(homes[block], station))
               : 0;
}

Score GeneralInstance::movesOf(const Assignment& stations) const {
    Score moves = 0;
    for (Block block = 0; block < graph.size(); ++block)
        moves += movesAt(block, stations[block]);
    return moves;
}

int GeneralInstance::leastMoves(Block block, StationWindow stations) const {
    int least = movesAt(block, 0);
    for (const int home : homes[block])
        if (stations.contains(home))
            least = std::min(least, movesAt(block, home));
    return least;
}

Design designOf(const GeneralInstance& instance, const Plan& plan) {
    Design design = instance.graph.design(instance.line, plan.stations);
    if (!instance.parallel)
        return design;
    for (Station& station : design.stations) {
        // Stable, so that a task which takes no time stays before its followers.
        std::ranges::stable_sort(station.tasks, {}, [&](TaskIndex task) { return plan.starts[task]; });
        for (std::size_t i = 0; i < station.tasks.size(); ++i)
            station.starts[i] = instance.line.exactTimes().roundedDown(plan.starts[station.tasks[i]] *
                                                                       instance.graph.time.step);
    }
    return design;
}

Plan planOf(const GeneralInstance& instance, const Design& design) {
    Plan plan{instance.graph.assignment(design), std::vector<Amount>(instance.line.taskCount())};
    for (const Station& station : design.stations)
        for (std::size_t i = 0; i < station.tasks.size(); ++i)
            plan.starts[station.tasks[i]] =
                divideUp(station.starts[i].ticks() * instance.graph.time.scale, instance.graph.time.step);
    return plan;
}

} // namespace taktline::engine
