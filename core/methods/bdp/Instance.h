#pragma once

#include "core/methods/common/Trial.h"

namespace taktline::published {

using Pair = std::pair<Block, Block>;

/// A line to fit into some stations at a cycle time, with pairs of tasks that may not share one, as seen from
/// one end. Making it applies the bounds and the reduction rules until they change nothing.
class Instance {
public:
    /// The line's apart rules join the given pairs.
    Instance(const Graph& source, engine::Direction towards, int stationCount, Amount cycleTime,
             std::span<const Pair> pairs, Budget& budget);

    /// LB3's weight of a task in sixths of a station.
    int sixths(Block task) const;

    const Graph& graph;
    const engine::Direction direction;
    const int stations;
    const Amount cycle;
    /// Each raised by the idle time that no load with it avoids.
    std::vector<Amount> time;
    /// The pairs that were given, both ways round. Times and stations keep the other incompatible ones apart.
    Links rivals;
    std::vector<int> earliest;
    std::vector<int> latest;
    /// Tasks of which no two can share a station.
    std::vector<Block> clique;
    /// A bound shows that the stations do not suffice.
    bool impossible = false;

private:
    /// For each task, the stations that it and all behind it need. Also applies LB4.
    std::vector<int> stationsBehind(engine::Direction towards, Budget& budget);
    void separate(Block first, Block second);
    bool findIncompatibilities();
    bool raiseTimes(Budget& budget);
    void applyPackingBounds();
    void applyCliqueBound();

    engine::BitRows m_incompatible;
};

} // namespace taktline::published
