#include "core/io/benchmark/AlbWriter.h"

#include "core/model/Crew.h"

namespace taktline::io {
namespace {

/// A reader makes a study of each of the two limits, and none without them.
bool givesAStudy(const Study& study) {
    return study.limits[Objective::CycleTime] || study.limits[Objective::Stations];
}

char directionOf(Side side) {
    return side == Side::Left ? 'L' : side == Side::Right ? 'R' : 'E';
}

} // namespace

bool albHasSides(const Line& line, const Study& study) {
    return study.work == Work::TwoSided || (hasSides(line) && !givesAStudy(study));
}

bool albImpliesObjectives(const Study& study) {
    if (study.minimize.empty())
        return true;
    if (!givesAStudy(study))
        return study.minimize == defaultStudy().minimize;
    std::vector fewest{Objective::Stations};
    if (study.work == Work::TwoSided)
        fewest.push_back(operatorsObjective);
    return (study.limits[Objective::CycleTime] && study.minimize == fewest) ||
           (study.limits[Objective::Stations] && study.minimize == std::vector{Objective::CycleTime});
}

bool albImpliesWork(const Study& study) {
    return study.work == Work::Sequential || (study.work == Work::TwoSided && givesAStudy(study));
}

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
    if (albHasSides(line.data(), study)) {
        text += "\n<task directions>\n";
        for (const TaskIndex task : line.order())
            text += numbers[task] + ' ' + directionOf(line.task(task).side) + '\n';
    }
    text += "\n<precedence relations>\n";
    for (const TaskIndex task : line.order())
        for (const TaskIndex next : line.successors()[task])
            text += numbers[task] + ',' + numbers[next] + '\n';
    return text + "\n<end>\n";
}

} // namespace taktline::io
