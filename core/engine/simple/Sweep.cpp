#include "core/engine/simple/Sweep.h"

namespace taktline::engine {
namespace {

constexpr std::size_t anyWidth = std::numeric_limits<std::uint32_t>::max() / 4;

/// Loads try large blocks first. The merit is that of little idle time, and then of sparing small blocks.
Guide guideForListing(const FitQuestion& question, Direction direction) {
    Random unused(1);
    return {question, direction, {.large = 0.001, .followsChains = true, .curvature = 0.3}, unused};
}

} // namespace

Sweep::Sweep(const FitQuestion& question, Direction direction, Budget& budget)
    : m_question(question), m_direction(direction), m_loads(question, guideForListing(question, direction)),
      m_dominance(question, direction, budget),
      m_stages(question.capacity.stations, {.direction = direction}) {
    for (int stage = 0; stage <= question.capacity.stations; ++stage)
        m_pools.emplace_back(new Pool{StageBuilder(wordsFor(question.graph.size()))})->found.begin(anyWidth);
    const std::vector<Word> all = allBits(question.graph.size());
    m_pools.front()->found.setParent(0, all, 0);
    m_pools.front()->found.take({}, 0);
    examine(*m_pools.front(), anyWidth, budget);
}

double Sweep::outlook() const {
    constexpr std::size_t fewestToJudgeBy = 8;
    const Pool& pool = *m_pools[m_firstUnfinished];
    const double known = static_cast<double>(m_spent) + m_failedSteps;
    if (pool.expanded < fewestToJudgeBy)
        return known;
    const auto done = static_cast<double>(pool.expanded);
    const double states = done + static_cast<double>(pool.ready.size());
    const double survival = (states + 1) / static_cast<double>(pool.examined + 1);
    // The later states of a stage mostly find what the earlier ones have found.
    const double nextStates = static_cast<double>(m_pools[m_firstUnfinished + 1]->found.size()) *
                              std::sqrt(states / done) * survival;
    // Stages swell and then shrink, so about a third of those to come are as large as the next.
    const double stagesLeft = m_question.capacity.stations - m_firstUnfinished - 1;
    const double stagesAsLarge = std::max(1.0, stagesLeft / 3 * std::min(nextStates / states, 2.0));
    return known + static_cast<double>(pool.steps) / done * (states - done + nextStates * stagesAsLarge);
}

std::size_t Sweep::bytes() const {
    const int words = wordsFor(m_question.graph.size());
    return (1 << 18) + m_traced * (words * sizeof(Word) + sizeof(std::uint32_t)) +
           m_pooled * StageBuilder::bytesPerState(words);
}

BeamOutcome Sweep::step(std::uint64_t mostSteps, Budget& budget) {
    return expand(m_firstUnfinished, mostSteps, budget);
}

BeamOutcome Sweep::dive(std::uint64_t mostSteps, Budget& budget) {
    while (m_diveLeft == 0 || m_diveStage < m_firstUnfinished || m_pools[m_diveStage]->ready.empty()) {
        if (++m_diveStage >= m_question.capacity.stations || m_diveStage < m_firstUnfinished) {
            m_diveStage = m_firstUnfinished;
            m_diveWidth = std::min(m_diveWidth + m_diveWidth / 4, anyWidth);
        }
        Pool& pool = *m_pools[m_diveStage];
        m_diveLeft = m_diveWidth;
        do
            examine(pool, m_diveWidth - std::min(m_diveWidth, pool.ready.size()), budget);
        while (!pool.waiting.empty() && pool.ready.size() < m_diveWidth * 3 / 4);
    }
    --m_diveLeft;
    return expand(m_diveStage, mostSteps, budget);
}

void Sweep::examine(Pool& pool, std::size_t count, Budget& budget) {
    const std::uint64_t before = budget.spent();
    for (; pool.listed < pool.found.size(); ++pool.listed) {
        Amount workLeft = 0;
        forEachBit(pool.found.setOf(pool.listed), [&](Block block) { workLeft += m_question.time[block]; });
        pool.waiting.push_back({pool.found.meritOf(pool.listed), workLeft, pool.listed});
        pool.leastWorkLeft = std::min(pool.leastWorkLeft, workLeft);
    }
    const auto isWorse = [](const Waiting& first, const Waiting& second) {
        return std::pair(first.merit, second.state) < std::pair(second.merit, first.state);
    };
    const auto best = pool.waiting.end() - static_cast<std::ptrdiff_t>(std::min(count, pool.waiting.size()));
    std::nth_element(pool.waiting.begin(), best, pool.waiting.end(), isWorse);
    std::sort(best, pool.waiting.end(), isWorse);
    std::vector<SetDominance::Suspect> suspects;
    for (auto next = best; next != pool.waiting.end(); ++next)
        suspects.push_back({next->state, next->workLeft - pool.leastWorkLeft});
    const std::vector<bool> dominated = m_dominance.findDominated(pool.found, suspects, budget);
    for (std::size_t i = 0; i < suspects.size(); ++i)
        if (!dominated[i])
            pool.ready.push_back(suspects[i].state);
    budget.spend(pool.waiting.size() / 2 + suspects.size() * 4);
    pool.waiting.erase(best, pool.waiting.end());
    pool.examined += suspects.size();
    m_spent += budget.spent() - before;
}

BeamOutcome Sweep::expand(int stage, std::uint64_t mostSteps, Budget& budget) {
    Pool& pool = *m_pools[stage];
    StageBuilder& next = m_pools[stage + 1]->found;
    const std::uint32_t state = pool.ready.back();
    const BitView remaining = pool.found.setOf(state);
    // Even a list that is cut short leaves partial designs that must be traceable.
    Stage& traced = m_stages[stage];
    next.setParent(static_cast<std::uint32_t>(traced.size()), remaining, pool.found.meritOf(state));
    traced.sets.insert(traced.sets.end(), remaining.begin(), remaining.end());
    traced.parents.push_back(pool.found.parentOf(state));
    ++m_traced;

    const std::uint64_t before = budget.spent();
    m_pooled -= next.size();
    const bool complete =
        m_loads
            .enumerate(remaining, {stage + 1, m_question.capacity.stations - stage}, mostSteps, next, budget)
            .complete;
    m_pooled += next.size();
    const std::uint64_t steps = budget.spent() - before;
    m_spent += steps;
    pool.steps += steps;
    m_failedSteps = complete ? 0 : std::max(2 * m_failedSteps, 8 * static_cast<double>(steps));
    if (next.completed())
        return {Verdict::Found, trace(stage)};
    if (complete) {
        pool.ready.pop_back();
        ++pool.expanded;
        passFinishedStages(budget);
    }
    return {m_firstUnfinished == m_question.capacity.stations ? Verdict::Impossible : Verdict::Unknown};
}

/// Afterwards none of the first unfinished stage is waiting, and no more can be found for it.
void Sweep::passFinishedStages(Budget& budget) {
    while (m_firstUnfinished < m_question.capacity.stations && m_pools[m_firstUnfinished]->ready.empty()) {
        m_pooled -= m_pools[m_firstUnfinished]->found.size();
        m_pools[m_firstUnfinished].reset();
        examine(*m_pools[++m_firstUnfinished], anyWidth, budget);
    }
}

/// From the partial design of the stage that was expanded last.
Assignment Sweep::trace(int stage) const {
    const int stations = m_question.capacity.stations;
    Assignment assignment =
        traceStages(m_question.graph, std::span(m_stages).first(stage + 1),
                    static_cast<std::uint32_t>(m_stages[stage].size() - 1), m_direction,
                    m_direction == Direction::Forward ? StationWindow{stage + 1, stations}
                                                      : StationWindow{1, stations - stage});
    closeGaps(m_question.graph, assignment);
    return assignment;
}

} // namespace taktline::engine
