#include "core/methods/pareto/Splitting.h"

namespace taktline::published {

/// f(i, k) is the least over j of the larger of f(j, k - 1) and the time from j to i. The first rises with j
/// and the second falls, so the best j is where they cross, and that only moves right as i grows.
std::vector<Amount> shortestCycles(const Graph& graph, const Order& order, int stations) {
    const std::size_t size = order.size();
    std::vector<Amount> sums(size + 1);
    for (std::size_t i = 0; i < size; ++i)
        sums[i + 1] = sums[i] + graph.time.of[order[i]];
    std::vector<Amount> cycles{0, sums.back()};
    std::vector<Amount> fewer = sums;
    std::vector<Amount> row(size + 1);
    for (int count = 2; count <= stations; ++count) {
        for (std::size_t i = 1, j = 0; i <= size; ++i) {
            while (fewer[j] < sums[i] - sums[j])
                ++j;
            row[i] = j > 0 ? std::min(fewer[j], sums[i] - sums[j - 1]) : 0;
        }
        fewer.swap(row);
        cycles.push_back(fewer.back());
    }
    return cycles;
}

Assignment filledInOrder(const Graph& graph, const Order& order, Amount cycle) {
    Assignment assignment(graph.size());
    int station = 1;
    Amount load = 0;
    for (const Block task : order) {
        if ((load += graph.time.of[task]) > cycle) {
            ++station;
            load = graph.time.of[task];
        }
        assignment[task] = station;
    }
    return assignment;
}

int mostEfficientStations(const Graph& graph) {
    std::vector<std::size_t> waiting(graph.size());
    std::multimap<Amount, Block> ready;
    for (Block task = 0; task < graph.size(); ++task)
        if ((waiting[task] = graph.forward.before[task].size()) == 0)
            ready.emplace(graph.time.of[task], task);
    int stations = 1;
    for (Amount idle = graph.time.largest; !ready.empty();) {
        auto longest = ready.upper_bound(idle);
        if (longest == ready.begin()) {
            ++stations;
            idle = graph.time.largest;
            continue;
        }
        const Block task = ready.extract(--longest).mapped();
        idle -= graph.time.of[task];
        for (const Block next : graph.forward.after[task])
            if (--waiting[next] == 0)
                ready.emplace(graph.time.of[next], next);
    }
    return stations;
}

FitTest::FitTest(const Graph& graph, const Order& order, int stations, Amount cycle)
    : m_graph(&graph), m_stations(cycle < graph.time.largest ? 0 : stations), m_cycle(cycle),
      m_before(order.size() + 1), m_behind(order.size() + 1) {
    for (std::size_t i = 0, back = order.size(); i < order.size(); ++i, --back) {
        m_before[i + 1] = after(m_before[i], order[i]);
        m_behind[back - 1] = after(m_behind[back], order[back - 1]);
    }
}

bool FitTest::fits(const Order& changed, Stretch stretch) const {
    Fill fill = m_before[stretch.first];
    const Fill rest = m_behind[stretch.end];
    for (int place = stretch.first; place < stretch.end; ++place)
        fill = after(fill, changed[place]);
    return fill.stations + rest.stations - (fill.load + rest.load <= m_cycle ? 1 : 0) <= m_stations;
}

} // namespace taktline::published
