#include "core/edit/LineKind.h"

#include "core/edit/Copies.h"
#include "core/edit/StudyEdits.h"
#include "core/model/Today.h"

namespace taktline {

LineKind lineKindOf(const Study& study) {
    if (hasCrews(study.work))
        return study.work == Work::Crew ? LineKind::Crews : LineKind::TwoSided;
    return study.shape == Shape::U ? LineKind::U : LineKind::Straight;
}

void setLineKind(Study& study, LineKind kind) {
    const bool hadCrews = hasCrews(study.work);
    if (kind == lineKindOf(study))
        return;
    study.shape = kind == LineKind::U ? Shape::U : Shape::Straight;
    study.work = kind == LineKind::TwoSided ? Work::TwoSided
                 : kind == LineKind::Crews  ? Work::Crew
                                            : Work::Sequential;
    if (kind != LineKind::Crews)
        study.crewSize = Study().crewSize;
    const std::vector stations{Objective::Stations};
    const std::vector both{Objective::Stations, operatorsObjective};
    if (hadCrews != hasCrews(study.work) && study.minimize == (hadCrews ? both : stations))
        study.minimize = hadCrews ? stations : both;
    if (!hasCrews(study.work))
        return;
    study.maxCopies = 1;
    study.staff = false;
    study.productCap.reset();
    for (const Objective objective : {Objective::Imbalance, extraCopiesObjective})
        dropObjective(study, objective);
}

void allowTodaysLayout(Study& study, const Line& line) {
    const Study today = todaysStudy(line, study);
    setLineKind(study, lineKindOf(today));
    if (study.work == Work::Crew)
        study.crewSize = today.crewSize;
    if (!hasCrews(study.work))
        allowTodaysCopies(study, line);
}

} // namespace taktline
