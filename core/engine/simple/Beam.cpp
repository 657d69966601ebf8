#include "core/engine/simple/Beam.h"

#include "core/engine/simple/Greedy.h"
#include "core/engine/simple/SetDominance.h"

namespace taktline::engine {
namespace {

struct LoadCounter : LoadSink {
    void take(std::span<const Block> /*load*/, Merit /*merit*/) override { ++count; }

    double count = 0;
};

class Beam {
public:
    Beam(const FitQuestion& question, const BeamPlan& plan, Random& random, Budget& budget)
        : m_question(question), m_plan(plan), m_budget(budget),
          m_forward(question, Guide(question, Direction::Forward, plan.taste, random)),
          m_backward(question, Guide(question, Direction::Backward, plan.taste, random)),
          m_builder(wordsFor(question.graph.size())) {
        m_stages.push_back({allBits(question.graph.size()), {0}});
        m_merits = {0};
        // Setting the rule up pays only for a wide beam.
        if (plan.course != Course::Inward && plan.width >= 100 && SetDominance::suits(question))
            m_dominance.emplace(question, nextDirection(), budget);
        budget.spend(question.graph.size() * 40);
    }

    /// Only these blocks are left, for these stations.
    void confine(std::vector<Word> blocks, StationWindow stations) {
        m_stages.front().sets = std::move(blocks);
        m_filledForward = stations.first - 1;
        m_filledBackward = m_question.capacity.stations - stations.last;
        m_exact = false;
    }

    BeamOutcome run() {
        BeamOutcome outcome;
        while (stationsLeft() > 0 && m_stages.back().size() > 0) {
            const Direction direction = nextDirection();
            const bool whole = expand(direction);
            m_exact = m_exact && whole;
            if (const std::optional<std::uint32_t> parent = m_builder.completed())
                return {Verdict::Found,
                        traceStages(m_question.graph, m_stages, *parent, direction,
                                    {m_filledForward + 1, m_question.capacity.stations - m_filledBackward})};
            if (m_budget.isOver())
                return outcome;
            if (m_dominance)
                m_dominance->dropDominated(m_builder, m_budget);
            m_stages.push_back(m_builder.finish(direction, m_merits));
            m_budget.spend(m_stages.back().size() * 10);
            ++filled(direction);
        }
        outcome.verdict = m_exact ? Verdict::Impossible : Verdict::Unknown;
        return outcome;
    }

private:
    int& filled(Direction direction) {
        return direction == Direction::Forward ? m_filledForward : m_filledBackward;
    }
    int stationsLeft() const { return m_question.capacity.stations - m_filledForward - m_filledBackward; }

    Enumeration enumerate(std::size_t state, Direction direction, std::uint64_t steps, LoadSink& sink) {
        Loads& loads = direction == Direction::Forward ? m_forward : m_backward;
        return loads.enumerate(m_stages.back().remaining(state), {filled(direction) + 1, stationsLeft()},
                               steps, sink, m_budget);
    }

    Direction nextDirection() {
        if (m_plan.course != Course::Inward)
            return m_plan.course == Course::Forward ? Direction::Forward : Direction::Backward;
        const double forward = branching(Direction::Forward);
        const double backward = branching(Direction::Backward);
        if (forward == backward)
            return m_filledForward <= m_filledBackward ? Direction::Forward : Direction::Backward;
        return forward < backward ? Direction::Forward : Direction::Backward;
    }

    /// The loads of a sample of the last stage. A list that was cut short counts as much longer.
    double branching(Direction direction) {
        const std::size_t states = m_stages.back().size();
        const std::size_t samples = std::min<std::size_t>(states, 1 + m_plan.width / 16);
        const std::uint64_t steps = m_plan.stepsPerState * (1 + m_plan.width / samples / 4);
        const std::size_t stride = std::max(states / samples, states / 256);
        double total = 0;
        for (std::size_t state = 0; state < states; state += stride) {
            LoadCounter counter;
            const bool complete = enumerate(state, direction, steps, counter).complete;
            total += complete ? counter.count : 4 * (counter.count + 8);
        }
        return total;
    }

    /// False if a load or a partial design was passed over.
    bool expand(Direction direction) {
        const Stage& stage = m_stages.back();
        m_builder.begin(m_plan.width);
        // While a proof is in reach, one partial design may use up what the others would not need.
        auto stepsLeft = static_cast<std::int64_t>(m_plan.width * m_plan.stepsPerState);
        bool whole = true;
        for (std::uint32_t state = 0; state < stage.size() && !m_builder.completed() && !m_budget.isOver();
             ++state) {
            const std::int64_t share = stepsLeft / static_cast<std::int64_t>(stage.size() - state);
            const bool proving = m_exact && whole && !m_builder.droppedAny();
            const std::int64_t steps = std::max<std::int64_t>(
                proving ? stepsLeft : 2 * share, static_cast<std::int64_t>(m_plan.stepsPerState) / 2);
            m_builder.setParent(state, stage.remaining(state), m_merits[state]);
            const Enumeration done = enumerate(state, direction, steps, m_builder);
            whole = whole && done.complete;
            stepsLeft -= std::min(static_cast<std::int64_t>(done.steps),
                                  proving && !done.complete ? share : stepsLeft);
        }
        return whole && !m_builder.droppedAny();
    }

    const FitQuestion& m_question;
    const BeamPlan& m_plan;
    Budget& m_budget;
    Loads m_forward;
    Loads m_backward;
    StageBuilder m_builder;
    std::optional<SetDominance> m_dominance;
    std::vector<Stage> m_stages;
    std::vector<Merit> m_merits;
    int m_filledForward = 0;
    int m_filledBackward = 0;
    bool m_exact = true;
};

} // namespace

std::size_t widestBeam(const FitQuestion& question, std::size_t memory) {
    const int words = wordsFor(question.graph.size());
    const std::size_t history =
        2 * (words * sizeof(Word) + sizeof(std::uint32_t)) * question.capacity.stations;
    // Growing vectors briefly hold their contents twice.
    return std::max<std::size_t>(1, memory / (history + 2 * StageBuilder::bytesPerState(words)));
}

BeamOutcome searchBeam(const FitQuestion& question, const BeamPlan& plan, Random& random, Budget& budget) {
    if (question.impossible)
        return {Verdict::Impossible};
    BeamOutcome outcome = Beam(question, plan, random, budget).run();
    if (outcome.verdict == Verdict::Found)
        closeGaps(question.graph, outcome.assignment);
    return outcome;
}

std::optional<Assignment> repackStretch(const FitQuestion& question, const Assignment& design,
                                        StationWindow stretch, const BeamPlan& plan, Random& random,
                                        Budget& budget) {
    std::vector<Word> blocks(wordsFor(question.graph.size()));
    for (Block block = 0; block < question.graph.size(); ++block)
        if (stretch.contains(design[block]))
            setBit(blocks, block);
    Beam beam(question, plan, random, budget);
    beam.confine(std::move(blocks), stretch);
    BeamOutcome outcome = beam.run();
    if (outcome.verdict != Verdict::Found)
        return std::nullopt;
    for (Block block = 0; block < question.graph.size(); ++block)
        if (!stretch.contains(design[block]))
            outcome.assignment[block] = design[block];
    return std::move(outcome.assignment);
}

} // namespace taktline::engine
