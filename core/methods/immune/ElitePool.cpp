#include "core/methods/immune/ElitePool.h"

namespace taktline::published {
namespace {

/// FNV-1a, a task at a time.
std::uint64_t digestOf(const Order& order) {
    std::uint64_t digest = 0xCBF29CE484222325;
    for (const Block task : order)
        digest = (digest ^ static_cast<std::uint64_t>(task)) * 0x100000001B3;
    return digest;
}

} // namespace

double ElitePool::update(const Population<Order>& population) {
    const std::vector<int> ranks = ranksOf(population.points);
    std::size_t newcomers = 0;
    for (int member = 0; member < population.size(); ++member) {
        const Point& point = population.points[member];
        if (ranks[member] > 0 ||
            std::ranges::any_of(m_digests, [&](const auto& kept) { return dominates(kept.first, point); }))
            continue;
        std::erase_if(m_digests, [&](const auto& kept) { return dominates(point, kept.first); });
        newcomers += m_digests[point].insert(digestOf(population.genomes[member])).second ? 1 : 0;
    }
    return static_cast<double>(size() - newcomers) / static_cast<double>(size());
}

std::size_t ElitePool::size() const {
    std::size_t count = 0;
    for (const auto& [point, digests] : m_digests)
        count += digests.size();
    return count;
}

} // namespace taktline::published
