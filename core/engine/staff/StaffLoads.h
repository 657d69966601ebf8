#pragma once

#include "core/engine/Budget.h"
#include "core/engine/ResourceTally.h"
#include "core/engine/staff/StaffQuestion.h"
#include "core/engine/stages/StationDraft.h"

namespace taktline::engine {

/// Lists who could stand at the next station, and with which load. It follows Borba and Ritt 2014 in judging
/// a partial design by the least times of the remaining blocks among the people left, here at `StaffPrices`.
class StaffLoads : public LoadLister {
public:
    StaffLoads(const StaffQuestion& question, Direction direction, Random& random, Budget& budget);

    void open(BitView remaining, const Usage& before) override;
    bool restFitsAfter(const Usage& usage) const override { return m_question.placesAfter(usage) > 0; }
    bool list(const Sink& sink, std::int64_t& stepsLeft, bool wantsAll) override;
    void wantMoreThan(double merit) override { m_meritWanted = merit; }

private:
    /// Time at its price, in cycles: `sure` is a bound, and `likely` only steers.
    struct Worth {
        double sure = 0;
        double likely = 0;
    };
    /// The lowest costs of a block among the people left, and who has them.
    struct Offers {
        static constexpr int count = 5;
        std::array<double, count> costs;
        std::array<int, count> people;
        /// To a team that has none of them.
        Worth worth;
    };

    bool isLeft(int person) const { return testBit(m_state, m_graph.size() + person); }
    bool mayJoin(int person) const;
    double spareTime(const Usage& usage) const;
    Worth worthToOthers(Block block) const;
    void collectTeams(std::size_t firstLeft, std::size_t most);
    void drawTeams(std::size_t count);
    void listForTeam();
    bool isWithinReach(Block block);

    bool fits(Block block) const;
    bool isPromising(Worth hope) const;
    void visit(std::size_t first, Worth hope);
    void offer();
    void count(Block block, int sign);

    const StaffQuestion& m_question;
    const Graph& m_graph;
    const Roster& m_roster;
    Direction m_direction;
    Random& m_random;
    Budget& m_budget;
    std::vector<double> m_prices;
    /// By person, then by block.
    std::vector<std::vector<double>> m_costs;
    /// How likely it is that a block does not get its cheapest person, or the next after that.
    double m_doubt;
    /// No other choice is taken to cost more than this.
    double m_dearest;
    /// For each block, a factor near 1 that makes one search differ from another.
    std::vector<double> m_weights;
    StationDraft m_draft;
    ResourceTally m_tally;

    std::vector<Word> m_state;
    std::vector<Word> m_remainingSet;
    /// Predecessors first.
    std::vector<Block> m_remaining;
    /// The dearest first.
    std::vector<int> m_left;
    std::vector<Offers> m_offers;
    std::vector<Amount> m_sideLeft;
    /// The likely time to spare before the station.
    double m_slackBefore = 0;
    double m_meritWanted = -std::numeric_limits<double>::infinity();

    const Sink* m_sink = nullptr;
    std::vector<std::vector<int>> m_teams;
    std::vector<int> m_team;
    /// For each block: what the rest is spared if the team takes it, and that less the team's own cost.
    std::vector<Worth> m_relief;
    std::vector<Worth> m_gain;
    std::vector<Amount> m_reach;
    /// After the station, with an empty load.
    Worth m_slack;
    /// One for each of the team.
    std::vector<Amount> m_work;
    std::int64_t m_stepsLeft = 0;
};

} // namespace taktline::engine
