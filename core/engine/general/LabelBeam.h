#pragma once

#include "core/engine/Budget.h"
#include "core/engine/Random.h"
#include "core/engine/general/Constraints.h"

namespace taktline::engine {

inline constexpr Features labelBeamHandles =
    stationRestrictions | lineMetrics |
    Features{Feature::Rebalancing, Feature::ParallelWork, Feature::MachineFloor};

struct LabelBeamPlan {
    Direction direction = Direction::Forward;
    std::size_t width = 1;
    std::int64_t stepsPerState = 500;
};

struct LabelBeamOutcome {
    /// Within the constraints, and the lowest met in the sum to bring down.
    std::optional<Plan> plan;
    AdditiveCosts costs;
    /// Nothing was cut off: no design within the constraints is lower, and without a plan there is none.
    bool exhaustive = false;
};

/// The widest beam that stays within the memory.
std::size_t widestLabelBeam(const GeneralInstance& instance, const Constraints& constraints,
                            std::size_t memory);

/// Fills station after station. A partial design carries its costs, and gives way only to one that has
/// placed all its blocks for no more.
LabelBeamOutcome searchWithLabels(const GeneralInstance& instance, const Constraints& constraints,
                                  const LabelBeamPlan& plan, Random& random, Budget& budget);

} // namespace taktline::engine
