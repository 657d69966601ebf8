#pragma once

#include "core/engine/Budget.h"
#include "core/engine/Random.h"
#include "core/engine/mixed/Terms.h"

namespace taktline::engine {

struct OutlayBeamPlan {
    Direction direction = Direction::Forward;
    std::size_t width = 1;
    std::int64_t stepsPerState = 500;
};

struct OutlayAnswer {
    /// Within the terms, and the lowest met in the sum to bring down.
    std::optional<Plan> plan;
    Outlay outlay;
    /// Nothing was cut off: no design within the terms is lower, and without a plan there is none.
    bool exhaustive = false;
};

/// The widest beam that stays within the memory.
std::size_t widestOutlayBeam(const Plant& plant, const Terms& terms, std::size_t memory);

/// Fills station after station. A partial design carries its outlay, and gives way only to one that has
/// placed all its blocks for no more.
OutlayAnswer searchOutlay(const Plant& plant, const Terms& terms, const OutlayBeamPlan& plan, Random& random,
                          Budget& budget);

} // namespace taktline::engine
