#pragma once

#include "core/engine/general/LabelBeam.h"
#include "core/engine/mixed/Terms.h"

namespace taktline::engine {

using OutlayBeamPlan [[deprecated("Use LabelBeamPlan.")]] = LabelBeamPlan;
[[deprecated("Use widestLabelBeam.")]] inline constexpr auto& widestOutlayBeam = widestLabelBeam;

struct OutlayAnswer {
    std::optional<Plan> plan;
    AdditiveCosts outlay;
    bool exhaustive = false;
};

[[deprecated("Use searchWithLabels.")]] inline OutlayAnswer searchOutlay(const GeneralInstance& plant,
                                                                         const Constraints& terms,
                                                                         const LabelBeamPlan& plan,
                                                                         Random& random, Budget& budget) {
    LabelBeamOutcome outcome = searchWithLabels(plant, terms, plan, random, budget);
    return {std::move(outcome.plan), outcome.costs, outcome.exhaustive};
}

} // namespace taktline::engine
