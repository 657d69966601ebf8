#pragma once

#include "core/methods/pareto/Splitting.h"

namespace taktline::published {

/// Takes the first move or swap that shortens the cycle, until none does. Returns the cycle.
Amount descend(const Graph& graph, Order& order, int stations, Budget& budget);

/// For each number of stations, the order with the shortest cycle so far.
class BestOrders {
public:
    BestOrders(const Graph& graph, int mostStations)
        : m_graph(graph), m_cycles(mostStations + 1, graph.time.total + 1), m_orders(mostStations + 1),
          m_unexplored(mostStations + 1) {}

    /// False, with nothing kept, if an order with these or fewer stations is as good.
    bool add(const Order& order, int stations, Amount cycle);
    Amount cycleAt(int stations) const { return m_cycles[stations]; }

    using Sink = std::function<void(const Order&, Amount cycle)>;
    /// Pareto local search: tries every move and swap of every efficient order on every number of stations,
    /// until none is efficient itself.
    void explore(const Sink& sink, Budget& budget);

private:
    void exploreAround(Order order, const Sink& sink, Budget& budget);
    int mostStations() const { return static_cast<int>(m_cycles.size()) - 1; }

    const Graph& m_graph;
    /// Never rising.
    std::vector<Amount> m_cycles;
    std::vector<Order> m_orders;
    std::vector<bool> m_unexplored;
};

} // namespace taktline::published
