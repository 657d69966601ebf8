#pragma once

#include "core/methods/common/Nsga2.h"
#include "core/methods/common/Orders.h"

namespace taktline::published {

/// Gives each task of an order the earliest start in the open station that its predecessors, its position and
/// its equipment allow, and opens the next station when that is too late for the takt.
class Decoder {
public:
    Decoder(const CheckedLine& line, const Graph& graph, Work work, Amount takt);

    /// Stations, imbalance and equipment cost, as scores. The others are zero.
    Scores decode(const Order& order);
    /// The design of the last order decoded.
    Design design() const;

private:
    struct Slot {
        Block task;
        int station;
        Amount start;
        Amount end;
    };

    Amount earliestStart(Block task, std::span<const Slot> open);
    TaskIndex indexOf(Block task) const { return m_graph.tasks[task].front(); }

    const CheckedLine& m_line;
    const Graph& m_graph;
    Amount m_takt;
    engine::BitRows m_conflicts;
    std::vector<Slot> m_slots;
    std::vector<std::pair<Amount, Amount>> m_busy;
    /// For each unit, the last station that bought it.
    std::vector<int> m_boughtAt;
};

} // namespace taktline::published
