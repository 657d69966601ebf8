#pragma once

#include "core/engine/ResourceTally.h"

#include <algorithm>

namespace taktline::engine {

/// What a line may use: the question "do these stations suffice at this takt and this area?".
struct Capacity {
    int stations = 0;
    Amount time = 0;
    Amount area = 0;
    /// One for each of the graph's metrics.
    std::vector<Amount> ofMetrics;

    /// Time, area and the side resources.
    ResourceCaps caps(const Graph& graph) const {
        ResourceCaps all = graph.sideCaps(ofMetrics);
        all.insert(all.begin(), {{&graph.time, time}, {&graph.area, area}});
        return all;
    }

    auto operator<=>(const Capacity&) const = default;
};

/// The least capacity that holds the assignment.
inline Capacity capacityUsed(const Graph& graph, const Assignment& assignment) {
    const int stations = std::ranges::max(assignment);
    std::vector<Amount> time(stations + 1);
    std::vector<Amount> area(stations + 1);
    for (Block block = 0; block < graph.size(); ++block) {
        time[assignment[block]] += graph.time.of[block];
        area[assignment[block]] += graph.area.of[block];
    }
    return {stations, std::ranges::max(time), std::ranges::max(area), metricsUsed(graph, assignment)};
}

} // namespace taktline::engine
