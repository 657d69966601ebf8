#include "core/io/benchmark/AlbWriter.h"

namespace taktline::io {

std::string albText(const CheckedLine& line, const Study& study) {
    std::vector<std::string> numbers(line.taskCount());
    for (int place = 0; place < line.taskCount(); ++place)
        numbers[line.order()[place]] = std::to_string(place + 1);
    std::string text = "<number of tasks>\n" + std::to_string(line.taskCount()) + "\n\n";
    if (const std::optional<Decimal>& takt = study.limits[Objective::CycleTime])
        text += "<cycle time>\n" + takt->toString() + "\n\n";
    if (const std::optional<Decimal>& stations = study.limits[Objective::Stations])
        text += "<number of stations>\n" + stations->toString() + "\n\n";
    text += "<task times>\n";
    for (const TaskIndex task : line.order())
        text += numbers[task] + ' ' + line.task(task).time.toString() + '\n';
    text += "\n<precedence relations>\n";
    for (const TaskIndex task : line.order())
        for (const TaskIndex next : line.successors()[task])
            text += numbers[task] + ',' + numbers[next] + '\n';
    return text + "\n<end>\n";
}

} // namespace taktline::io
