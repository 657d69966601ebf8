#include "core/edit/StudyEdits.h"

namespace taktline {

void dropObjective(Study& study, Objective objective) {
    std::erase(study.minimize, objective);
    study.limits[objective].reset();
    study.exactStations = study.stationCount().has_value();
}

int findOrAddStudy(Project& project, const std::string& name) {
    // The default study stands in only while there is no other, and its answer must not vanish.
    if (project.studies.empty())
        project.studies.push_back(defaultStudy());
    auto study = std::ranges::find(project.studies, name, &Study::name);
    if (study == project.studies.end())
        study = project.studies.insert(study, Study{.name = name});
    return static_cast<int>(study - project.studies.begin());
}

} // namespace taktline
