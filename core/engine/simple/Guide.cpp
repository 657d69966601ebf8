#include "core/engine/simple/Guide.h"

#include <numeric>

namespace taktline::engine {
namespace {

/// How much a resource should count: the less of it is spare, the more.
double scarcity(const std::vector<Amount>& sizes, Amount capacity, int stations) {
    const double used = shareOf(std::accumulate(sizes.begin(), sizes.end(), Amount{0}), capacity) / stations;
    return used / (1.01 - used);
}

} // namespace

PriorityWeights PriorityWeights::draw(Random& random) {
    return {.large = random.scaleBetween(0.003, 0.8),
            .urgent = random.scaleBetween(0.005, 0.8),
            .packing = random.unit(),
            .noise = random.scaleBetween(0.0002, 0.01),
            .area = random.scaleBetween(0.5, 4)};
}

PriorityWeights PriorityWeights::drawSlight(Random& random) {
    return {.large = random.scaleBetween(0.002, 0.15),
            .urgent = random.scaleBetween(0.0005, 0.2),
            .packing = std::sqrt(random.unit()),
            .noise = random.scaleBetween(0.00001, 0.002),
            .area = random.scaleBetween(0.5, 4),
            .curvature = random.scaleBetween(0.08, 0.7)};
}

Guide::Guide(const FitQuestion& question, Direction towards, const PriorityWeights& taste, Random& random)
    : direction(towards), merit(question.graph.size()), ranked(merit.size()), rankOf(merit.size()),
      followsChains(taste.followsChains) {
    constexpr double meritOfStation = 1 << 30;
    const Capacity& capacity = question.capacity;
    const double timeScarcity = scarcity(question.time, capacity.time, capacity.stations);
    const double areaScarcity = taste.area * scarcity(question.area, capacity.area, capacity.stations);
    const double areaWeight = areaScarcity == 0 ? 0 : areaScarcity / (timeScarcity + areaScarcity);
    const double plainNeed = std::max(shareOf(question.graph.time.total, capacity.time),
                                      shareOf(question.graph.area.total, capacity.area));
    const PackingBound* packing = !question.bounds.empty() && question.bounds.front().need() > plainNeed
                                      ? &question.bounds.front()
                                      : nullptr;

    const std::vector<Amount>& workBehind = question.graph.flow(direction).workBehind;
    const Amount mostBehind = std::ranges::max(workBehind);
    const double longest = std::max(shareOf(std::ranges::max(question.time), capacity.time),
                                    shareOf(std::ranges::max(question.area), capacity.area));

    std::vector<double> priority(merit.size());
    for (Block block = 0; block < question.graph.size(); ++block) {
        const double time = shareOf(question.time[block], capacity.time);
        const double area = shareOf(question.area[block], capacity.area);
        const double size = std::lerp(time, area, areaWeight);
        const double bulk = size == 0 ? 0 : std::lerp(time * time, area * area, areaWeight) / size / longest;
        priority[block] = taste.large * std::pow(bulk, taste.curvature) / taste.curvature +
                          taste.urgent * shareOf(workBehind[block], mostBehind) + taste.noise * random.unit();
        const double base =
            packing != nullptr
                ? std::lerp(size, shareOf(packing->of[block], packing->capacity), taste.packing)
                : size;
        merit[block] = static_cast<Merit>((base + size * priority[block]) * meritOfStation);
    }
    std::iota(ranked.begin(), ranked.end(), 0);
    std::ranges::stable_sort(ranked, std::greater(), [&](Block block) { return priority[block]; });
    for (int place = 0; place < std::ssize(ranked); ++place)
        rankOf[ranked[place]] = place;
}

} // namespace taktline::engine
