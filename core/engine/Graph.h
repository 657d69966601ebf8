#pragma once

#include "core/engine/Bits.h"
#include "core/model/CheckedLine.h"
#include "core/model/Design.h"

namespace taktline::engine {

/// A time or an area, in the largest step that divides every task's.
using Amount = std::int64_t;
/// Tasks that must share a station, most often a single one. Numbered so that predecessors come first.
using Block = int;
/// Each block's station, counted from 1.
using Assignment = std::vector<int>;

constexpr Amount divideUp(Amount amount, Amount divisor) {
    return (amount + divisor - 1) / divisor;
}

/// 0 if there is no whole.
constexpr double shareOf(Amount part, Amount whole) {
    return whole == 0 ? 0 : static_cast<double>(part) / static_cast<double>(whole);
}

/// Time or area: something that each block uses and each station has a limited amount of.
struct Resource {
    std::vector<Amount> of;
    Amount total = 0;
    Amount largest = 0;
    /// One `Amount` is `step` / `scale` ticks of a `Decimal`; see `ExactTimes`.
    std::int64_t step = 1;
    std::int64_t scale = 1;

    /// The least limit, in ticks, that this amount keeps.
    std::int64_t ticksOf(Amount amount) const { return divideUp(amount * step, scale); }
    /// The largest amount that keeps a limit of these ticks.
    Amount within(std::int64_t ticks) const {
        return std::min(ticks, std::numeric_limits<std::int64_t>::max() / scale) * scale / step;
    }
    /// The ticks of every amount are a multiple of this.
    std::int64_t tickStep() const { return scale == 1 ? step : 1; }
};

/// A product whose time at a station the study caps.
struct CappedProduct {
    Resource time;
    Amount cap = 0;
    /// Its place in the line's list.
    int index = 0;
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
    int numberOf(int station) const { return stationNumbers.empty() ? station : stationNumbers[station - 1]; }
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
};

/// Whether an apart rule keeps two different blocks from sharing a station.
bool areApart(const Graph& graph, Block first, Block second);

/// Renumbers the stations so that none is empty, as far as the station rules allow.
void closeGaps(const Graph& graph, Assignment& assignment);

} // namespace taktline::engine
