#include "core/model/Design.h"

#include "core/model/Schedule.h"

#include <algorithm>

namespace taktline {

Station sequentialStation(const CheckedLine& line, int number, std::vector<TaskIndex> tasks) {
    Station station{number, std::move(tasks), {}};
    station.starts.reserve(station.tasks.size());
    Decimal clock;
    for (const TaskIndex task : station.tasks) {
        station.starts.push_back(clock);
        clock += line.task(task).time;
    }
    return station;
}

Station parallelStation(const CheckedLine& line, int number, std::vector<TaskIndex> tasks) {
    const ExactTimes& exact = line.exactTimes();
    std::vector<Decimal> scaledTimes(tasks.size());
    std::ranges::transform(tasks, scaledTimes.begin(),
                           [&](TaskIndex task) { return Decimal::fromTicks(exact.ofTask[task]); });
    std::vector<Decimal> starts = earliestStarts(line, tasks, scaledTimes);
    for (Decimal& start : starts)
        start = exact.roundedDown(start.ticks());
    return {number, std::move(tasks), std::move(starts)};
}

Design todaysDesign(const CheckedLine& line, Work work) {
    std::vector<int> placeInList(line.taskCount());
    for (const CurrentStation& station : line.data().currentLine)
        for (int place = 0; place < std::ssize(station.tasks); ++place)
            placeInList[*line.indexOf(station.tasks[place])] = place;
    std::vector<std::vector<TaskIndex>> loads(line.currentStationCount() + 1);
    for (const TaskIndex task :
         precedenceOrderBy(line.predecessors(), line.successors(), [&](TaskIndex each) {
             return std::pair(line.currentStation(each), placeInList[each]);
         }))
        loads[line.currentStation(task)].push_back(task);
    const auto stationOf = work == Work::Parallel ? parallelStation : sequentialStation;
    Design design;
    for (int number = 1; number < std::ssize(loads); ++number)
        if (!loads[number].empty())
            design.stations.emplace_back(stationOf(line, number, std::move(loads[number]))).copies =
                line.data().currentLine[number - 1].copies;
    return design;
}

Design sequentialDesign(const CheckedLine& line, std::span<const int> stationOf) {
    std::vector<std::vector<TaskIndex>> loads(std::ranges::max(stationOf) + 1);
    for (const TaskIndex task : line.order())
        loads[stationOf[task]].push_back(task);
    Design design;
    for (int number = 1; number < std::ssize(loads); ++number)
        if (!loads[number].empty())
            design.stations.push_back(sequentialStation(line, number, std::move(loads[number])));
    return design;
}

std::vector<int> stationOfEachTask(const CheckedLine& line, const Design& design) {
    std::vector<int> stationOf(line.taskCount());
    for (const Station& station : design.stations)
        for (const TaskIndex task : station.tasks)
            stationOf[task] = station.number;
    return stationOf;
}

} // namespace taktline
