#include "core/io/project/FormatVersion.h"

#include "core/model/TaskFields.h"

namespace taktline::io {
namespace {

/// Format 1 has the named rows of the table of metrics, and no others.
template <typename Value>
bool hasLaterMetric(const PerObjective<std::optional<Value>>& values) {
    return std::ranges::any_of(values.further, [](const auto& row) { return row.value.has_value(); });
}

/// Of a study or a design.
template <typename Worked>
bool hasLaterLayout(const Worked& worked) {
    return worked.shape != Shape::Straight || hasCrews(worked.work) || worked.crewSize != Study().crewSize ||
           worked.staff;
}

bool hasLaterField(const Task& task) {
    return std::ranges::any_of(taskFields(),
                               [&](const TaskField& field) { return field.format > 1 && field.isSet(task); });
}

} // namespace

int oldestFormatFor(const Project& project) {
    const bool inStudy = std::ranges::any_of(project.studies, [](const Study& study) {
        return study.rowCount() > allObjectives.size() || study.maxCopies != 1 || study.exactStations ||
               hasLaterLayout(study);
    });
    const bool inScenario = std::ranges::any_of(project.scenarios, [](const Scenario& scenario) {
        return hasLaterMetric(scenario.importance) || hasLaterMetric(scenario.goals) ||
               hasLaterMetric(scenario.bounds);
    });
    const auto isLaterStation = [](const auto& station) {
        return station.copies != 1 || !station.returnLeg.empty() || !station.crew.empty() ||
               !station.staff.empty();
    };
    const Line& line = project.line;
    const bool inLine = !line.loads.empty() || !line.staff.empty() || !line.rules.onlyAt.empty() ||
                        !line.detailOrder.empty() || std::ranges::any_of(line.currentLine, isLaterStation) ||
                        std::ranges::any_of(line.tasks, hasLaterField);
    const bool inDesign = std::ranges::any_of(project.designs, [&](const NamedDesign& design) {
        return hasLaterLayout(design) || std::ranges::any_of(design.stations, isLaterStation);
    });
    const bool inFront = std::ranges::any_of(project.fronts, [](const SavedFront& front) {
        return std::ranges::any_of(front.points, [](const SavedPoint& point) {
            return !point.copies.empty() || !point.legs.empty() || !point.hands.empty() ||
                   !point.staff.empty();
        });
    });
    return inStudy || inScenario || inLine || inDesign || inFront ? 2 : 1;
}

} // namespace taktline::io
