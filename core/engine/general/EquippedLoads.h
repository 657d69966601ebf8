#pragma once

#include "core/engine/ResourceTally.h"
#include "core/engine/general/Constraints.h"
#include "core/engine/general/Timetable.h"

#include <functional>

namespace taktline::engine {

/// Lists the loads for one station when costs matter. It chooses what to buy as it goes, and a load need
/// only be maximal among the blocks that it could take at no cost. Under parallel work it lists all.
class EquippedLoads {
public:
    using Sink = std::function<void(std::span<const Block> load, AdditiveCosts costs, Amount work)>;

    static constexpr std::int64_t mostTimetableSteps = 20'000;

    /// `urgency` orders the blocks that the loads try first.
    EquippedLoads(const GeneralInstance& instance, const Constraints& constraints, Direction direction,
                  const std::vector<double>& urgency);

    /// `open` are the stations not yet filled. No load with costs beyond `allowed` is listed.
    /// Takes its steps off `stepsLeft`; false if it may have missed a load.
    bool enumerate(BitView remaining, StationWindow open, AdditiveCosts allowed, std::int64_t& stepsLeft,
                   const Sink& sink, Budget& budget);

private:
    using Set = Mask<2>;
    static constexpr int mostCandidates = 128;

    struct Item {
        Block block;
        Amount time;
        Amount area;
        Amount head;
        int moves;
        /// Taking it now can make nothing worse, once its equipment is there.
        bool harmless;
        Set behind;
    };

    struct Branch {
        Set open;
        Set load;
        /// Harmless blocks that were passed over.
        Set skipped;
        Amount idle;
        Amount openTime;
        Amount mostIdle;
        Amount spare;
        AdditiveCosts costs;
    };

    std::optional<Branch> gather(BitView remaining, StationWindow open);
    void admit(Block block, Amount head, StationWindow later);
    bool fits(const Branch& branch, int place) const;
    /// False if that closes a block which is due.
    bool close(Branch& branch, const Set& places) const;
    void visit(Branch branch);
    void buy(Branch branch, UnitIndex unit);
    void take(Branch branch, int place);
    void finish(const Branch& branch);

    const GeneralInstance& m_instance;
    const Graph& m_graph;
    const Constraints& m_constraints;
    Direction m_direction;
    /// Predecessors first.
    std::vector<Block> m_order;
    Timetable m_timetable;
    ResourceCaps m_sideCaps;
    ResourceTally m_tally;

    int m_station = 0;
    AdditiveCosts m_allowed;
    const Sink* m_sink = nullptr;
    Budget* m_budget = nullptr;
    std::int64_t m_stepsLeft = 0;
    bool m_complete = true;
    std::vector<Item> m_items;
    std::vector<int> m_placeOf;
    Set m_due;
    std::vector<Set> m_users;
    std::vector<Set> m_usersAndFollowers;
    std::vector<bool> m_owned;
    std::vector<UnitIndex> m_bought;
    std::vector<Amount> m_heldTime;
    std::vector<Block> m_load;
};

} // namespace taktline::engine
