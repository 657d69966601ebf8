#pragma once

#include "core/engine/Budget.h"
#include "core/engine/simple/Capacity.h"
#include "core/engine/simple/PackingBound.h"

namespace taktline::engine {

/// A capacity together with all that follows from it before any search.
/// Exactly the same assignments fit the raised sizes as the true ones.
struct FitQuestion {
    /// What is impossible here is so for a problem with these, if the capacity's time is that of a station's
    /// whole work. A feature that lets a station do more must not be among them.
    static constexpr Features relaxes =
        stationRestrictions | lineMetrics |
        Features{Feature::Rebalancing, Feature::ParallelWork, Feature::MachineFloor};

    FitQuestion(const Graph& source, Capacity given, Budget& budget);

    /// The first station that may take the block, counted from the end where the direction starts.
    int earliest(Direction direction, Block block) const {
        return direction == Direction::Forward ? fromStart[block] : fromEnd[block];
    }
    int latest(Direction direction, Block block) const {
        return capacity.stations + 1 - (direction == Direction::Forward ? fromEnd[block] : fromStart[block]);
    }
    StationWindow window(Block block) const { return {fromStart[block], latest(Direction::Forward, block)}; }
    /// False only if no design puts these two different blocks in one station.
    bool canShare(Block first, Block second) const;
    /// Whether Jackson's rule lets the block take the place of the other, given that it has all the other's
    /// followers. Between equals a fixed order decides, or each would give way to the other.
    bool outranks(Direction direction, Block block, Block other) const;
    /// Keeps the strongest bounds, and notes if this one refutes the question.
    void addBound(PackingBound bound);

    static constexpr std::size_t mostBounds = 6;

    const Graph& graph;
    Capacity capacity;
    /// Each raised by the room that no other blocks could fill beside it.
    std::vector<Amount> time;
    /// All zero if the area cannot bind.
    std::vector<Amount> area;
    bool areaBinds = false;
    std::vector<int> fromStart;
    std::vector<int> fromEnd;
    /// Strongest first.
    std::vector<PackingBound> bounds;
    /// A bound shows that no assignment fits.
    bool impossible = false;
    ResourceCaps sideCaps;
};

/// The bounds that need only one pass over the blocks. They can only relax as the capacity grows.
bool isPlainlyImpossible(const Graph& graph, const Capacity& capacity);

} // namespace taktline::engine
