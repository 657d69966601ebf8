#include "core/model/Study.h"

#include <algorithm>

namespace taktline {

bool Study::minimizes(Objective objective) const {
    return std::ranges::find(minimize, objective) != minimize.end();
}

bool Study::involves(Objective objective) const {
    return minimizes(objective) || limits[objective].has_value();
}

bool Study::measures(Objective objective) const {
    return objective != Objective::Moves || rebalance;
}

Study defaultStudy() {
    return {.name = "Stations against cycle time", .minimize = {Objective::Stations, Objective::CycleTime}};
}

} // namespace taktline
