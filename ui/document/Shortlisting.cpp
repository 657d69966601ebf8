#include "ui/document/Shortlisting.h"

#include "core/edit/StationEdits.h"

#include <algorithm>
#include <tuple>

namespace taktline::ui {

bool isSameDesign(const NamedDesign& first, const NamedDesign& second) {
    const auto workOf = [](const NamedStation& station) {
        return std::tie(station.tasks, station.starts, station.copies, station.returnLeg, station.crew,
                        station.staff);
    };
    return first.work == second.work && first.shape == second.shape && first.rebalance == second.rebalance &&
           std::ranges::equal(first.stations, second.stations, {}, workOf, workOf);
}

void shortlistOnce(Project& project, NamedDesign design, std::string name) {
    const auto known = std::ranges::find_if(
        project.designs, [&](const NamedDesign& each) { return isSameDesign(each, design); });
    if (known != project.designs.end()) {
        known->shortlisted = true;
        return;
    }
    design.name = std::move(name);
    design.shortlisted = true;
    addDesign(project, std::move(design));
}

} // namespace taktline::ui
