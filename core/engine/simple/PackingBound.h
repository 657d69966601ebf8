#pragma once

#include "core/engine/Graph.h"

namespace taktline::engine {

/// Weights for the blocks such that no station's load weighs more than `capacity`.
/// The weight still to be placed then bounds the stations still needed.
struct PackingBound {
    std::vector<Amount> of;
    Amount capacity = 1;

    /// The stations that all blocks need, as a fraction.
    double need() const;
    bool exceeds(int stations) const;
};

/// The strongest few bin-packing bounds (dual feasible functions) for these sizes, strongest first.
/// No size may exceed `capacity`.
std::vector<PackingBound> dualFeasibleBounds(const std::vector<Amount>& sizes, Amount capacity);

} // namespace taktline::engine
