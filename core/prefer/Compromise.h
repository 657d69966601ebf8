#pragma once

#include "core/front/Result.h"

namespace taktline {

/// The place in the front of the wanted point, or else of its nearest successor. With nothing wanted it is
/// the best compromise: the point nearest to the best value of each objective, with every objective scaled
/// to the front's extent. The front must not be empty.
int nearestPoint(std::span<const FrontPoint> front, const Study& study, const std::optional<Values>& wanted);

/// The design to show to someone who has chosen none.
struct DefaultDesign {
    enum class Reason { First, UsesStationLimit, BestCompromise };

    int place = 0;
    Reason reason = Reason::First;
};

/// The first, unless that is the trivial one with everything in one station. The front must not be empty.
DefaultDesign defaultDesign(std::span<const FrontPoint> front, const Study& study);

} // namespace taktline
