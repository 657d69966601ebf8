#include "core/engine/simple/PackingBoundCache.h"

#include "core/engine/simple/ColumnGeneration.h"

namespace taktline::engine {
namespace {

constexpr std::size_t mostKept = 512;

bool holdsFor(const Capacity& priced, const Capacity& asked) {
    // An area of 0 stands for one that cannot bind.
    return asked.stations <= priced.stations && asked.time <= priced.time &&
           std::ranges::equal(asked.ofMetrics, priced.ofMetrics, std::less_equal()) &&
           (priced.area == 0 || (asked.area != 0 && asked.area <= priced.area));
}

bool isNear(const Capacity& first, const Capacity& second) {
    return first.stations == second.stations && first.ofMetrics == second.ofMetrics &&
           std::abs(first.time - second.time) <= first.time / 400 &&
           std::abs(first.area - second.area) <= first.area / 400;
}

bool isJustAbove(const Capacity& priced, const Capacity& asked) {
    return priced.stations == asked.stations && priced.area == asked.area && holdsFor(priced, asked) &&
           priced.time - asked.time < asked.time / 200;
}

} // namespace

void PackingBoundCache::lend(FitQuestion& question) const {
    const std::scoped_lock lock(m_mutex);
    const Entry* best = nullptr;
    for (const Entry& entry : m_entries)
        if (holdsFor(entry.capacity, question.capacity) && (best == nullptr || entry.need > best->need))
            best = &entry;
    if (best != nullptr)
        question.addBound(best->bound);
}

void PackingBoundCache::price(FitQuestion& question, std::uint64_t mostSteps, Budget& budget) {
    if (!isWorthPricing(question))
        return;
    // The more blocks a station has, the less prices add to the plain sum.
    const double crowding = std::max(1.0, question.graph.size() / (4.0 * question.capacity.stations));
    mostSteps = static_cast<std::uint64_t>(static_cast<double>(mostSteps) / std::pow(crowding, 4));
    std::unique_lock lock(m_mutex);
    for (const Attempt& attempt : m_attempts) {
        const bool alike = attempt.fruitless ? isNear(attempt.capacity, question.capacity)
                                             : attempt.capacity == question.capacity;
        if (alike && (attempt.finished || attempt.steps > mostSteps / (attempt.fruitless ? 64 : 8)))
            return;
        // A descent in small steps makes do with the prices that it is lent.
        if (isJustAbove(attempt.capacity, question.capacity) && attempt.steps > mostSteps / 8)
            return;
    }
    m_attempts.push_back({question.capacity, mostSteps});
    lock.unlock();

    const std::uint64_t before = budget.spent();
    PackingBound bound = boundByColumnGeneration(question, mostSteps, budget);
    const double need = bound.need();
    const bool fruitless =
        need < PackingBound{question.time, std::max<Amount>(1, question.capacity.time)}.need() + 0.003;
    if (!fruitless && (question.bounds.empty() || need > question.bounds.front().need()))
        question.addBound(bound);

    lock.lock();
    if (!budget.isOver())
        m_attempts.push_back({question.capacity, mostSteps, fruitless, budget.spent() - before < mostSteps});
    if (!fruitless)
        m_entries.push_back({question.capacity, std::move(bound), need});
    if (m_entries.size() > mostKept)
        m_entries.pop_front();
    while (m_attempts.size() > 2 * mostKept)
        m_attempts.pop_front();
}

} // namespace taktline::engine
