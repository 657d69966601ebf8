#pragma once

#include "core/methods/common/Orders.h"

namespace taktline::published {

/// For 1 to `stations` stations, the shortest cycle at which the order can be cut into that many.
/// Entry 0 is not used.
std::vector<Amount> shortestCycles(const Graph& graph, const Order& order, int stations);

/// Fills each station in turn. No task may exceed the cycle.
Assignment filledInOrder(const Graph& graph, const Order& order, Amount cycle);

/// The stations that the longest-task-first rule needs at the shortest possible cycle. More are never
/// efficient.
int mostEfficientStations(const Graph& graph);

/// Tells whether an order would fit some stations at a cycle after a change to one stretch of it, in time
/// that grows with the stretch alone.
class FitTest {
public:
    FitTest(const Graph& graph, const Order& order, int stations, Amount cycle);

    /// `changed` equals the first order outside the stretch.
    bool fits(const Order& changed, Stretch stretch) const;

private:
    struct Fill {
        int stations = 1;
        Amount load = 0;
    };

    Fill after(Fill fill, Block task) const {
        const Amount time = m_graph->time.of[task];
        return fill.load + time > m_cycle ? Fill{fill.stations + 1, time}
                                          : Fill{fill.stations, fill.load + time};
    }

    const Graph* m_graph;
    int m_stations;
    Amount m_cycle;
    /// For each place, what the tasks before it fill, and what those from it on fill from the line's end.
    std::vector<Fill> m_before;
    std::vector<Fill> m_behind;
};

} // namespace taktline::published
