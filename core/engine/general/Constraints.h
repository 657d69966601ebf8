#pragma once

#include "core/engine/general/GeneralInstance.h"
#include "core/engine/simple/Capacity.h"

namespace taktline::engine {

/// What adds up over the stations of a design.
struct AdditiveCosts {
    Score cost = 0;
    Score moves = 0;
    /// The stations that hold a task; counted only when rebalancing.
    Score staffed = 0;

    bool within(const AdditiveCosts& limit) const {
        return cost <= limit.cost && moves <= limit.moves && staffed <= limit.staffed;
    }
    friend AdditiveCosts operator+(const AdditiveCosts& a, const AdditiveCosts& b) {
        return {a.cost + b.cost, a.moves + b.moves, a.staffed + b.staffed};
    }
    bool operator==(const AdditiveCosts&) const = default;
};

inline constexpr AdditiveCosts anyCosts{unlimited, unlimited, unlimited};

/// A question with a limit on each station and on each sum, and perhaps one sum to bring down.
struct Constraints {
    int stations = 0;
    Amount cycle = 0;
    /// The same as `cycle` unless work is parallel.
    Amount work = 0;
    Amount area = 0;
    AdditiveCosts most = anyCosts;
    /// Null if any design within the limits will do.
    Score AdditiveCosts::*lowered = nullptr;
    /// Where each block can stand.
    std::vector<StationWindow> windows;
    /// One for each of the graph's metrics.
    std::vector<Amount> ofMetrics;

    Capacity capacity() const { return {stations, work, area, ofMetrics}; }
    bool counts(Score AdditiveCosts::*sum) const { return lowered == sum || most.*sum != unlimited; }
};

} // namespace taktline::engine
