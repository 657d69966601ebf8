#include "core/engine/stages/LoadLister.h"

#include "core/engine/simple/Guide.h"

#include <numeric>

namespace taktline::engine {

Priorities::Priorities(std::vector<double> sizes, std::span<const Amount> urgency, Random& random)
    : merits(std::move(sizes)), ofBlock(merits.size()) {
    const PriorityWeights weights = PriorityWeights::draw(random);
    const Amount mostUrgent = std::ranges::max(urgency);
    const double largest = std::ranges::max(merits);
    const double bias = random.scaleBetween(0.05, 0.6);
    for (std::size_t block = 0; block < merits.size(); ++block) {
        ofBlock[block] = weights.large * merits[block] / largest +
                         weights.urgent * shareOf(urgency[block], mostUrgent) + weights.noise * random.unit();
        merits[block] *= 1 + ofBlock[block] * bias;
    }
}

std::vector<Block> Priorities::order() const {
    std::vector<Block> blocks(merits.size());
    std::iota(blocks.begin(), blocks.end(), 0);
    std::ranges::stable_sort(blocks, std::greater(), [&](Block block) { return ofBlock[block]; });
    return blocks;
}

std::vector<double> sharesOfOperator(ResourceCaps caps, Random& random) {
    std::erase_if(caps, [](const CappedResource& side) { return !side.resource->addsUp(); });
    const auto needOf = [](const CappedResource& capped) {
        return shareOf(capped.resource->total, std::max<Amount>(1, capped.cap));
    };
    const double highestNeed = std::max(1e-9, needOf(std::ranges::max(caps, {}, needOf)));
    const double sharpness = random.scaleBetween(2, 12);
    std::vector<double> sizes(caps.front().resource->of.size(), 1e-6);
    double weights = 1e-9;
    for (const CappedResource& capped : caps) {
        const double weight = std::pow(needOf(capped) / highestNeed, sharpness);
        weights += weight;
        for (std::size_t block = 0; block < sizes.size(); ++block)
            sizes[block] += weight * shareOf(capped.resource->of[block], std::max<Amount>(1, capped.cap));
    }
    for (double& size : sizes)
        size /= weights;
    return sizes;
}

} // namespace taktline::engine
