#pragma once

#include "core/engine/Random.h"
#include "core/engine/ResourceTally.h"
#include "core/engine/general/Constraints.h"
#include "core/engine/general/ListSchedule.h"

#include <memory>

namespace taktline::engine {

/// A design under change, which always keeps precedence and the windows but may exceed the other constraints.
/// A trial is some `shift`s, then `retime`, then `keep` or `undo`.
class DraftDesign {
public:
    struct Totals {
        AdditiveCosts costs;
        /// The cost with a discount on units that few blocks need, which rewards the first steps to freeing
        /// one.
        double easedCost = 0;
        /// By how much the stations exceed the constraints, in all.
        Amount excessWork = 0;
        Amount excessArea = 0;
        /// Of the side resources, in ticks.
        Amount excessOnSides = 0;
        Amount overrun = 0;
        /// Of apart and only-at rules.
        int apartBreaches = 0;
        /// The sum of squared station times.
        double squares = 0;

        bool stationsFit() const {
            return excessWork == 0 && excessArea == 0 && excessOnSides == 0 && overrun == 0 &&
                   apartBreaches == 0;
        }
    };

    /// The start must keep precedence and the windows.
    DraftDesign(const GeneralInstance& instance, const Constraints& constraints, const Plan& start);

    const Totals& totals() const { return m_totals; }
    int stationOf(Block block) const { return m_stationOf[block]; }
    const std::vector<Block>& blocksAt(int station) const { return m_stations[station].blocks; }
    Plan plan();
    Scores scores() const;

    /// Sends the block to the station, along with those that precedence drags there. False if they are too
    /// many.
    bool shift(Block block, int station);
    /// With parallel work, times the stations that the shifts touched; until then they count as not overrun.
    /// False if that failed.
    bool retime(Random& random);
    void keep();
    void undo();

private:
    struct Load {
        ResourceTally sides;
        std::vector<Block> blocks;
        Amount work = 0;
        Amount area = 0;
        /// With parallel work.
        std::vector<TaskIndex> list;
        ListSchedule::Timing timing;
        bool touched = false;
    };
    struct Move {
        Block block;
        int from;
    };
    struct SavedList {
        int station = 0;
        std::vector<TaskIndex> list;
        ListSchedule::Timing timing;
    };

    /// Whether the totals that the shifts have carried along are those of a fresh count.
    bool hasTrueTotals();
    void forgetTrial();
    void count(Block block, int sign);
    void enter(Block block, int station);
    void leave(Block block);
    void touch(int station);
    void setTiming(int station, ListSchedule::Timing timing);

    const GeneralInstance& m_instance;
    const Graph& m_graph;
    const Constraints& m_constraints;
    /// Shared with copies, since the stations' tallies refer to it.
    std::shared_ptr<const ResourceCaps> m_sideCaps;
    ListSchedule m_schedule;
    Assignment m_stationOf;
    std::vector<Load> m_stations;
    std::vector<std::size_t> m_slotOf;
    /// For each station and unit, the blocks there that need it.
    std::vector<int> m_needs;
    Totals m_totals;

    Totals m_keptTotals;
    std::vector<Move> m_moves;
    /// Only the first `m_touched` are in use; the rest keep their memory.
    std::vector<SavedList> m_saved;
    std::size_t m_touched = 0;
    bool m_retimed = false;
    std::vector<TaskIndex> m_movedTasks;
};

} // namespace taktline::engine
