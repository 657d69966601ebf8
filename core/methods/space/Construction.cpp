#include "core/methods/space/Construction.h"

namespace taktline::published {

bool closesEarly(Amount load, Amount takt, double threshold, Random& random) {
    const double filled = static_cast<double>(load) / static_cast<double>(std::max<Amount>(takt, 1));
    return filled >= threshold && random.unit() < filled;
}

Balance construct(const Graph& graph, Amount takt, double threshold, const Chooser& choose, Random& random,
                  Budget& budget) {
    Balance balance(graph);
    std::vector<std::size_t> waiting(graph.size());
    std::vector<Block> ready;
    for (Block task = 0; task < graph.size(); ++task)
        if ((waiting[task] = graph.forward.before[task].size()) == 0)
            ready.push_back(task);
    std::vector<Block> candidates;
    for (bool opens = true; !ready.empty();) {
        const Amount load = opens ? 0 : balance[balance.size() - 1].time;
        candidates.clear();
        std::ranges::copy_if(ready, std::back_inserter(candidates),
                             [&](Block task) { return load + graph.time.of[task] <= takt; });
        budget.spend(20 + 8 * ready.size());
        if (candidates.empty()) {
            opens = true;
            continue;
        }
        const Block task = candidates[choose(candidates, balance.size() - (opens ? 0 : 1))];
        balance.append(task, opens);
        std::erase(ready, task);
        for (const Block next : graph.forward.after[task])
            if (--waiting[next] == 0)
                ready.push_back(next);
        opens = closesEarly(load + graph.time.of[task], takt, threshold, random);
    }
    return balance;
}

std::vector<double> followerShares(const Graph& graph, std::span<const Block> candidates) {
    const std::vector<int>& followers = graph.forward.countBehind;
    const double most =
        1 + followers[std::ranges::max(candidates, {}, [&](Block task) { return followers[task]; })];
    std::vector<double> shares(candidates.size());
    std::ranges::transform(candidates, shares.begin(),
                           [&](Block task) { return (1 + followers[task]) / most; });
    return shares;
}

int chooseAmongBest(const Graph& graph, std::span<const Block> candidates, double slack, Random& random) {
    // The paper's divisors, the takt and the total area, scale all appeals alike.
    std::vector<double> appeals = followerShares(graph, candidates);
    for (std::size_t i = 0; i < candidates.size(); ++i)
        appeals[i] *= static_cast<double>(graph.time.of[candidates[i]]) *
                      static_cast<double>(graph.area.of[candidates[i]]);
    const auto ends = std::ranges::minmax(appeals);
    int chosen = 0;
    int admitted = 0;
    for (int i = 0; i < std::ssize(appeals); ++i)
        if (ends.max - appeals[i] <= slack * (ends.max - ends.min) && random.below(++admitted) == 0)
            chosen = i;
    return chosen;
}

Balance randomBalance(const Graph& graph, Amount takt, Random& random) {
    const Order order = randomOrder(graph, random);
    Balance balance(graph);
    for (int first = 0; first < graph.size();) {
        int most = 0;
        for (Amount load = 0;
             first + most < graph.size() && (load += graph.time.of[order[first + most]]) <= takt;)
            ++most;
        const int end = first + 1 + random.below(most);
        for (int place = first; place < end; ++place)
            balance.append(order[place], place == first);
        first = end;
    }
    return balance;
}

Balance fullStations(const Graph& graph, const Order& order, Amount takt) {
    Balance balance(graph);
    for (const Block task : order)
        balance.append(task,
                       balance.size() == 0 || balance[balance.size() - 1].time + graph.time.of[task] > takt);
    return balance;
}

} // namespace taktline::published
