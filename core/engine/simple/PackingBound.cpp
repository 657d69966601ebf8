#include "core/engine/simple/PackingBound.h"

#include <algorithm>
#include <numeric>

namespace taktline::engine {
namespace {

/// A station holds `capacity`; the weights of the sizes, by one of two families of functions.
struct Rounding {
    enum class Family {
        /// Fekete and Schepers: sizes are rounded down to whole parts of a station. One part counts the
        /// tasks above a half, two those above a third.
        Parts,
        /// Martello and Toth: sizes below a threshold vanish, and those that leave less fill a station.
        Threshold,
        /// Carlier, Clautiaux and Moukrim: how many of a unit size a small task covers or a large one shuts
        /// out.
        Units
    };

    Family family;
    Amount parameter;
    Amount capacity;
    double need = 0;

    Amount weightOf(Amount size) const {
        switch (family) {
        case Family::Parts:
            return size * (parameter + 1) % capacity == 0
                       ? size * (parameter + 1) / capacity * parameter
                       : size * (parameter + 1) / capacity * (parameter + 1);
        case Family::Threshold:
            return size < parameter ? 0 : size > capacity - parameter ? capacity : size;
        case Family::Units:
            if (2 * size == capacity)
                return capacity / parameter;
            return 2 * size < capacity ? 2 * (size / parameter)
                                       : 2 * (capacity / parameter - (capacity - size) / parameter);
        }
        return 0;
    }

    Amount stationWeight() const { return weightOf(capacity); }
};

/// Sizes of up to half a station, thinned evenly if there are many.
std::vector<Amount> thresholds(std::vector<Amount> sizes, Amount capacity) {
    constexpr std::size_t most = 24;
    std::erase_if(sizes, [&](Amount size) { return size == 0 || 2 * size > capacity; });
    std::ranges::sort(sizes);
    sizes.erase(std::unique(sizes.begin(), sizes.end()), sizes.end());
    std::vector<Amount> chosen;
    for (std::size_t i = 0; i < std::min(most, sizes.size()); ++i)
        chosen.push_back(sizes[i * sizes.size() / std::min(most, sizes.size())]);
    return chosen;
}

} // namespace

double PackingBound::need() const {
    return static_cast<double>(std::accumulate(of.begin(), of.end(), Amount{0})) /
           static_cast<double>(capacity);
}

bool PackingBound::exceeds(int stations) const {
    return divideUp(std::accumulate(of.begin(), of.end(), Amount{0}), capacity) > stations;
}

std::vector<PackingBound> dualFeasibleBounds(const std::vector<Amount>& sizes, Amount capacity) {
    constexpr std::size_t mostKept = 5;
    // With only small tasks these bounds say no more than the plain sum.
    if (capacity == 0 || std::ranges::max(sizes) * 6 <= capacity)
        return {};
    std::vector<Rounding> roundings;
    for (Amount parts = 1; parts <= 8; ++parts)
        roundings.push_back({Rounding::Family::Parts, parts, capacity});
    for (const Amount threshold : thresholds(sizes, capacity)) {
        roundings.push_back({Rounding::Family::Units, threshold, capacity});
        if (std::ranges::max(sizes) > capacity - threshold)
            roundings.push_back({Rounding::Family::Threshold, threshold, capacity});
    }
    for (Rounding& rounding : roundings) {
        Amount total = 0;
        for (const Amount size : sizes)
            total += rounding.weightOf(size);
        rounding.need = static_cast<double>(total) / static_cast<double>(rounding.stationWeight());
    }
    std::ranges::stable_sort(roundings, std::greater(), &Rounding::need);

    std::vector<PackingBound> bounds;
    double previousNeed = 0;
    for (const Rounding& rounding : roundings) {
        if (bounds.size() == mostKept || rounding.need == previousNeed)
            continue;
        previousNeed = rounding.need;
        PackingBound& bound = bounds.emplace_back(PackingBound{sizes, rounding.stationWeight()});
        for (Amount& size : bound.of)
            size = rounding.weightOf(size);
    }
    return bounds;
}

} // namespace taktline::engine
