#include "core/engine/simple/ExactSearch.h"

namespace taktline::engine {
namespace {

double strengthOf(const FitQuestion& question) {
    return question.bounds.empty() ? 0 : question.bounds.front().need();
}

} // namespace

ExactSearch::ExactSearch(FitQuestion question, Budget& budget)
    : m_question(std::move(question)), m_forward(m_question, Direction::Forward, budget),
      m_backward(m_question, Direction::Backward, budget) {}

bool ExactSearch::isOutdatedBy(const FitQuestion& question, Allowance allowance) const {
    return strengthOf(question) > strengthOf(m_question) &&
           m_forward.spent() + m_backward.spent() < allowance.toFinish / 16;
}

BeamOutcome ExactSearch::advance(Allowance allowance, double backwardWeight, std::size_t memory,
                                 Budget& budget) {
    // One list of loads must not fill the memory between two looks at it.
    const std::uint64_t mostSteps = std::min<std::uint64_t>(allowance.toFinish / 8, memory / 64);
    const std::uint64_t mostInDive = std::min(mostSteps, allowance.toDive / 4);
    const std::uint64_t start = budget.spent();
    std::uint64_t dived = 0;
    BeamOutcome outcome;
    while (outcome.verdict == Verdict::Unknown && !budget.isOver() && bytes() < memory) {
        m_direction = m_forward.outlook() <= backwardWeight * m_backward.outlook() ? Direction::Forward
                                                                                   : Direction::Backward;
        const bool mayFinish = sweep().outlook() <= static_cast<double>(allowance.toFinish);
        if (!mayFinish && sweep().isStuck(mostInDive))
            m_direction = m_direction == Direction::Forward ? Direction::Backward : Direction::Forward;
        // Half the memory is kept for finishing.
        const bool mayDive = mostInDive > 0 && !sweep().isStuck(mostInDive) && bytes() < memory / 2;
        const std::uint64_t before = budget.spent();
        if (mayDive && (dived < allowance.toDive || (mayFinish && 2 * dived < before - start))) {
            outcome = sweep().dive(mostInDive, budget);
            dived += budget.spent() - before;
        } else if (mayFinish) {
            outcome = sweep().step(mostSteps, budget);
        } else {
            break;
        }
    }
    return outcome;
}

BeamOutcome ExactSearchShelf::advance(const FitQuestion& question, Allowance allowance, Budget& budget) {
    std::unique_lock lock(m_mutex);
    auto entry = std::ranges::find(m_entries, question.capacity, &Entry::capacity);
    if (entry == m_entries.end())
        entry = m_entries.insert(entry, {question.capacity});
    else if (!entry->search)
        return {};
    std::unique_ptr<ExactSearch> search = std::move(entry->search);
    const double prior = static_cast<double>(allowance.toFinish) / 4;
    const double backwardWeight =
        std::clamp((m_settledForward + prior) / (m_settledBackward + prior), 1.0 / 6, 6.0);
    lock.unlock();

    if (!search || search->isOutdatedBy(question, allowance))
        search = std::make_unique<ExactSearch>(question, budget);
    BeamOutcome outcome = search->advance(allowance, backwardWeight, m_memory, budget);

    std::list<Entry> dropped;
    lock.lock();
    if (outcome.verdict != Verdict::Unknown) {
        (search->direction() == Direction::Forward ? m_settledForward : m_settledBackward) +=
            static_cast<double>(allowance.toFinish);
        m_entries.erase(entry);
    } else if (search->bytes() < m_memory) {
        entry->search = std::move(search);
        m_entries.splice(m_entries.begin(), m_entries, entry);
    }
    std::size_t bytes = 0;
    for (auto next = m_entries.begin(); next != m_entries.end();)
        if (const auto kept = next++; kept->search && (bytes += kept->search->bytes()) > m_memory)
            dropped.splice(dropped.end(), m_entries, kept);
    lock.unlock();
    return outcome;
}

} // namespace taktline::engine
