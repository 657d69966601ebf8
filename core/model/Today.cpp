#include "core/model/Today.h"

#include "core/model/Crew.h"
#include "core/model/Legs.h"
#include "core/model/Staff.h"
#include "core/model/Staffing.h"
#include "core/model/Validation.h"

#include <algorithm>

namespace taktline {
namespace {

/// The station's tasks as listed, but after their predecessors there and, if that can be, after those that
/// their operator lists first.
std::vector<TaskIndex> todaysOrder(const CheckedLine& line, const CurrentStation& today) {
    const std::vector<TaskIndex> tasks = line.indicesOf(today.tasks);
    const auto placeOf = [&](const TaskId& id) {
        return static_cast<int>(std::ranges::find(today.tasks, id) - today.tasks.begin());
    };
    const Links links = linksAmong(line.predecessors(), tasks);
    Links withCrew = links;
    for (const std::vector<TaskId>& own : today.crew)
        for (std::size_t i = 1; i < own.size(); ++i)
            withCrew[placeOf(own[i])].push_back(placeOf(own[i - 1]));
    std::vector<TaskIndex> order = precedenceOrder(withCrew);
    if (order.size() < tasks.size())
        order = precedenceOrder(links);
    for (TaskIndex& place : order)
        place = tasks[place];
    return order;
}

Station todaysCrewStation(const CheckedLine& line, const Study& study, int number,
                          std::vector<TaskIndex> tasks) {
    const CurrentStation& today = line.data().currentLine[number - 1];
    if (today.crew.empty())
        return crewStation(line, study, number, tasks);
    Station listed{number, std::move(tasks)};
    for (const std::vector<TaskId>& own : today.crew)
        listed.crew.push_back(line.indicesOf(own));
    return crewStation(line, study, number, listed.tasks, handsOf(listed));
}

} // namespace

bool isCellToday(const Line& line) {
    return std::ranges::any_of(line.currentLine,
                               [](const CurrentStation& station) { return !station.returnLeg.empty(); });
}

bool hasCrewsToday(const Line& line) {
    return std::ranges::any_of(line.currentLine,
                               [](const CurrentStation& station) { return !station.crew.empty(); });
}

Study todaysStudy(const Line& line, const Study& study) {
    Study today{.work = study.work,
                .rebalance = true,
                .maxCopies = mostCopies,
                .shape = study.shape,
                .crewSize = study.crewSize};
    if (hasCrewsToday(line)) {
        for (const CurrentStation& station : line.currentLine)
            today.crewSize = std::max(today.crewSize, static_cast<int>(station.crew.size()));
        const bool fitsTwoSides = std::ranges::all_of(
            line.currentLine, [](const CurrentStation& station) { return station.crew.size() <= 2; });
        today.work = fitsTwoSides && (hasCrews(study.work) ? study.work == Work::TwoSided : hasSides(line))
                         ? Work::TwoSided
                         : Work::Crew;
        today.shape = Shape::Straight;
    } else if (isCellToday(line)) {
        today.work = Work::Sequential;
        today.shape = Shape::U;
    }
    today.staff = study.staff && hasStaffToday(line) && !isTimed(today.work);
    return today;
}

Design todaysDesign(const CheckedLine& line, const Study& study) {
    std::vector<int> stationOf(line.taskCount());
    for (TaskIndex task = 0; task < line.taskCount(); ++task)
        stationOf[task] = line.currentStation(task);
    const std::vector<Leg> legs =
        legOfEachTask(line, study.shape == Shape::U ? cellDesign(line, stationOf) : Design());
    Design design;
    for (int number = 1; number <= line.currentStationCount(); ++number) {
        const CurrentStation& today = line.data().currentLine[number - 1];
        std::vector<TaskIndex> tasks = todaysOrder(line, today);
        if (tasks.empty())
            continue;
        std::vector<TaskIndex> returning = tasks;
        if (study.shape == Shape::U && isCellToday(line.data()))
            returning = line.indicesOf(today.returnLeg);
        else
            std::erase_if(returning, [&](TaskIndex task) { return legs[task] == Leg::Entry; });
        if (hasCrews(study.work))
            design.stations.push_back(todaysCrewStation(line, study, number, std::move(tasks)));
        else if (study.work == Work::Parallel)
            design.stations.push_back(parallelStation(line, number, std::move(tasks)));
        else
            design.stations.push_back(cellStation(line, number, std::move(tasks), returning));
        design.stations.back().copies = today.copies;
        for (std::size_t i = 0; study.staff && i < today.staff.size(); ++i)
            design.stations.back().staff.push_back(*line.personWithId(today.staff[i]));
    }
    if (study.staff && !hasStaffToday(line.data()))
        fillVacancies(line, design);
    return design;
}

} // namespace taktline
