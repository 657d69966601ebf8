#include "core/edit/CurrentLine.h"

namespace taktline {

std::optional<Design> currentDesign(const CheckedLine& line) {
    std::vector<int> stationOf(line.taskCount());
    for (TaskIndex task = 0; task < line.taskCount(); ++task) {
        stationOf[task] = line.currentStation(task);
        if (stationOf[task] == 0)
            return std::nullopt;
    }
    return sequentialDesign(line, stationOf);
}

} // namespace taktline
