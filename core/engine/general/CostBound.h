#pragma once

#include "core/engine/general/Constraints.h"

namespace taktline::engine {

/// Bounds on what the blocks that remain must still cost.
class CostBound {
public:
    static constexpr Features handles =
        stationRestrictions | lineMetrics |
        Features{Feature::Rebalancing, Feature::ParallelWork, Feature::MachineFloor};

    CostBound(const GeneralInstance& instance, const Constraints& constraints);

    /// The least costs with which the blocks can fill these stations; nothing if they cannot fit.
    std::optional<AdditiveCosts> leastCosts(BitView remaining, StationWindow stations);
    /// About the steps that one call takes.
    std::uint64_t steps() const { return m_steps; }

private:
    bool isInstalledIn(UnitIndex unit, StationWindow stations) const {
        return installedIn(unit, stations) > 0;
    }
    int installedIn(UnitIndex unit, StationWindow stations) const;
    Score leastCost(UnitIndex unit, BitView remaining, StationWindow stations) const;

    const GeneralInstance& m_instance;
    const Constraints& m_constraints;
    /// For each unit, its users by their last station, with the time for which each keeps it busy.
    std::vector<std::vector<std::pair<Block, Amount>>> m_users;
    /// For each unit and station, how many are installed up to there.
    std::vector<std::vector<int>> m_installedUpTo;
    std::vector<Amount> m_heldTime;
    std::uint64_t m_steps = 0;
};

} // namespace taktline::engine
