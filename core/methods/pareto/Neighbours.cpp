#include "core/methods/pareto/Neighbours.h"

namespace taktline::published {
namespace {

/// Shows `keeps` the order after each move and then each swap, with the stretch that changed.
/// The change stays if that returns true. True if any did.
template <typename Keeps>
bool visitNeighbours(const Graph& graph, Order& order, Budget& budget, Keeps keeps) {
    std::vector<int> places = placesOf(order);
    bool changed = false;
    const auto tryOut = [&](int one, int other) {
        const Stretch stretch{std::min(one, other), std::max(one, other) + 1};
        budget.spend(8 + stretch.end - stretch.first);
        if (!keeps(stretch))
            return false;
        places = placesOf(order);
        return changed = true;
    };
    for (int from = 0; from < graph.size() && !budget.isOver(); ++from) {
        const Stretch freedom = freedomOf(graph, places, order[from]);
        for (int to = freedom.first; to < freedom.end && !budget.isOver(); ++to) {
            if (to == from || to == from - 1)
                continue;
            moveTask(order, from, to);
            if (tryOut(from, to))
                break;
            moveTask(order, to, from);
        }
    }
    for (int first = 0; first < graph.size() && !budget.isOver(); ++first) {
        const int end = freedomOf(graph, places, order[first]).end;
        for (int second = first + 2; second < end && !budget.isOver(); ++second) {
            if (freedomOf(graph, places, order[second]).first > first)
                continue;
            std::swap(order[first], order[second]);
            if (tryOut(first, second))
                break;
            std::swap(order[first], order[second]);
        }
    }
    return changed;
}

} // namespace

Amount descend(const Graph& graph, Order& order, int stations, Budget& budget) {
    Amount cycle = shortestCycles(graph, order, stations).back();
    const Amount least = std::max(graph.time.largest, divideUp(graph.time.total, stations));
    FitTest test(graph, order, stations, cycle - 1);
    const auto shortens = [&](Stretch stretch) {
        if (!test.fits(order, stretch))
            return false;
        budget.spend(stations * order.size());
        cycle = shortestCycles(graph, order, stations).back();
        test = FitTest(graph, order, stations, cycle - 1);
        return true;
    };
    while (cycle > least && visitNeighbours(graph, order, budget, shortens)) {
    }
    return cycle;
}

bool BestOrders::add(const Order& order, int stations, Amount cycle) {
    if (cycle >= m_cycles[stations])
        return false;
    for (int more = stations; more <= mostStations() && m_cycles[more] >= cycle; ++more) {
        m_cycles[more] = cycle;
        m_unexplored[more] = more == stations;
    }
    m_orders[stations] = order;
    return true;
}

void BestOrders::explore(const Sink& sink, Budget& budget) {
    for (bool any = true; any && !budget.isOver();) {
        any = false;
        for (int stations = 1; stations <= mostStations() && !budget.isOver(); ++stations) {
            if (!m_unexplored[stations])
                continue;
            any = true;
            // One order may be the best for several numbers of stations.
            for (int other = 1; other <= mostStations(); ++other)
                m_unexplored[other] = m_unexplored[other] && m_orders[other] != m_orders[stations];
            exploreAround(m_orders[stations], sink, budget);
        }
    }
}

void BestOrders::exploreAround(Order order, const Sink& sink, Budget& budget) {
    const Order centre = order;
    std::vector<FitTest> tests;
    const auto decode = [&] {
        const std::vector<Amount> cycles = shortestCycles(m_graph, order, mostStations());
        tests.clear();
        for (int stations = 1; stations <= mostStations(); ++stations) {
            if (add(order, stations, cycles[stations]))
                sink(order, cycles[stations]);
            tests.emplace_back(m_graph, centre, stations, m_cycles[stations] - 1);
        }
        budget.spend(3 * order.size() * tests.size());
    };
    decode();
    visitNeighbours(m_graph, order, budget, [&](Stretch stretch) {
        budget.spend(tests.size() * (stretch.end - stretch.first));
        if (std::ranges::any_of(tests, [&](const FitTest& test) { return test.fits(order, stretch); }))
            decode();
        return false;
    });
}

} // namespace taktline::published
