#include "core/edit/StationEdits.h"

#include "core/edit/InstalledEquipment.h"
#include "core/edit/NamedDesigns.h"
#include "core/edit/Pins.h"
#include "core/model/Today.h"
#include "core/model/Validation.h"

#include <algorithm>

namespace taktline {
namespace {

/// Calls `change` with the slot's stations, whichever type they have.
template <typename Change>
void changeStations(Project& project, DesignSlot slot, Change change) {
    if (slot)
        change(project.designs[*slot].stations);
    else
        change(project.line.currentLine);
}

/// The same, and for the current line also with the designs that share its station numbers.
template <typename Change>
void changeNumbering(Project& project, DesignSlot slot, Change change) {
    changeStations(project, slot, change);
    for (NamedDesign& design : project.designs)
        if (!slot && design.rebalance)
            change(design.stations);
}

/// Follows a station of the current line that is inserted (`step` is 1) or removed (-1). The rules name the
/// stations of the plant, so all of them follow. One that loses its only station goes with it.
void renumberRules(Line& line, int number, int step) {
    // No station moves, and a rule may be waiting for the one that is added at the end.
    if (number > std::ssize(line.currentLine))
        return;
    Rules& rules = line.rules;
    if (step < 0) {
        std::erase_if(rules.stations,
                      [&](const StationRule& rule) { return isPin(rule) && rule.first == number; });
        std::erase_if(rules.onlyAt, [&](const OnlyAtRule& rule) {
            return !rule.stations.empty() &&
                   std::ranges::count(rule.stations, number) == std::ssize(rule.stations);
        });
    }
    // A range that reaches the limit on stations has no end to move.
    const auto shift = [&](int& station) {
        if (station >= number && station < mostStations)
            station += step;
    };
    for (StationRule& rule : rules.stations) {
        if (step > 0 || rule.first != number)
            shift(rule.first);
        shift(rule.last);
    }
    for (OnlyAtRule& rule : rules.onlyAt) {
        if (step < 0)
            std::erase(rule.stations, number);
        std::ranges::for_each(rule.stations, shift);
    }
}

/// Gives each pin that the design keeps the station that `renumbered` names for it; 0 removes the pin.
template <typename Renumbered>
void renumberPins(Rules& rules, const NamedDesign& design, Renumbered renumbered) {
    const std::vector<StationRule> before = rules.stations;
    for (const StationRule& rule : before) {
        if (!isPin(rule) || rule.first < 1 || rule.first > std::ssize(design.stations) ||
            std::ranges::count(design.stations[rule.first - 1].tasks, rule.task) == 0)
            continue;
        if (const int station = renumbered(rule.first))
            pinTask(rules, rule.task, station);
        else
            unpinTask(rules, rule.task);
    }
}

} // namespace

NamedDesign currentLineDesign(const CheckedLine& line) {
    return currentLineDesign(line, {});
}

NamedDesign currentLineDesign(const CheckedLine& line, const Study& study) {
    Study today = todaysStudy(line.data(), study);
    // The current line keeps no timetable for parallel work.
    if (today.work == Work::Parallel)
        today.work = Work::Sequential;
    NamedDesign design = namedDesign(line, today, todaysDesign(line, today));
    for (std::size_t i = 0; i < design.stations.size(); ++i) {
        design.stations[i].copies = line.data().currentLine[i].copies;
        if (today.staff)
            design.stations[i].staff = line.data().currentLine[i].staff;
    }
    return design;
}

void moveTask(Project& project, const CheckedLine& line, DesignSlot slot, const TaskMove& move) {
    moveTask(project, line, slot, move, {});
}

void moveTask(Project& project, const CheckedLine& line, DesignSlot slot, const TaskMove& move,
              const Study& study) {
    if (slot) {
        project.designs[*slot] = withMove(line, project.designs[*slot], move);
        return;
    }
    const NamedDesign before = currentLineDesign(line, study);
    const NamedDesign after = withMove(line, before, move);
    project.line.currentLine.resize(after.stations.size());
    for (std::size_t i = 0; i < after.stations.size(); ++i) {
        CurrentStation& today = project.line.currentLine[i];
        if (i >= before.stations.size() || after.stations[i] != before.stations[i])
            setTasks(project.line, today, after.stations[i].tasks);
        today.returnLeg = after.stations[i].returnLeg;
        today.crew = after.stations[i].crew;
    }
}

void insertStation(Project& project, DesignSlot slot, int number) {
    if (slot)
        renumberPins(project.line.rules, project.designs[*slot],
                     [&](int station) { return station + (station >= number); });
    else
        renumberRules(project.line, number, 1);
    changeNumbering(project, slot, [&](auto& stations) {
        if (number <= std::ssize(stations) + 1)
            stations.emplace(stations.begin() + number - 1);
    });
}

void removeStation(Project& project, DesignSlot slot, int number) {
    if (slot)
        renumberPins(project.line.rules, project.designs[*slot],
                     [&](int station) { return station == number ? 0 : station - (station > number); });
    else
        renumberRules(project.line, number, -1);
    changeNumbering(project, slot, [&](auto& stations) {
        if (number <= std::ssize(stations))
            stations.erase(stations.begin() + number - 1);
    });
}

void renameStation(Project& project, DesignSlot slot, int number, const std::string& name) {
    changeStations(project, slot, [&](auto& stations) { stations[number - 1].name = name; });
}

void setCopies(Project& project, DesignSlot slot, int number, int copies) {
    changeStations(project, slot, [&](auto& stations) {
        auto& station = stations[number - 1];
        station.copies = copies;
        station.staff.resize(std::min<std::size_t>(station.staff.size(), copies));
    });
}

int addDesign(Project& project, NamedDesign design) {
    const std::string wanted = design.name;
    for (int number = 2; std::ranges::count(project.designs, design.name, &NamedDesign::name) > 0; ++number)
        design.name = wanted + " (" + std::to_string(number) + ')';
    project.designs.push_back(std::move(design));
    return static_cast<int>(project.designs.size()) - 1;
}

} // namespace taktline
