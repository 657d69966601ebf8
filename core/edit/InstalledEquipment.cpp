#include "core/edit/InstalledEquipment.h"

#include "core/edit/TaskEdits.h"

#include <algorithm>

namespace taktline {
namespace {

bool isMovable(const Line& line, const EquipmentId& id) {
    const auto kind = std::ranges::find(line.equipment, id, &Equipment::id);
    return kind == line.equipment.end() || kind->movable;
}

bool serves(const Line& line, const std::vector<InstalledUnit>& units, const InstalledUnit& needed) {
    return std::ranges::any_of(units, [&](const InstalledUnit& unit) {
        return unit.id == needed.id && (unit.position == needed.position || isMovable(line, unit.id));
    });
}

std::vector<InstalledUnit> neededUnits(const Line& line, const std::vector<TaskId>& tasks) {
    std::vector<InstalledUnit> units;
    for (const TaskId& id : tasks) {
        const Task* task = findTask(line, id);
        if (!task)
            continue;
        for (const EquipmentId& kind : task->equipment) {
            InstalledUnit unit{kind, isMovable(line, kind) ? std::string() : task->position};
            if (!serves(line, units, unit))
                units.push_back(std::move(unit));
        }
    }
    return units;
}

/// For each station of the design, the place of today's station that it continues.
std::vector<std::optional<std::size_t>> forerunners(const Line& line, const NamedDesign& design) {
    std::vector<std::optional<std::size_t>> found(design.stations.size());
    std::vector<bool> taken(line.currentLine.size());
    const auto claim = [&](std::size_t station, std::size_t today) {
        if (found[station] || taken[today])
            return;
        found[station] = today;
        taken[today] = true;
    };
    for (std::size_t i = 0; i < found.size(); ++i)
        for (std::size_t today = 0; today < taken.size(); ++today)
            if (!design.stations[i].name.empty() && design.stations[i].name == line.currentLine[today].name)
                claim(i, today);
    for (std::size_t i = 0; i < std::min(found.size(), taken.size()); ++i)
        claim(i, i);
    return found;
}

} // namespace

std::vector<InstalledUnit> installedUnits(const Line& line, const CurrentStation& station) {
    return station.equipment ? *station.equipment : neededUnits(line, station.tasks);
}

std::vector<InstalledUnit> missingUnits(const Line& line, const CurrentStation& station) {
    const std::vector<InstalledUnit> installed = installedUnits(line, station);
    std::vector<InstalledUnit> missing = neededUnits(line, station.tasks);
    std::erase_if(missing, [&](const InstalledUnit& unit) { return serves(line, installed, unit); });
    return missing;
}

void installMissingUnits(const Line& line, CurrentStation& station) {
    // Only a station with a list can miss anything.
    for (InstalledUnit& unit : missingUnits(line, station))
        station.equipment->push_back(std::move(unit));
}

void setTasks(const Line& line, CurrentStation& station, std::vector<TaskId> tasks) {
    if (tasks == station.tasks)
        return;
    std::vector<InstalledUnit> installed = installedUnits(line, station);
    station.tasks = std::move(tasks);
    const auto hasLeft = [&](const TaskId& id) { return std::ranges::count(station.tasks, id) == 0; };
    std::erase_if(station.returnLeg, hasLeft);
    for (std::vector<TaskId>& own : station.crew)
        std::erase_if(own, hasLeft);
    if (!std::ranges::is_permutation(installed, installedUnits(line, station)))
        station.equipment = std::move(installed);
}

std::vector<CurrentStation> asCurrentLine(const Line& line, const NamedDesign& design) {
    const std::vector<std::optional<std::size_t>> continued = forerunners(line, design);
    std::vector<CurrentStation> stations;
    for (std::size_t i = 0; i < continued.size(); ++i) {
        CurrentStation station = continued[i] ? line.currentLine[*continued[i]] : CurrentStation();
        if (!design.stations[i].name.empty())
            station.name = design.stations[i].name;
        station.copies = design.stations[i].copies;
        // Where the design does not say who stands there, today's people stay.
        if (design.staff)
            station.staff = design.stations[i].staff;
        std::erase_if(station.staff, [&](const PersonId& id) {
            return std::ranges::count(line.staff, id, &Person::id) == 0;
        });
        station.staff.resize(std::min<std::size_t>(station.staff.size(), std::max(0, station.copies)));
        std::vector<TaskId> tasks = design.stations[i].tasks;
        const auto isGone = [&](const TaskId& id) { return !findTask(line, id); };
        std::erase_if(tasks, isGone);
        setTasks(line, station, std::move(tasks));
        std::erase_if(station.returnLeg = design.stations[i].returnLeg, isGone);
        for (std::vector<TaskId>& own : station.crew = design.stations[i].crew)
            std::erase_if(own, isGone);
        stations.push_back(std::move(station));
    }
    for (std::size_t today = 0; today < line.currentLine.size(); ++today)
        if (std::ranges::count(continued, std::optional(today)) == 0 &&
            !installedUnits(line, line.currentLine[today]).empty()) {
            setTasks(line, stations.emplace_back(line.currentLine[today]), {});
            stations.back().staff.clear();
        }
    return stations;
}

} // namespace taktline
