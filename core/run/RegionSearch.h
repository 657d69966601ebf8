#pragma once

#include "core/front/RunOptions.h"
#include "core/model/CheckedLine.h"

#include <stop_token>

// A scenario's goals and bounds mark out a region. Its best designs need not lie on the front: a manager who
// has 20 stations wants the best design with 20, even if 19 do as well.
namespace taktline {

struct RegionDesign {
    /// The narrower question that it answers: the region's upper ends as limits, and perhaps an exact number
    /// of stations. The point's proof and bounds hold within the region.
    Study study;
    FrontPoint point;
    /// The place in the front of the nearest design that is at least as good in every objective.
    std::optional<int> beatenBy;
};

/// Whether the region can have best designs that a front leaves out: it has a lower end on stations, or an
/// upper end on something that the study does not minimise. The scenario must suit the study.
bool mayReachOffFront(const Scenario& scenario, const Study& study);

/// The same, given the designs that this front has.
bool mayReachOffFront(const Scenario& scenario, const Study& study, std::span<const FrontPoint> front);

/// The designs that meet every goal and bound, that the scenario prefers, and that neither each other nor a
/// design of the front within the region match. It searches with `auto`, for the options' time in all.
std::vector<RegionDesign> bestInRegion(const CheckedLine& line, const Study& study, const Scenario& scenario,
                                       std::span<const FrontPoint> front, const RunOptions& options,
                                       const std::stop_token& stop = {});

} // namespace taktline
