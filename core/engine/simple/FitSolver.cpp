#include "core/engine/simple/FitSolver.h"

namespace taktline::engine {

bool isTight(const Graph& graph, const Capacity& capacity) {
    const double used =
        std::max(shareOf(graph.time.total, capacity.time), shareOf(graph.area.total, capacity.area));
    return used > 0.98 * capacity.stations;
}

BeamOutcome FitSolver::probe(FitQuestion question, const BeamPlan& plan, Random& random, Budget& budget) {
    m_cache.lend(question);
    return beam(question, plan, random, budget);
}

/// Pricing and the exact search each wait until the beams cost about as much as it takes to set them up.
BeamOutcome FitSolver::settle(FitQuestion question, const BeamPlan& plan, const Job& job, Random& random,
                              Budget& budget) {
    m_cache.lend(question);
    const std::uint64_t usualSteps = BeamPortfolio::usualSteps(job.attempt, question.capacity.stations);
    const std::uint64_t beamSteps = plan.width * question.capacity.stations * 300;
    const auto size = static_cast<std::uint64_t>(question.graph.size());
    // Only one thread can be at the exact search, so it leaves the beams to the others.
    const bool leadsExactly = job.hasCompany && usualSteps > size * size * size;
    if (leadsExactly)
        if (BeamOutcome outcome = searchExactly(question, usualSteps, job, budget);
            outcome.verdict != Verdict::Unknown)
            return outcome;
    if (beamSteps > size * size * size / 2 && !budget.isOver())
        m_cache.price(question, beamSteps * 30, budget);
    const std::uint64_t before = budget.spent();
    BeamOutcome outcome = beam(question, plan, random, budget);
    if (outcome.verdict == Verdict::Found)
        m_shares.recordSuccess(Tactic::Beam, usualSteps);
    if (outcome.verdict == Verdict::Unknown && !leadsExactly && beamSteps > 8 * size * size)
        return searchExactly(question, budget.spent() - before, job, budget);
    return outcome;
}

BeamOutcome FitSolver::beam(const FitQuestion& question, BeamPlan plan, Random& random, Budget& budget) {
    plan.width = std::clamp<std::size_t>(plan.width, 1, widestBeam(question, m_memory * 2 / 3));
    BeamOutcome outcome = searchBeam(question, plan, random, budget);
    if (outcome.verdict != Verdict::Unknown && plan.width > 2 && !question.impossible)
        m_portfolio.recordSuccess(plan, question.capacity.stations);
    return outcome;
}

BeamOutcome FitSolver::searchExactly(const FitQuestion& question, std::uint64_t earnedSteps, const Job& job,
                                     Budget& budget) {
    // Each beam is wider than the last, so this is about seven times what all of them have taken.
    constexpr std::uint64_t timesEarned = 24;
    if (question.impossible || !SetDominance::suits(question) || budget.isOver())
        return {};
    const std::uint64_t usualSteps = BeamPortfolio::usualSteps(job.attempt, question.capacity.stations);
    // A dive ranks by idle time alone, which says little where much is spare.
    const double promise = isTight(question.graph, question.capacity) ? 1.5 : 0.2;
    const Allowance allowance{.toFinish = timesEarned * earnedSteps,
                              .toDive = m_shares.stepsFor(Tactic::Dive, promise, usualSteps) *
                                        (job.hasCompany ? 4 : 1)};
    BeamOutcome outcome = m_exactSearches.advance(question, allowance, budget);
    if (outcome.verdict == Verdict::Found)
        m_shares.recordSuccess(Tactic::Dive, usualSteps);
    return outcome;
}

} // namespace taktline::engine
