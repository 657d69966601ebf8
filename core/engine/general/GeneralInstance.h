#pragma once

#include "core/engine/Graph.h"
#include "core/model/Values.h"

namespace taktline::engine {

/// What the searches need beyond the graph when equipment, the current line or parallel work matter.
/// Immutable, and shared by all threads. Stations are counted as in the graph: working ones only.
struct GeneralInstance {
    GeneralInstance(const CheckedLine& checked, const Study& study, const Graph& reduced);

    int unitCount() const { return static_cast<int>(line.units().size()); }
    /// Whether it matters which station a load stands in.
    bool isPositional() const { return rebalance || graph.hasWindows; }
    /// Nothing where the unit is installed.
    Score price(UnitIndex unit, int station) const {
        return rebalance && testBit(installed[station], unit) ? 0 : line.units()[unit].cost.ticks();
    }
    /// The same for every copy of the station. Each of today's copies has the installed units.
    Score price(UnitIndex unit, int station, int copies) const {
        const bool isInstalled = rebalance && testBit(installed[station], unit);
        return std::max(0, copies - (isInstalled ? copiesToday(station) : 0)) *
               line.units()[unit].cost.ticks();
    }
    int copiesToday(int station) const {
        return rebalance ? line.data().currentLine[graph.numberOf(station) - 1].copies : 1;
    }
    /// The block's tasks that would be moved if it went to the station.
    int movesAt(Block block, int station) const;
    Score movesOf(const Assignment& stations) const;
    int leastMoves(Block block, StationWindow stations) const;

    const CheckedLine& line;
    const Graph& graph;
    bool parallel;
    bool rebalance;

    /// Both empty unless the study involves equipment cost.
    std::vector<std::vector<UnitIndex>> unitsOf;
    std::vector<std::vector<Block>> usersOf;
    BitRows installed;
    /// For each block, the stations where its tasks stand today.
    std::vector<std::vector<int>> homes;

    std::vector<Amount> taskTime;
    /// Where tasks may overlap, what a task holds while it runs: its position and its equipment.
    /// A task that takes no time holds nothing.
    std::vector<std::vector<int>> holds;
    int holdCount = 0;
};

/// A design as the searches see it.
struct Plan {
    Assignment stations;
    /// With parallel work, for each task.
    std::vector<Amount> starts;
};

Design designOf(const GeneralInstance& instance, const Plan& plan);
Plan planOf(const GeneralInstance& instance, const Design& design);

} // namespace taktline::engine
