#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <vector>

namespace taktline::engine {

/// Of a resource, in the largest step that divides every task's.
using Amount = std::int64_t;
/// Tasks that must share a station, most often a single one. Numbered so that predecessors come first.
using Block = int;
/// Each block's station, counted from 1.
using Assignment = std::vector<int>;

constexpr Amount divideUp(Amount amount, Amount divisor) {
    return (amount + divisor - 1) / divisor;
}

/// More than any line has if a station holds nothing of it.
constexpr Amount stationsToHold(Amount amount, Amount capacity) {
    return amount == 0 ? 0 : capacity == 0 ? std::numeric_limits<int>::max() : divideUp(amount, capacity);
}

/// 0 if there is no whole.
constexpr double shareOf(Amount part, Amount whole) {
    return whole == 0 ? 0 : static_cast<double>(part) / static_cast<double>(whole);
}

/// Time, area, a product's time or a metric's demand: something that each block uses and each station has a
/// limited amount of.
struct Resource {
    std::vector<Amount> of;
    Amount total = 0;
    Amount largest = 0;
    /// One `Amount` is `step` / `scale` ticks of a `Decimal`; see `ExactTimes`.
    std::int64_t step = 1;
    std::int64_t scale = 1;
    /// For a resource that counts kinds, those of each block, sorted. A station uses one `Amount` for each
    /// kind that it holds, so `of` does not add up, and `total` is the number of kinds.
    std::vector<std::vector<int>> kindsOf;

    bool addsUp() const { return kindsOf.empty(); }
    /// What two different blocks use in one station.
    Amount ofPair(Block first, Block second) const {
        const auto isShared = [&](int kind) { return std::ranges::binary_search(kindsOf[second], kind); };
        return of[first] + of[second] - (addsUp() ? 0 : std::ranges::count_if(kindsOf[first], isShared));
    }
    /// Whether any load that keeps a limit with `block` keeps it with `other` in its place.
    bool asksNoLess(Block block, Block other) const {
        return addsUp() ? of[block] >= of[other] : std::ranges::includes(kindsOf[block], kindsOf[other]);
    }

    /// The least limit, in ticks, that this amount keeps.
    std::int64_t ticksOf(Amount amount) const { return divideUp(amount * step, scale); }
    /// The largest amount that keeps a limit of these ticks.
    Amount within(std::int64_t ticks) const {
        return std::min(ticks, std::numeric_limits<std::int64_t>::max() / scale) * scale / step;
    }
    /// The ticks of every amount are a multiple of this.
    std::int64_t tickStep() const { return scale == 1 ? step : 1; }
};

/// A resource with what each station has of it.
struct CappedResource {
    const Resource* resource = nullptr;
    Amount cap = 0;
    /// The time that a search takes an excess of one `Amount` to be as bad as.
    std::int64_t ticksEach = 1;
};

using ResourceCaps = std::vector<CappedResource>;

} // namespace taktline::engine
