#include "core/engine/copies/CopySmoothing.h"

#include "core/model/Legs.h"

namespace taktline::engine {
namespace {

class CopySmoothing {
public:
    CopySmoothing(const CopyQuestion& question, Assignment& assignment, Budget& budget)
        : m_question(question), m_graph(question.graph), m_stationOf(assignment), m_budget(budget),
          m_stations(std::ranges::max(assignment) + 1), m_legs(m_graph.size()) {
        for (Block block = 0; block < m_graph.size(); ++block) {
            m_stations[assignment[block]].blocks.push_back(block);
            m_stations[assignment[block]].work += m_graph.time.of[block];
            if (m_graph.isU)
                settleLeg(block, false);
        }
        for (int station = 1; station < std::ssize(m_stations); ++station)
            m_stations[station].copies = question.copiesFor(m_stations[station].blocks, station).value();
    }

    void run() {
        constexpr int mostPasses = 20;
        bool improved = true;
        for (int pass = 0; improved && pass < mostPasses && !m_budget.isOver(); ++pass) {
            improved = false;
            for (Block block = 0; block < m_graph.size(); ++block)
                improved |= improve(block);
        }
    }

private:
    struct Filled {
        std::vector<Block> blocks;
        Amount work = 0;
        int copies = 1;

        double squares(Amount added) const { return std::pow(static_cast<double>(work + added), 2) / copies; }
    };

    int placeOf(Block block) const { return placeOnPath(m_stationOf[block], m_legs[block]); }

    /// Puts the block on the first leg that keeps it behind its predecessors. False if there is none, or
    /// if that is behind a follower.
    bool settleLeg(Block block, bool mindsFollowers = true) {
        const auto isBefore = [&](Block other) { return placeOf(other) <= placeOf(block); };
        const auto isBehind = [&](Block other) { return placeOf(other) >= placeOf(block); };
        m_legs[block] = Leg::Entry;
        if (m_graph.isU && !std::ranges::all_of(m_graph.forward.before[block], isBefore))
            m_legs[block] = Leg::Return;
        return std::ranges::all_of(m_graph.forward.before[block], isBefore) &&
               (!mindsFollowers || std::ranges::all_of(m_graph.forward.after[block], isBehind));
    }

    bool improve(Block block) {
        constexpr int farthest = 8;
        const int origin = m_stationOf[block];
        for (int station = std::max(1, origin - farthest);
             station <= origin + farthest && station < std::ssize(m_stations); ++station) {
            const std::vector<Block>& partners = m_stations[station].blocks;
            m_budget.spend(2 + partners.size());
            if (station == origin || partners.empty())
                continue;
            if (m_stations[origin].blocks.size() > 1 && tryChange(block, station, std::nullopt))
                return true;
            if (std::ranges::any_of(partners,
                                    [&](Block partner) { return tryChange(block, station, partner); }))
                return true;
        }
        return false;
    }

    bool tryChange(Block block, int station, std::optional<Block> partner) {
        const int origin = m_stationOf[block];
        Filled& from = m_stations[origin];
        Filled& to = m_stations[station];
        const Amount shifted = m_graph.time.of[block] - (partner ? m_graph.time.of[*partner] : 0);
        if (from.squares(-shifted) + to.squares(shifted) >= (from.squares(0) + to.squares(0)) * (1 - 1e-12))
            return false;
        if (m_graph.togetherGroup[block] >= 0 || (partner && m_graph.togetherGroup[*partner] >= 0))
            return false;
        const std::pair legsBefore(m_legs[block], m_legs[partner.value_or(block)]);
        const auto assign = [&](int ofBlock, int ofPartner) {
            m_stationOf[block] = ofBlock;
            if (partner)
                m_stationOf[*partner] = ofPartner;
        };
        assign(station, origin);
        if (settleLeg(block) && (!partner || settleLeg(*partner))) {
            m_budget.spend(60);
            Filled left = exchanged(from, block, partner);
            Filled joined = exchanged(to, partner, block);
            if (fits(left, origin) && fits(joined, station) &&
                (costsOf(left, origin) + costsOf(joined, station))
                    .within(costsOf(from, origin) + costsOf(to, station))) {
                from = std::move(left);
                to = std::move(joined);
                return true;
            }
        }
        assign(origin, station);
        std::tie(m_legs[block], m_legs[partner.value_or(block)]) = legsBefore;
        return false;
    }

    Filled exchanged(Filled station, std::optional<Block> leaving, std::optional<Block> joining) const {
        if (leaving && std::erase(station.blocks, *leaving) > 0)
            station.work -= m_graph.time.of[*leaving];
        if (joining)
            station.work += m_graph.time.of[station.blocks.emplace_back(*joining)];
        return station;
    }

    bool fits(const Filled& filled, int station) const {
        return m_question.copiesFor(filled.blocks, station).value_or(filled.copies + 1) <= filled.copies;
    }
    AdditiveCosts costsOf(const Filled& filled, int station) const {
        return m_question.costsOf(filled.blocks, station, filled.copies);
    }

    const CopyQuestion& m_question;
    const Graph& m_graph;
    Assignment& m_stationOf;
    Budget& m_budget;
    std::vector<Filled> m_stations;
    std::vector<Leg> m_legs;
};

} // namespace

void smoothCopies(const CopyQuestion& question, Assignment& assignment, Budget& budget) {
    CopySmoothing(question, assignment, budget).run();
}

} // namespace taktline::engine
