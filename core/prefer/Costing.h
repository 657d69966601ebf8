#pragma once

#include "core/model/Line.h"
#include "core/model/OwnCosts.h"
#include "core/model/Values.h"

#include <span>

namespace taktline {

struct DesignCost {
    double yearly = 0;
    /// Nothing unless the hours a year and the time unit are known.
    std::optional<double> perUnit;
};

/// Every station is as large as the largest. The line runs at the takt, or at the design's own cycle time
/// where that is minimised or has no limit.
DesignCost costOf(const OwnCosts& costs, const Units& units, const Study& study, const Values& values);

/// The place of the lowest cost a unit, or without one, of the lowest yearly cost. Nothing for an empty list.
std::optional<int> cheapest(std::span<const DesignCost> costs);

} // namespace taktline
