#include "core/engine/simple/Smoothing.h"

#include "core/engine/ResourceTally.h"
#include "core/engine/simple/Freedom.h"

#include <cassert>

namespace taktline::engine {
namespace {

/// A sum of squared times and one of squared areas, or a change in them.
using Squares = std::pair<double, double>;

/// An assignment with its station loads. Station 0 holds the blocks that have none yet.
class Layout {
public:
    Layout(const Graph& graph, const Capacity& capacity, Assignment assignment)
        : m_graph(graph), m_capacity(capacity), m_sideCaps(graph.sideCaps(capacity.ofMetrics)),
          m_stationOf(std::move(assignment)), m_stations(capacity.stations + 1, {ResourceTally(m_sideCaps)}),
          m_slotOf(graph.size()) {
        for (Block block = 0; block < graph.size(); ++block)
            enter(block);
    }

    const Assignment& assignment() const { return m_stationOf; }
    int stationOf(Block block) const { return m_stationOf[block]; }
    const std::vector<Block>& blocksAt(int station) const { return m_stations[station].blocks; }

    StationWindow freedom(Block block) const {
        return freedomOf(m_graph, m_stationOf, block, m_capacity.stations);
    }

    /// The change from sending `block` to the station, and `partner`, if any, from there to its place.
    Squares change(Block block, int station, std::optional<Block> partner) const {
        const Load& from = m_stations[m_stationOf[block]];
        const Load& to = m_stations[station];
        const auto time = static_cast<double>(shifted(m_graph.time, block, partner));
        const auto area = static_cast<double>(shifted(m_graph.area, block, partner));
        return {2 * time * (static_cast<double>(to.time - from.time) + time),
                2 * area * (static_cast<double>(to.area - from.area) + area)};
    }

    /// The station must lie within the block's freedom.
    bool allows(Block block, int station, std::optional<Block> partner) const {
        const int origin = m_stationOf[block];
        const Amount time = shifted(m_graph.time, block, partner);
        const Amount area = shifted(m_graph.area, block, partner);
        if (!m_graph.suits(block, station) || m_stations[station].time + time > m_capacity.time ||
            m_stations[station].area + area > m_capacity.area || meetsApart(block, station, partner) ||
            !m_stations[station].sides.admits(block, partner))
            return false;
        if (!partner)
            return true;
        const std::vector<Block>& linked =
            (station > origin ? m_graph.forward : m_graph.backward).after[block];
        return m_stations[origin].time - time <= m_capacity.time &&
               m_stations[origin].area - area <= m_capacity.area && freedom(*partner).contains(origin) &&
               m_graph.suits(*partner, origin) && std::ranges::find(linked, *partner) == linked.end() &&
               !meetsApart(*partner, origin, block) && m_stations[origin].sides.admits(*partner, block);
    }

    void apply(Block block, int station, std::optional<Block> partner = std::nullopt) {
        if (partner)
            apply(*partner, m_stationOf[block]);
        leave(block);
        m_stationOf[block] = station;
        enter(block);
    }

    /// For a placed block and a change that `allows` has passed.
    void applyChecked(Block block, int station, std::optional<Block> partner) {
#ifndef NDEBUG
        const int origin = m_stationOf[block];
        const double predicted = squares().first + change(block, station, partner).first;
#endif
        apply(block, station, partner);
        assert(std::abs(squares().first - predicted) <= 1e-9 * (1 + predicted));
        assert(fits(origin) && fits(station));
    }

    bool fits(int station) const {
        const Load& load = m_stations[station];
        return load.time <= m_capacity.time && load.area <= m_capacity.area && load.sides.excess() == 0;
    }

    Squares squares() const {
        Squares sum;
        for (int station = 1; station <= m_capacity.stations; ++station) {
            sum.first += std::pow(static_cast<double>(m_stations[station].time), 2);
            sum.second += std::pow(static_cast<double>(m_stations[station].area), 2);
        }
        return sum;
    }

private:
    struct Load {
        ResourceTally sides;
        std::vector<Block> blocks;
        Amount time = 0;
        Amount area = 0;
    };

    static Amount shifted(const Resource& resource, Block block, std::optional<Block> partner) {
        return resource.of[block] - (partner ? resource.of[*partner] : 0);
    }

    bool meetsApart(Block block, int station, std::optional<Block> leaving) const {
        return !m_graph.apartGroups[block].empty() &&
               std::ranges::any_of(blocksAt(station), [&](Block other) {
                   return other != leaving && areApart(m_graph, block, other);
               });
    }

    void enter(Block block) {
        Load& load = m_stations[m_stationOf[block]];
        m_slotOf[block] = load.blocks.size();
        load.blocks.push_back(block);
        load.time += m_graph.time.of[block];
        load.area += m_graph.area.of[block];
        load.sides.count(block, 1);
    }

    void leave(Block block) {
        Load& load = m_stations[m_stationOf[block]];
        m_slotOf[load.blocks.back()] = m_slotOf[block];
        load.blocks[m_slotOf[block]] = load.blocks.back();
        load.blocks.pop_back();
        load.time -= m_graph.time.of[block];
        load.area -= m_graph.area.of[block];
        load.sides.count(block, -1);
    }

    const Graph& m_graph;
    Capacity m_capacity;
    ResourceCaps m_sideCaps;
    Assignment m_stationOf;
    std::vector<Load> m_stations;
    std::vector<std::size_t> m_slotOf;
};

/// Applies the first move or swap of the block that helps.
bool improve(Layout& layout, Block block, Budget& budget) {
    constexpr int farthest = 12;
    constexpr std::size_t mostPartners = 16;
    const int origin = layout.stationOf(block);
    const StationWindow freedom = layout.freedom(block);
    const auto tryChange = [&](int station, std::optional<Block> partner) {
        const bool helps =
            layout.change(block, station, partner) < Squares() && layout.allows(block, station, partner);
        if (helps)
            layout.applyChecked(block, station, partner);
        return helps;
    };
    budget.spend(3);
    for (int station = std::min(freedom.last, origin + farthest);
         station >= std::max(freedom.first, origin - farthest); --station) {
        if (station == origin)
            continue;
        if (tryChange(station, std::nullopt))
            return true;
        const std::vector<Block>& partners = layout.blocksAt(station);
        const std::size_t tries = std::min(partners.size(), mostPartners);
        budget.spend(1 + tries);
        for (std::size_t i = 0; i < tries; ++i)
            if (tryChange(station, partners[(block + i) % partners.size()]))
                return true;
    }
    return false;
}

class ExactSmoothing {
public:
    ExactSmoothing(const Graph& graph, const Capacity& capacity, Assignment& best, Budget& budget)
        : m_layout(graph, capacity, Assignment(graph.size())), m_best(best),
          m_bestSquares(Layout(graph, capacity, best).squares()), m_budget(budget) {}

    void place(Block block) {
        const Squares squares = m_layout.squares();
        if (--m_nodesLeft < 0 || !m_budget.spend(10) || squares >= m_bestSquares)
            return;
        if (block == std::ssize(m_best)) {
            m_best = m_layout.assignment();
            m_bestSquares = squares;
            return;
        }
        const StationWindow freedom = m_layout.freedom(block);
        for (int station = freedom.first; station <= freedom.last && m_nodesLeft > 0; ++station) {
            if (!m_layout.allows(block, station, std::nullopt))
                continue;
            m_layout.apply(block, station);
            place(block + 1);
            m_layout.apply(block, 0);
        }
    }

private:
    Layout m_layout;
    Assignment& m_best;
    Squares m_bestSquares;
    Budget& m_budget;
    int m_nodesLeft = 200'000;
};

} // namespace

void smoothByDescent(const Graph& graph, const Capacity& capacity, Assignment& assignment, Budget& budget) {
    const int mostPasses = graph.size() <= 300 ? 40 : 6;
    Layout layout(graph, capacity, std::move(assignment));
    bool improved = true;
    for (int pass = 0; improved && pass < mostPasses; ++pass) {
        improved = false;
        for (int place = 0; place < graph.size(); ++place)
            improved |= improve(
                layout, graph.inOrder(pass % 2 == 0 ? Direction::Backward : Direction::Forward, place),
                budget);
    }
    assignment = layout.assignment();
}

void smoothByAnnealing(const Graph& graph, const Capacity& capacity, Assignment& assignment,
                       std::uint64_t moves, Random& random, Budget& budget) {
    constexpr int rounds = 32;
    Layout layout(graph, capacity, assignment);
    Squares best = layout.squares();
    const double meanTime = static_cast<double>(graph.time.total) / capacity.stations;
    const double variance = best.first / capacity.stations - meanTime * meanTime;
    double temperature = 2 * std::max(variance, 0.0);
    for (int round = 0; round < rounds && budget.spend(5 * moves / rounds); ++round, temperature *= 0.85) {
        for (std::uint64_t move = 0; move < moves / rounds; ++move) {
            const Block block = random.below(graph.size());
            const StationWindow freedom = layout.freedom(block);
            if (freedom.first == freedom.last)
                continue;
            int station = freedom.first + random.below(freedom.last - freedom.first);
            station += static_cast<int>(station >= layout.stationOf(block));
            const std::vector<Block>& others = layout.blocksAt(station);
            const std::size_t pick = random.below(static_cast<int>(others.size() * 3 / 2) + 1);
            const std::optional<Block> partner =
                pick < others.size() ? std::optional(others[pick]) : std::nullopt;
            const Squares change = layout.change(block, station, partner);
            const bool accepted =
                change <= Squares() ||
                (change.first < 8 * temperature && change.first < -temperature * std::log(random.unit()));
            if (accepted && layout.allows(block, station, partner))
                layout.applyChecked(block, station, partner);
        }
        if (layout.squares() < best) {
            best = layout.squares();
            assignment = layout.assignment();
        }
    }
    smoothByDescent(graph, capacity, assignment, budget);
}

void smoothExactly(const Graph& graph, const Capacity& capacity, Assignment& assignment, Budget& budget) {
    ExactSmoothing(graph, capacity, assignment, budget).place(0);
}

} // namespace taktline::engine
