#include "core/edit/Copies.h"

namespace taktline {

void allowCopies(Study& study, int copies) {
    if (study.maxCopies == 1 && copies > 1 && !study.minimizes(operatorsObjective))
        std::ranges::replace(study.minimize, Objective::Stations, operatorsObjective);
    study.maxCopies = copies;
}

void allowTodaysCopies(Study& study, const Line& line) {
    for (const CurrentStation& station : line.currentLine)
        allowCopies(study, std::max(study.maxCopies, station.copies));
}

} // namespace taktline
