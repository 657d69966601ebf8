#include "core/engine/general/LabelPool.h"

#include <algorithm>
#include <numeric>

namespace taktline::engine {
namespace {

bool isSubset(BitView part, BitView whole) {
    for (std::size_t i = 0; i < part.size(); ++i)
        if ((part[i] & ~whole[i]) != 0)
            return false;
    return true;
}

} // namespace

bool LabelPool::hasAsGood(BitView set, const Label& candidate) const {
    const auto [first, last] = m_bySet.equal_range(hashOf(set));
    return std::any_of(first, last, [&](const auto& entry) {
        const Label& kept = m_labels[entry.second];
        return kept.spent.within(candidate.spent) &&
               (kept.spent != candidate.spent || kept.heaviest <= candidate.heaviest) &&
               std::ranges::equal(remaining(entry.second), set);
    });
}

void LabelPool::add(BitView set, const Label& added) {
    m_bySet.emplace(hashOf(set), static_cast<std::uint32_t>(m_labels.size()));
    m_labels.push_back(added);
    m_sets.insert(m_sets.end(), set.begin(), set.end());
}

bool LabelPool::narrow(std::size_t width, Budget& budget) {
    // Dominators rank high, so comparing with the best few finds most of them.
    constexpr std::size_t mostRivals = 2048;
    std::vector<std::uint32_t> order(size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](std::uint32_t index) {
        return std::tuple(label(index).rank, label(index).heaviest, index);
    });

    LabelPool kept(static_cast<int>(m_words));
    bool whole = true;
    for (const std::uint32_t index : order) {
        const BitView set = remaining(index);
        bool dominated = kept.hasAsGood(set, label(index));
        std::size_t rival = 0;
        for (; !dominated && rival < std::min(kept.size(), mostRivals); ++rival)
            dominated =
                isSubset(kept.remaining(rival), set) && kept.label(rival).spent.within(label(index).spent);
        whole = budget.spend(30 + rival / 6) && (dominated || kept.size() < width);
        if (!whole)
            break;
        if (!dominated)
            kept.add(set, label(index));
    }
    *this = std::move(kept);
    return whole;
}

} // namespace taktline::engine
