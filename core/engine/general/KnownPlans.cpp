#include "core/engine/general/KnownPlans.h"

#include <utility>

namespace taktline::engine {

std::optional<Plan> nearestPlan(const GeneralInstance& instance, const Constraints& constraints,
                                std::vector<VettedDesign> designs, Random& random) {
    std::erase_if(designs, [&](const VettedDesign& design) {
        return !instance.rebalance && design.values().stations > constraints.stations;
    });
    if (designs.empty())
        return std::nullopt;
    const auto distance = [&](const VettedDesign& design) {
        return std::abs(design.values().exactHeaviestWork() / instance.graph.time.step - constraints.work);
    };
    const VettedDesign* nearest = &designs.front();
    for (int draw = 0; draw < 1 + std::ssize(designs) / 2; ++draw)
        if (const VettedDesign& other = designs[random.below(static_cast<int>(designs.size()))];
            draw == 0 || distance(other) < distance(*nearest))
            nearest = &other;
    Plan plan = planOf(instance, *nearest->design());
    for (Block block = 0; block < instance.graph.size(); ++block) {
        const int station = std::clamp(plan.stations[block], constraints.windows[block].first,
                                       constraints.windows[block].last);
        // Start times order the tasks only within their own station.
        if (std::exchange(plan.stations[block], station) != station)
            std::ranges::fill(plan.starts, 0);
    }
    return plan;
}

Constraints corridorAround(const Assignment& stations, Constraints constraints, Random& random) {
    const int reach = 1 + random.below(2);
    const int middle = 1 + random.below(constraints.stations);
    const StationWindow trading{middle - 2 * reach, middle + 2 * reach};
    for (std::size_t block = 0; block < stations.size(); ++block) {
        StationWindow nearby{stations[block] - reach, stations[block] + reach};
        if (trading.contains(stations[block]))
            nearby = {std::min(nearby.first, trading.first), std::max(nearby.last, trading.last)};
        StationWindow& window = constraints.windows[block];
        window = {std::max(window.first, nearby.first), std::min(window.last, nearby.last)};
    }
    return constraints;
}

} // namespace taktline::engine
