#include "core/methods/common/Orders.h"

#include <numeric>

namespace taktline::published {

Stretch randomStretch(int size, Random& random) {
    const int one = random.below(size);
    const int other = random.below(size);
    return {std::min(one, other), std::max(one, other) + 1};
}

Order randomOrder(const Graph& graph, Random& random) {
    Order order(graph.size());
    std::iota(order.begin(), order.end(), 0);
    scramble(graph, order, {0, graph.size()}, random);
    return order;
}

void scramble(const Graph& graph, Order& order, Stretch stretch, Random& random) {
    // Tasks behind the stretch never come to zero.
    std::vector<int> waiting(graph.size(), graph.size());
    const std::span<Block> tasks = std::span(order).subspan(stretch.first, stretch.end - stretch.first);
    for (const Block task : tasks)
        waiting[task] = 0;
    for (const Block task : tasks)
        for (const Block next : graph.forward.after[task])
            ++waiting[next];
    std::vector<Block> ready;
    std::ranges::copy_if(tasks, std::back_inserter(ready), [&](Block task) { return waiting[task] == 0; });
    for (Block& place : tasks) {
        std::swap(ready[random.below(static_cast<int>(ready.size()))], ready.back());
        place = ready.back();
        ready.pop_back();
        for (const Block next : graph.forward.after[place])
            if (--waiting[next] == 0)
                ready.push_back(next);
    }
}

Order crossOrders(const Order& first, const Order& second, Stretch stretch) {
    std::vector<char> unplaced(std::max(first.size(), second.size()));
    for (int place = stretch.first; place < stretch.end; ++place)
        unplaced[first[place]] = 1;
    Order child = first;
    int next = stretch.first;
    for (const Order* parent : {&second, &first})
        for (auto gene = parent->begin(); gene != parent->end() && next < stretch.end; ++gene)
            if (std::exchange(unplaced[*gene], 0) != 0)
                child[next++] = *gene;
    return child;
}

std::vector<int> placesOf(const Order& order) {
    std::vector<int> places(order.size());
    for (int place = 0; place < std::ssize(order); ++place)
        places[order[place]] = place;
    return places;
}

Stretch freedomOf(const Graph& graph, const std::vector<int>& places, Block task) {
    Stretch freedom{0, graph.size()};
    for (const Block before : graph.forward.before[task])
        freedom.first = std::max(freedom.first, places[before] + 1);
    for (const Block after : graph.forward.after[task])
        freedom.end = std::min(freedom.end, places[after]);
    return freedom;
}

void moveTask(Order& order, int from, int to) {
    if (from < to)
        std::rotate(order.begin() + from, order.begin() + from + 1, order.begin() + to + 1);
    else
        std::rotate(order.begin() + to, order.begin() + from, order.begin() + from + 1);
}

void moveRandomTask(const Graph& graph, Order& order, Random& random) {
    const int from = random.below(graph.size());
    const Stretch freedom = freedomOf(graph, placesOf(order), order[from]);
    moveTask(order, from, freedom.first + random.below(freedom.end - freedom.first));
}

Order repaired(const Graph& graph, const Order& wanted) {
    const std::vector<int> places = placesOf(wanted);
    return precedenceOrderBy(graph.forward.before, graph.forward.after,
                             [&](Block task) { return places[task]; });
}

} // namespace taktline::published
