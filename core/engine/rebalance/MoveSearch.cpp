#include "core/engine/rebalance/MoveSearch.h"

#include <algorithm>

namespace taktline::engine {

MoveSearch::Progress MoveSearch::advance(Score mostMoves, std::uint64_t steps, Budget& budget) {
    const std::uint64_t until = budget.spent() + steps;
    Progress progress;
    do {
        progress.verdict = m_search.advance(m_model.solver(), mostMoves, until, budget);
        if (progress.verdict != Verdict::Found)
            break;
        Assignment found = m_model.assignment();
        if (!progress.best || m_instance.movesOf(found) < m_instance.movesOf(*progress.best))
            progress.best = std::move(found);
    } while (m_instance.movesOf(*progress.best) > leastMoves());
    return progress;
}

std::unique_ptr<MoveSearch> MoveSearchShelf::takeKept(const Constraints& constraints) {
    const std::scoped_lock lock(m_mutex);
    const auto worth = [&](const Entry& entry) {
        const StationModel& model = entry.search->model();
        return std::tuple(model.matches(constraints), entry.finished && model.admits(constraints),
                          entry.search->leastMoves());
    };
    const auto best = std::ranges::max_element(m_entries, {}, worth);
    if (best == m_entries.end() || !(std::get<0>(worth(*best)) || std::get<1>(worth(*best))))
        return nullptr;
    std::unique_ptr<MoveSearch> search = std::move(best->search);
    m_entries.erase(best);
    return search;
}

std::unique_ptr<MoveSearch> MoveSearchShelf::take(const Constraints& constraints, Budget& budget) {
    constexpr std::size_t mostVariables = 500'000;
    const std::size_t size = StationModel::sizeFor(constraints);
    if (std::unique_ptr<MoveSearch> kept = takeKept(constraints)) {
        kept->tighten(constraints);
        return kept;
    }
    if (size > std::min(mostVariables, m_memory / sat::Solver::bytesPerVariable))
        return nullptr;
    budget.spend(80 * size);
    return std::make_unique<MoveSearch>(m_instance, constraints);
}

void MoveSearchShelf::putBack(std::unique_ptr<MoveSearch> search, bool finished) {
    std::list<Entry> dropped;
    const std::scoped_lock lock(m_mutex);
    m_entries.push_front({std::move(search), finished});
    std::size_t bytes = 0;
    const auto excess = std::ranges::find_if(m_entries, [&](const Entry& entry) {
        return (bytes += entry.search->model().solver().bytes()) > m_memory;
    });
    dropped.splice(dropped.end(), m_entries, excess, m_entries.end());
}

} // namespace taktline::engine
