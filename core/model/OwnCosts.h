#pragma once

#include "core/model/Decimal.h"

#include <optional>

namespace taktline {

/// What running a line costs this plant, in the line's money unit. A missing figure counts as nothing.
struct OwnCosts {
    std::optional<Decimal> stationPerYear;
    /// For one unit of the line's area, such as a metre.
    std::optional<Decimal> areaPerYear;
    /// Over how many years equipment is written off.
    std::optional<Decimal> writeOffYears;
    /// The hours a year in which the line runs; they give the cost a unit.
    std::optional<Decimal> hoursPerYear;

    bool any() const { return stationPerYear || areaPerYear || writeOffYears; }
    bool operator==(const OwnCosts&) const = default;
};

} // namespace taktline
