#pragma once

#include "core/engine/Bits.h"
#include "core/engine/Resource.h"
#include "core/model/CheckedLine.h"
#include "core/model/Design.h"
#include "core/model/Problem.h"

namespace taktline::engine {

/// A product whose time at a station the study caps.
struct CappedProduct {
    Resource time;
    Amount cap = 0;
    /// Its place in the line's list.
    int index = 0;
};

/// A metric with a demand that the study involves.
struct MetricResource {
    Objective objective;
    Resource resource;
};

enum class Direction { Forward, Backward };

/// The precedence graph as seen when filling stations from one end of the line.
struct Flow {
    Links before;
    Links after;
    /// Every block that must come after a block. Empty on very large lines, like `substitutes`.
    BitRows behind;
    /// For a block, the others that have at least all its followers, where no rule binds either.
    BitRows substitutes;
    /// The time of a block and all behind it; without `behind`, of its longest chain.
    std::vector<Amount> workBehind;
    std::vector<int> countBehind;
};

/// The line reduced to what the searches need. Immutable, and shared by all threads.
struct Graph {
    /// When rebalancing, the graph's stations are the working ones of the current line, counted from 1.
    explicit Graph(const CheckedLine& line, bool rebalance = false,
                   std::optional<Decimal> productCap = std::nullopt);
    explicit Graph(const Problem& problem);

    int size() const { return static_cast<int>(tasks.size()); }
    bool hasClosure() const { return !forward.behind.empty(); }
    const Flow& flow(Direction direction) const {
        return direction == Direction::Forward ? forward : backward;
    }
    const Flow& against(Direction direction) const {
        return direction == Direction::Forward ? backward : forward;
    }
    /// The block at this place when predecessors, as the direction sees them, come first.
    Block inOrder(Direction direction, int place) const {
        return direction == Direction::Forward ? place : size() - 1 - place;
    }
    /// Whether the only-at rules allow it. The window is not looked at.
    bool suits(Block block, int station) const {
        return onlyAt[block].empty() || std::ranges::binary_search(onlyAt[block], station);
    }
    /// Whether no rule keeps it from another block or from a station.
    bool isUnruled(Block block) const {
        return apartGroups[block].empty() && windows[block] == StationWindow();
    }
    int numberOf(int station) const { return stationNumbers.empty() ? station : stationNumbers[station - 1]; }
    /// Null unless the objective is the most that a station uses of a resource.
    const Resource* resourceOf(Objective objective) const;
    /// The *side resources*, those besides time and area, that these amounts of the `metrics` make scarce.
    ResourceCaps sideCaps(std::span<const Amount> ofMetrics) const;
    Design design(const CheckedLine& line, const Assignment& assignment) const;
    Assignment assignment(const Design& design) const;

    std::vector<std::vector<TaskIndex>> tasks;
    std::vector<Block> blockOf;
    Resource time;
    Resource area;
    /// Only those that could exceed the cap.
    std::vector<CappedProduct> products;
    Flow forward;
    Flow backward;
    /// For each block, the apart groups that it belongs to; twice if two of its tasks do.
    std::vector<std::vector<int>> apartGroups;
    std::vector<std::vector<Block>> apartMembers;
    /// When rebalancing, the number in the current line of each of the graph's stations; otherwise empty.
    std::vector<int> stationNumbers;
    /// What the station rules allow, passed on along precedence.
    std::vector<StationWindow> windows;
    bool hasWindows = false;
    /// More stations than this never help.
    int mostUsefulStations = 0;
    std::vector<MetricResource> metrics;
    /// For each block, the only stations that may take it, sorted; empty if all of its window may.
    std::vector<std::vector<int>> onlyAt;
    /// For each block, in ticks; see `machineCycleOf`. Empty on a line without machine times.
    std::vector<std::int64_t> machineCycles;
    /// Then a block may stand later than its followers, on the way back, so windows are not passed on.
    bool isU = false;
    /// In a U and with crews every block is one task. These disjoint groups of them must share a station.
    std::vector<std::vector<Block>> togetherMembers;
    /// For each block, its place in `togetherMembers`, or -1.
    std::vector<int> togetherGroup;

private:
    Graph(const CheckedLine& line, const Study& study, std::optional<Decimal> productCap);
};

/// The same blocks without precedence and together rules. What does not fit these stations fits no U.
Graph withoutLinks(Graph graph);

/// Whether an apart rule keeps two different blocks from sharing a station.
bool areApart(const Graph& graph, Block first, Block second);

/// Renumbers the stations so that none is empty, as far as the station rules allow.
void closeGaps(const Graph& graph, Assignment& assignment);

} // namespace taktline::engine
