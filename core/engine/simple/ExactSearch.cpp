#include "core/engine/simple/ExactSearch.h"

namespace taktline::engine {
namespace {

constexpr std::size_t anyWidth = std::numeric_limits<std::uint32_t>::max() / 4;

Guide guideForListing(const FitQuestion& question, Direction direction) {
    Random unused(1);
    return {question, direction, {.large = 0.5, .followsChains = true}, unused};
}

} // namespace

class ExactSearch::Sweep {
public:
    Sweep(const FitQuestion& question, Direction direction, Budget& budget)
        : m_question(question), m_direction(direction),
          m_loads(question, guideForListing(question, direction)), m_dominance(question, direction, budget),
          m_builder(wordsFor(question.graph.size())), m_stages{{allBits(question.graph.size()), {0}}} {
        m_builder.begin(anyWidth);
    }

    /// The steps so far, and those foreseen.
    double outlook() const {
        const auto spent = static_cast<double>(m_spent);
        if (m_next < fewestToJudgeBy)
            return spent + m_failedSteps;
        const auto states = static_cast<double>(m_stages.back().size());
        const double stepsEach = static_cast<double>(m_spent - m_spentBeforeStage) / m_next;
        // The later states of a stage mostly find what the earlier ones have found.
        const double nextStates =
            static_cast<double>(m_builder.size()) * std::sqrt(states / m_next) * m_survival;
        // Stages swell and then shrink, so about a third of those to come are as large as the next.
        const double stagesLeft = m_question.capacity.stations - static_cast<double>(m_stages.size());
        const double stagesAsLarge = std::max(1.0, stagesLeft / 3 * std::min(nextStates / states, 2.0));
        return spent + m_failedSteps + stepsEach * (states - m_next + nextStates * stagesAsLarge);
    }

    std::size_t bytes() const {
        return m_keptBytes +
               m_builder.size() * StageBuilder::bytesPerState(wordsFor(m_question.graph.size()));
    }

    /// Expands one partial design, unless that takes more than these steps.
    BeamOutcome step(std::uint64_t mostSteps, Budget& budget) {
        const std::uint64_t before = budget.spent();
        const int station = static_cast<int>(m_stages.size());
        const BitView remaining = m_stages.back().remaining(m_next);
        m_builder.setParent(m_next, remaining, m_merits[m_next]);
        const bool complete = m_loads
                                  .enumerate(remaining, {station, m_question.capacity.stations + 1 - station},
                                             mostSteps, m_builder, budget)
                                  .complete;
        m_failedSteps =
            complete ? 0 : std::max(2 * m_failedSteps, 8 * static_cast<double>(budget.spent() - before));
        if (const std::optional<std::uint32_t> parent = m_builder.completed())
            return {Verdict::Found, trace(*parent)};
        if (complete && ++m_next == m_stages.back().size())
            finishStage(budget);
        m_spent += budget.spent() - before;
        if (m_next == 0 && complete)
            m_spentBeforeStage = m_spent;
        const bool isExhausted =
            m_stages.back().size() == 0 || std::ssize(m_stages) > m_question.capacity.stations;
        return {isExhausted ? Verdict::Impossible : Verdict::Unknown};
    }

private:
    static constexpr std::uint32_t fewestToJudgeBy = 8;

    Assignment trace(std::uint32_t state) const {
        const int filled = static_cast<int>(m_stages.size()) - 1;
        const int stations = m_question.capacity.stations;
        Assignment assignment =
            traceStages(m_question.graph, m_stages, state, m_direction,
                        m_direction == Direction::Forward ? StationWindow{filled + 1, stations}
                                                          : StationWindow{1, stations - filled});
        closeGaps(m_question.graph, assignment);
        return assignment;
    }

    void finishStage(Budget& budget) {
        const auto found = static_cast<double>(m_builder.size());
        m_dominance.dropDominated(m_builder, budget);
        m_survival = static_cast<double>(m_builder.size() + 1) / (found + 1);
        const Stage& stage = m_stages.emplace_back(m_builder.finish(m_direction, m_merits));
        m_keptBytes += stage.sets.size() * sizeof(Word) + stage.size() * sizeof(std::uint32_t);
        budget.spend(stage.size() * 10);
        m_builder.begin(anyWidth);
        m_next = 0;
    }

    const FitQuestion& m_question;
    Direction m_direction;
    Loads m_loads;
    SetDominance m_dominance;
    StageBuilder m_builder;
    std::vector<Stage> m_stages;
    std::vector<Merit> m_merits{0};
    /// The state of the last stage to expand next.
    std::uint32_t m_next = 0;
    std::uint64_t m_spent = 0;
    std::uint64_t m_spentBeforeStage = 0;
    /// What a list of loads that was cut short is taken to need.
    double m_failedSteps = 0;
    /// The share of the last stage that was not dominated.
    double m_survival = 1;
    std::size_t m_keptBytes = 1 << 18;
};

ExactSearch::ExactSearch(FitQuestion question, Budget& budget)
    : m_question(std::move(question)), m_sweeps{
                                           std::make_unique<Sweep>(m_question, Direction::Forward, budget),
                                           std::make_unique<Sweep>(m_question, Direction::Backward,
                                                                   budget)} {}

ExactSearch::~ExactSearch() = default;

std::size_t ExactSearch::bytes() const {
    return m_sweeps.front()->bytes() + m_sweeps.back()->bytes();
}

BeamOutcome ExactSearch::advance(std::uint64_t allowance, double backwardWeight, std::size_t memory,
                                 Budget& budget) {
    // One list of loads must not fill the memory between two looks at it.
    const std::uint64_t mostSteps = std::min<std::uint64_t>(allowance / 8, memory / 64);
    BeamOutcome outcome;
    while (outcome.verdict == Verdict::Unknown && !budget.isOver() && bytes() < memory) {
        const bool isForward = m_sweeps.front()->outlook() <= backwardWeight * m_sweeps.back()->outlook();
        m_direction = isForward ? Direction::Forward : Direction::Backward;
        Sweep& sweep = isForward ? *m_sweeps.front() : *m_sweeps.back();
        if (sweep.outlook() > static_cast<double>(allowance))
            break;
        outcome = sweep.step(mostSteps, budget);
    }
    return outcome;
}

BeamOutcome ExactSearchShelf::advance(const FitQuestion& question, std::uint64_t allowance, Budget& budget) {
    std::unique_lock lock(m_mutex);
    auto entry = std::ranges::find(m_entries, question.capacity, &Entry::capacity);
    if (entry == m_entries.end())
        entry = m_entries.insert(entry, {question.capacity});
    else if (!entry->search)
        return {};
    std::unique_ptr<ExactSearch> search = std::move(entry->search);
    const double prior = static_cast<double>(allowance) / 4;
    const double backwardWeight =
        std::clamp((m_settledForward + prior) / (m_settledBackward + prior), 1.0 / 6, 6.0);
    lock.unlock();

    if (!search)
        search = std::make_unique<ExactSearch>(question, budget);
    BeamOutcome outcome = search->advance(allowance, backwardWeight, m_memory / 2, budget);

    std::list<Entry> dropped;
    lock.lock();
    if (outcome.verdict != Verdict::Unknown) {
        (search->direction() == Direction::Forward ? m_settledForward : m_settledBackward) +=
            static_cast<double>(allowance);
        m_entries.erase(entry);
    } else if (search->bytes() < m_memory / 2) {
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
