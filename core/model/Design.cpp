#include "core/model/Design.h"

#include "core/model/Schedule.h"

#include <algorithm>

namespace taktline {

int stationsWithWork(const Design& design) {
    return static_cast<int>(std::ranges::count_if(
        design.stations, [](const Station& station) { return !station.tasks.empty(); }));
}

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
    Station station{number, std::move(tasks)};
    startEarliest(line, Work::Parallel, station);
    return station;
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
