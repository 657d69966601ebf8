#include "core/engine/mixed/Plant.h"

#include <algorithm>

namespace taktline::engine {
namespace {

void gatherEquipment(Plant& plant) {
    for (TaskIndex task = 0; task < plant.line.taskCount(); ++task) {
        const Block block = plant.graph.blockOf[task];
        for (const UnitIndex unit : plant.line.unitsNeeded(task)) {
            if (std::ranges::count(plant.unitsOf[block], unit) == 0 &&
                plant.line.units()[unit].cost > Decimal()) {
                plant.unitsOf[block].push_back(unit);
                plant.usersOf[unit].push_back(block);
            }
        }
    }
}

void gatherCurrentLine(Plant& plant) {
    const std::vector<int>& numbers = plant.graph.stationNumbers;
    plant.installed = BitRows(static_cast<int>(numbers.size()) + 1, plant.unitCount());
    for (int station = 1; station <= std::ssize(numbers); ++station) {
        for (const UnitIndex unit : plant.line.unitsInstalled(numbers[station - 1]))
            setBit(plant.installed[station], unit);
        for (const TaskId& id : plant.line.data().currentLine[numbers[station - 1] - 1].tasks)
            plant.homes[plant.graph.blockOf[*plant.line.indexOf(id)]].push_back(station);
    }
}

} // namespace

Plant::Plant(const CheckedLine& checked, const Study& study, const Graph& reduced)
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
        holds[task].push_back(line.positionOf(task));
        for (const UnitIndex unit : line.unitsNeeded(task))
            if (line.data().equipment[line.units()[unit].equipment].movable)
                holds[task].push_back(line.positionCount() + unit);
    }
}

int Plant::movesAt(Block block, int station) const {
    return rebalance
               ? static_cast<int>(std::ssize(graph.tasks[block]) - std::ranges::count(homes[block], station))
               : 0;
}

Score Plant::movesOf(const Assignment& stations) const {
    Score moves = 0;
    for (Block block = 0; block < graph.size(); ++block)
        moves += movesAt(block, stations[block]);
    return moves;
}

int Plant::leastMoves(Block block, StationWindow stations) const {
    int least = movesAt(block, 0);
    for (const int home : homes[block])
        if (stations.contains(home))
            least = std::min(least, movesAt(block, home));
    return least;
}

Design designOf(const Plant& plant, const Plan& plan) {
    Design design = plant.graph.design(plant.line, plan.stations);
    if (!plant.parallel)
        return design;
    for (Station& station : design.stations) {
        // Stable, so that a task which takes no time stays before its followers.
        std::ranges::stable_sort(station.tasks, {}, [&](TaskIndex task) { return plan.starts[task]; });
        for (std::size_t i = 0; i < station.tasks.size(); ++i)
            station.starts[i] =
                plant.line.exactTimes().roundedDown(plan.starts[station.tasks[i]] * plant.graph.time.step);
    }
    return design;
}

Plan planOf(const Plant& plant, const Design& design) {
    Plan plan{plant.graph.assignment(design), std::vector<Amount>(plant.line.taskCount())};
    for (const Station& station : design.stations)
        for (std::size_t i = 0; i < station.tasks.size(); ++i)
            plan.starts[station.tasks[i]] =
                divideUp(station.starts[i].ticks() * plant.graph.time.scale, plant.graph.time.step);
    return plan;
}

} // namespace taktline::engine
