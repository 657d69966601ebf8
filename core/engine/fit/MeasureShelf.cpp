#include "core/engine/fit/MeasureShelf.h"

#include "core/engine/fit/PricedMeasure.h"

namespace taktline::engine {
namespace {

constexpr std::size_t mostKept = 512;

bool holdsFor(Capacity priced, Capacity asked) {
    // An area of 0 stands for one that cannot bind.
    return asked.stations <= priced.stations && asked.time <= priced.time &&
           (priced.area == 0 || (asked.area != 0 && asked.area <= priced.area));
}

} // namespace

void MeasureShelf::lend(Question& question) const {
    const std::scoped_lock lock(m_mutex);
    const Entry* best = nullptr;
    for (const Entry& entry : m_entries)
        if (holdsFor(entry.capacity, question.capacity) && (best == nullptr || entry.need > best->need))
            best = &entry;
    if (best != nullptr)
        question.addMeasure(best->measure);
}

void MeasureShelf::price(Question& question, std::uint64_t mostSteps, Budget& budget) {
    if (!isWorthPricing(question))
        return;
    std::unique_lock lock(m_mutex);
    for (const auto& [capacity, steps] : m_granted)
        if (capacity == question.capacity && steps > mostSteps / 4)
            return;
    m_granted.emplace_back(question.capacity, mostSteps);
    lock.unlock();

    const std::uint64_t before = budget.spent();
    Measure measure = pricedMeasure(question, mostSteps, budget);
    const double need = measure.need();
    if (question.measures.empty() || need > question.measures.front().need())
        question.addMeasure(measure);

    lock.lock();
    if (budget.spent() - before < mostSteps && !budget.isOver())
        m_granted.emplace_back(question.capacity, std::numeric_limits<std::uint64_t>::max());
    m_entries.push_back({question.capacity, std::move(measure), need});
    if (m_entries.size() > mostKept)
        m_entries.pop_front();
    while (m_granted.size() > 2 * mostKept)
        m_granted.pop_front();
}

} // namespace taktline::engine
