#include "core/edit/Recovery.h"

#include "core/edit/LineKind.h"
#include "core/edit/StaffEdits.h"
#include "core/edit/StationEdits.h"
#include "core/edit/StudyEdits.h"
#include "core/model/Staff.h"

#include <algorithm>

namespace taktline {

int planRecovery(Project& project, const Recovery& recovery, const std::string& name) {
    std::vector<CurrentStation>& stations = project.line.currentLine;
    for (int number = 1; number <= std::ssize(stations); ++number)
        stations[number - 1].down = recovery.down.contains(number);
    for (int added = 0; added < recovery.extraStations; ++added)
        insertStation(project, currentLineSlot, static_cast<int>(stations.size()) + 1);

    const int place = findOrAddStudy(project, name);
    Study& study = project.studies[place];
    study.rebalance = true;
    allowTodaysLayout(study, project.line);
    if (hasStaffToday(project.line) && !isTimed(study.work))
        useStaff(study);
    study.limits[Objective::CycleTime] = recovery.takt;
    study.minimize.clear();
    if (recovery.shortestCycle)
        study.minimize.push_back(Objective::CycleTime);
    if (std::ranges::any_of(project.line.tasks, [](const Task& task) { return !task.equipment.empty(); }))
        study.minimize.push_back(Objective::EquipmentCost);
    if (recovery.fewestMoves || study.minimize.empty())
        study.minimize.push_back(Objective::Moves);
    return place;
}

} // namespace taktline
