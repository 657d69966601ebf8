#include "core/edit/LoadEdits.h"

#include "core/edit/Renaming.h"
#include "core/model/Metric.h"

#include <utility>

namespace taktline {
namespace {

/// `placeOf` gives each load's new place, or nothing.
template <typename PlaceOf>
void renumberLoads(Project& project, PlaceOf placeOf) {
    const auto renumbered = [&](Objective objective) -> std::optional<Objective> {
        const std::optional<int> load = loadOf(objective);
        if (!load)
            return objective;
        const std::optional<int> place = placeOf(*load);
        return place ? std::optional(objectiveOfLoad(*place)) : std::nullopt;
    };
    const auto renumberRows = [&](auto& values) {
        const auto old = std::exchange(values, {});
        for (const Objective objective : firstObjectives(old.size()))
            if (const std::optional<Objective> row = renumbered(objective); row && old[objective])
                values[*row] = old[objective];
    };
    for (Study& study : project.studies) {
        for (const Objective objective : std::exchange(study.minimize, {}))
            if (const std::optional<Objective> row = renumbered(objective))
                study.minimize.push_back(*row);
        renumberRows(study.limits);
    }
    for (Scenario& scenario : project.scenarios) {
        renumberRows(scenario.importance);
        renumberRows(scenario.goals);
        renumberRows(scenario.bounds);
    }
}

} // namespace

std::vector<LoadId> nextLoadIds(const Line& line, int count) {
    return unusedIds(line.loads, 'L', count);
}

void renameLoads(Line& line, const std::map<int, LoadId>& ids) {
    const Renaming renaming(line.loads, ids);
    for (Task& task : line.tasks)
        renaming.applyToKeys(task.loads);
}

void insertLoads(Project& project, int before, int count) {
    renumberLoads(project, [&](int place) { return std::optional(place < before ? place : place + count); });
    for (const LoadId& id : nextLoadIds(project.line, count))
        project.line.loads.insert(project.line.loads.begin() + before++, {.id = id});
}

void removeLoads(Project& project, const std::set<int>& places) {
    renumberLoads(project, [&](int place) {
        const auto goneBefore = static_cast<int>(std::distance(places.begin(), places.lower_bound(place)));
        return places.contains(place) ? std::nullopt : std::optional(place - goneBefore);
    });
    Line& line = project.line;
    for (auto place = places.rbegin(); place != places.rend(); ++place) {
        const LoadId id = line.loads[*place].id;
        line.loads.erase(line.loads.begin() + *place);
        if (std::ranges::count(line.loads, id, &Load::id) == 0)
            for (Task& task : line.tasks)
                task.loads.erase(id);
    }
}

} // namespace taktline
