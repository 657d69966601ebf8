#include "core/edit/CurrentLine.h"

namespace taktline {

std::optional<Design> currentDesign(const CheckedLine& line) {
    std::vector<int> stationOf(line.taskCount());
    for (TaskIndex task = 0; task < line.taskCount(); ++task) {
        stationOf[task] = line.currentStation(task);
        if (stationOf[task] == 0)
            return std::nullopt;
    }
    Design design = sequentialDesign(line, stationOf);
    for (Station& station : design.stations)
        station.copies = line.data().currentLine[station.number - 1].copies;
    return design;
}

} // namespace taktline
