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

/// How often a station may stand, and what each copy may take.
struct CopyLimits {
    int most = 1;
    /// In fine ticks.
    std::int64_t cycle = 0;
    /// In ticks.
    std::int64_t productCap = 0;
    /// The same cycle time in ticks, which for a machine's sake may exceed all the work.
    std::int64_t machineCycle = 0;
    Score operators = unlimited;
    Score extra = unlimited;

    Amount workOf(const Graph& graph, int copies) const { return copies * cycle / graph.time.step; }
    /// Whether that many copies keep up with the block's machines.
    bool keepUp(const Graph& graph, Block block, int copies) const {
        return graph.machineCycles.empty() || graph.machineCycles[block] <= copies * machineCycle;
    }
    /// Copies share the products' times, and no other side resource.
    ResourceCaps sideCapsOf(const Graph& graph, std::span<const Amount> ofMetrics, int copies) const {
        ResourceCaps caps = graph.sideCaps(ofMetrics);
        for (std::size_t i = 0; copies > 1 && i < graph.products.size(); ++i)
            caps[i].cap = copies * productCap / caps[i].resource->step;
        return caps;
    }
    bool operator==(const CopyLimits&) const = default;
};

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
    /// With copies, `work` is that of a station with the most.
    CopyLimits copies;
    /// The stations that must have work. A search that ignores it relaxes the question.
    int leastStaffed = 0;

    Capacity capacity() const { return {stations, work, area, ofMetrics}; }
    bool counts(Score AdditiveCosts::*sum) const { return lowered == sum || most.*sum != unlimited; }
};

} // namespace taktline::engine
