#include "core/model/Legs.h"

#include <algorithm>

namespace taktline {
namespace {

/// The tasks that are on the return leg today, and whose followers let them stay there.
std::vector<bool> mayKeepReturning(const CheckedLine& line, std::span<const int> stationOf) {
    std::vector<bool> can(line.taskCount());
    for (auto task = line.order().rbegin(); task != line.order().rend(); ++task)
        can[*task] = std::ranges::all_of(line.successors()[*task], [&](TaskIndex next) {
            return stationOf[next] == 0 || (can[next] && stationOf[next] <= stationOf[*task]);
        });
    std::vector<bool> keeps(line.taskCount());
    for (const CurrentStation& station : line.data().currentLine)
        for (const TaskId& id : station.returnLeg)
            keeps[*line.indexOf(id)] = can[*line.indexOf(id)];
    return keeps;
}

} // namespace

std::vector<Leg> legOfEachTask(const CheckedLine& line, const Design& design) {
    std::vector<Leg> legs(line.taskCount());
    for (const Station& station : design.stations)
        for (const TaskIndex task : station.returnLeg)
            legs[task] = Leg::Return;
    return legs;
}

Design cellDesign(const CheckedLine& line, std::span<const int> stationOf) {
    std::vector<bool> returns = mayKeepReturning(line, stationOf);
    for (const TaskIndex task : line.order())
        for (const TaskIndex before : line.predecessors()[task])
            if (stationOf[before] != 0 && (returns[before] || stationOf[before] > stationOf[task]))
                returns[task] = true;
    Design design = sequentialDesign(line, stationOf);
    for (Station& station : design.stations) {
        std::vector<TaskIndex> returning = station.tasks;
        std::erase_if(returning, [&](TaskIndex task) { return !returns[task]; });
        station = cellStation(line, station.number, std::move(station.tasks), returning);
    }
    return design;
}

Station cellStation(const CheckedLine& line, int number, std::vector<TaskIndex> tasks,
                    std::span<const TaskIndex> returning) {
    const auto turn = std::stable_partition(tasks.begin(), tasks.end(), [&](TaskIndex task) {
        return std::ranges::find(returning, task) == returning.end();
    });
    std::vector<TaskIndex> returnLeg(turn, tasks.end());
    Station station = sequentialStation(line, number, std::move(tasks));
    station.returnLeg = std::move(returnLeg);
    return station;
}

} // namespace taktline
