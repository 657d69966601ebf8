#pragma once

#include "core/methods/bdp/Instance.h"

namespace taktline::published {

struct BdpLimits {
    /// The states kept from one stage to the next.
    std::size_t window = 1;
    /// The loads kept for each state.
    std::size_t transitions = 1;
};

struct BdpOutcome {
    std::optional<Assignment> assignment;
    /// The last station that any partial design filled.
    int stationsFilled = 0;
};

/// Bounded dynamic programming: fills station after station, and keeps the partial designs with the least
/// idle time. Among equals the first found wins, so `keys`, which put higher tasks earlier, can vary the
/// outcome.
BdpOutcome solveByBdp(const Instance& instance, BdpLimits limits, std::span<const float> keys,
                      Budget& budget);

} // namespace taktline::published
