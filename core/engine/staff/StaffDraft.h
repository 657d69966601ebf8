#pragma once

#include "core/engine/ResourceTally.h"
#include "core/engine/staff/StaffQuestion.h"

namespace taktline::engine {

/// A design with staff that a local search changes. It may break anything but precedence, and says by how
/// much.
class StaffDraft {
public:
    /// What a station, or all together, come to.
    struct Account {
        /// The time over the target, in cycles.
        double late = 0;
        /// The squares of the cycles, likewise.
        double squares = 0;
        /// Rules broken, blocks in the wrong hands, and side resources over their limits.
        double faults = 0;
        Usage usage;
        int transfers = 0;

        void add(const Account& other, int sign);
    };

    /// The plan need not keep precedence or have every block: it is mended as far as that goes.
    StaffDraft(const StaffQuestion& question, int stations, const StaffPlan& start);

    int stationCount() const { return m_stationCount; }
    const StaffPlan& plan() const { return m_plan; }
    const Account& total() const { return m_total; }
    const Account& account(int station) const { return m_accounts[station]; }
    const std::vector<Block>& load(int station) const { return m_loads[station]; }
    /// That of station 0 is the people left over.
    const std::vector<int>& team(int station) const { return m_teams[station]; }
    /// In ticks.
    Amount longestCycle() const;

    /// Places on a unit's path count from 1. In a U they go on along the return leg.
    int pathPlace(Block block) const { return m_path[block]; }
    StationWindow reach(Block block) const;
    int stationAt(int pathPlace) const { return std::min(pathPlace, 2 * m_stationCount + 1 - pathPlace); }

    /// Changes count in the accounts only after `recount` of the stations concerned.
    void moveBlock(Block block, int pathPlace);
    void movePerson(int person, int station);
    void recount(int station) { restore(station, measure(station)); }
    void restore(int station, const Account& account);
    void aimAt(Amount cycle);

private:
    Account measure(int station) const;
    double cycleOf(int station, double& faults) const;
    double brokenRules(int station) const;

    const StaffQuestion& m_question;
    const Graph& m_graph;
    int m_stationCount;
    double m_target;
    StaffPlan m_plan;
    std::vector<int> m_path;
    std::vector<std::vector<Block>> m_loads;
    std::vector<std::vector<int>> m_teams;
    std::vector<ResourceTally> m_tallies;
    std::vector<Account> m_accounts;
    Account m_total;
    mutable std::vector<UnitIndex> m_owned;
};

} // namespace taktline::engine
