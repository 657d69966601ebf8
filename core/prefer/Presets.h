#pragma once

#include "core/model/Scenario.h"

#include <array>

namespace taktline {

/// Six plants' importance of stations against metres of line, from their costs in 2007 (Chica, 2011).
/// They are examples, and mean nothing in other units.
inline std::array<Scenario, 6> plantPresets() {
    const auto plant = [](const char* name, std::int64_t stationTenths, std::int64_t areaHundredths) {
        Scenario scenario{.name = name};
        scenario.importance[Objective::Stations] =
            Decimal::fromTicks(stationTenths * Decimal::ticksPerUnit / 10);
        scenario.importance[Objective::Area] =
            Decimal::fromTicks(areaHundredths * Decimal::ticksPerUnit / 100);
        return scenario;
    };
    return {plant("Spain", 15, 10), plant("Japan", 0, 0), plant("Brazil", 20, 20),
            plant("UK", 2, 300),    plant("USA", 2, 125), plant("Mexico", 0, 0)};
}

} // namespace taktline
