#include "core/engine/copies/SlackGathering.h"

#include <cmath>

namespace taktline::engine {
namespace {

class SlackGathering {
public:
    SlackGathering(const CopyQuestion& question, Assignment start, Random& random)
        : m_question(question), m_graph(question.graph), m_stationOf(std::move(start)), m_random(random),
          m_opening(random.scaleBetween(0.2, 0.6)) {
        // An empty station lies between each two, so that one can be split.
        closeGaps(m_graph, m_stationOf);
        m_stations.resize(2 * std::ranges::max(m_stationOf) + 2,
                          {.tally = ResourceTally(question.sideCapsOf(1))});
        for (Block block = 0; block < m_graph.size(); ++block)
            put(block, 2 * m_stationOf[block]);
        for (const Filling& station : m_stations)
            m_operators += copiesFor(station.work, station.blocks.size());
    }

    std::optional<Assignment> run(std::int64_t steps, Budget& budget) {
        constexpr int batch = 1024;
        const double hottest = m_random.scaleBetween(0.01, 0.06);
        std::optional<Assignment> best;
        Score fewest = m_operators;
        for (std::int64_t step = 0; step < steps && !budget.isOver(); step += batch) {
            m_temperature = hottest * (1 - 0.9 * static_cast<double>(step) / static_cast<double>(steps));
            for (int i = 0; i < batch; ++i) {
                tryChange(m_random.below(m_graph.size()));
                if (m_operators < fewest) {
                    fewest = m_operators;
                    best = m_stationOf;
                }
            }
            budget.spend(20 * batch);
        }
        return best;
    }

private:
    struct Filling {
        std::vector<Block> blocks;
        Amount work = 0;
        ResourceTally tally;
    };

    /// One more than the most if no number will do.
    int copiesFor(Amount work, std::size_t blocks) const {
        int copies = blocks > 0 ? 1 : 0;
        while (copies <= m_question.constraints.copies.most && work > m_question.workOf(copies))
            ++copies;
        return copies;
    }

    /// The operators, less a reward for the last one's idle time that grows with its square. A single
    /// operator is saved only when nothing is left, so there the other resources count too.
    double energyOf(const Filling& station, int copies, std::optional<Block> joining = {},
                    std::optional<Block> leaving = {}) const {
        if (copies == 0)
            return 0;
        const auto change = [&](const Resource& resource) {
            return (joining ? resource.of[*joining] : 0) - (leaving ? resource.of[*leaving] : 0);
        };
        double spare =
            shareOf(m_question.workOf(copies) - station.work - change(m_graph.time), m_question.workOf(1));
        const ResourceCaps& sides = m_question.sideCapsOf(1);
        for (std::size_t i = 0; copies == 1 && i < sides.size(); ++i)
            if (sides[i].resource->addsUp() && sides[i].cap > 0)
                spare =
                    std::min(spare, shareOf(sides[i].cap - station.tally.used(i) - change(*sides[i].resource),
                                            sides[i].cap));
        return copies - (1 - m_opening) * spare * spare;
    }

    StationWindow rangeOf(Block block) const {
        StationWindow range{1, static_cast<int>(m_stations.size()) - 1};
        for (const Block before : m_graph.forward.before[block])
            range.first = std::max(range.first, m_stationOf[before]);
        for (const Block after : m_graph.forward.after[block])
            range.last = std::min(range.last, m_stationOf[after]);
        return range;
    }

    void tryChange(Block block) {
        const StationWindow range = rangeOf(block);
        const int origin = m_stationOf[block];
        const int target = range.first + m_random.below(range.last - range.first + 1);
        if (target == origin)
            return;
        const Filling& from = m_stations[origin];
        const Filling& to = m_stations[target];
        const auto drawn = static_cast<std::size_t>(m_random.below(static_cast<int>(to.blocks.size()) + 1));
        const std::optional<Block> partner =
            drawn < to.blocks.size() ? std::optional(to.blocks[drawn]) : std::nullopt;
        const Amount shifted = m_graph.time.of[block] - (partner ? m_graph.time.of[*partner] : 0);
        const std::array before{copiesFor(from.work, from.blocks.size()),
                                copiesFor(to.work, to.blocks.size())};
        const std::array after{copiesFor(from.work - shifted, from.blocks.size() - (partner ? 0 : 1)),
                               copiesFor(to.work + shifted, 1)};
        if (std::ranges::max(after) > m_question.constraints.copies.most)
            return;
        if (!to.tally.admits(block, partner))
            return;
        const double rise = energyOf(from, after[0], partner, block) +
                            energyOf(to, after[1], block, partner) - energyOf(from, before[0]) -
                            energyOf(to, before[1]);
        if (rise > 10 * m_temperature || (rise > 0 && m_random.unit() >= std::exp(-rise / m_temperature)))
            return;
        if (exchange(block, target, partner))
            m_operators += after[0] + after[1] - before[0] - before[1];
    }

    /// False, with nothing changed, if that breaks precedence, a rule or a limit.
    bool exchange(Block block, int target, std::optional<Block> partner) {
        const int origin = m_stationOf[block];
        if (partner) {
            m_stationOf[block] = target;
            const bool keepsOrder = rangeOf(*partner).contains(origin);
            m_stationOf[block] = origin;
            if (!keepsOrder)
                return false;
        }
        const auto shift = [&](int ofBlock, int ofPartner) {
            move(block, ofBlock);
            if (partner)
                move(*partner, ofPartner);
        };
        shift(target, origin);
        if (isWelcome(block) && (!partner || isWelcome(*partner)))
            return true;
        shift(origin, target);
        return false;
    }

    bool isWelcome(Block block) const {
        const Filling& station = m_stations[m_stationOf[block]];
        const auto isApart = [&](Block other) { return other != block && areApart(m_graph, block, other); };
        return station.tally.excess() == 0 &&
               (m_graph.apartGroups[block].empty() || std::ranges::none_of(station.blocks, isApart));
    }

    void move(Block block, int station) {
        Filling& origin = m_stations[m_stationOf[block]];
        std::erase(origin.blocks, block);
        origin.work -= m_graph.time.of[block];
        origin.tally.count(block, -1);
        put(block, station);
    }

    void put(Block block, int station) {
        m_stationOf[block] = station;
        m_stations[station].blocks.push_back(block);
        m_stations[station].work += m_graph.time.of[block];
        m_stations[station].tally.count(block, 1);
    }

    const CopyQuestion& m_question;
    const Graph& m_graph;
    Assignment m_stationOf;
    Random& m_random;
    /// What an operator costs who has next to nothing to do.
    double m_opening;
    double m_temperature = 0;
    std::vector<Filling> m_stations;
    Score m_operators = 0;
};

} // namespace

bool suitsSlackGathering(const CopyQuestion& question) {
    const Constraints& limits = question.constraints;
    const Graph& graph = question.graph;
    return !question.instance.isPositional() && !graph.isU && graph.products.empty() &&
           graph.machineCycles.empty() && question.workOf(1) > 0 && limits.copies.operators != unlimited &&
           limits.copies.extra == unlimited && limits.most.cost == unlimited &&
           limits.stations == graph.mostUsefulStations;
}

std::optional<Assignment> gatherSlack(const CopyQuestion& question, Assignment start, std::int64_t steps,
                                      Random& random, Budget& budget) {
    return SlackGathering(question, std::move(start), random).run(steps, budget);
}

} // namespace taktline::engine
