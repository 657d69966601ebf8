#pragma once

#include "core/engine/general/CostBound.h"
#include "core/engine/mixed/Terms.h"

namespace taktline::engine {

class [[deprecated("Use CostBound.")]] Outlook : public CostBound {
public:
    using CostBound::CostBound;

    std::optional<AdditiveCosts> leastOutlay(BitView remaining, StationWindow stations) {
        return leastCosts(remaining, stations);
    }
};

} // namespace taktline::engine
