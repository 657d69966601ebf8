#pragma once

#include "core/engine/Board.h"
#include "core/engine/simple/BeamPortfolio.h"
#include "core/engine/simple/EffortShares.h"
#include "core/engine/simple/ExactSearch.h"
#include "core/engine/simple/PackingBoundCache.h"

namespace taktline::engine {

/// Whether hardly any of the capacity is spare.
bool isTight(const Graph& graph, const Capacity& capacity);

/// Answers the questions of a run by beams, pricing and the exact search, and keeps what each has learnt.
/// Shared by the threads.
class FitSolver {
public:
    /// `memory` is that of one thread, in bytes.
    explicit FitSolver(std::size_t memory) : m_memory(memory), m_exactSearches(memory / 3) {}

    /// One beam, for a question that is only a part of what is open.
    BeamOutcome probe(FitQuestion question, const BeamPlan& plan, Random& random, Budget& budget);
    /// All that the job's attempt is worth, for a question whose answer moves or closes a corner.
    BeamOutcome settle(FitQuestion question, const BeamPlan& plan, const Job& job, Random& random,
                       Budget& budget);

    const BeamPortfolio& portfolio() const { return m_portfolio; }
    EffortShares& shares() { return m_shares; }

private:
    BeamOutcome beam(const FitQuestion& question, BeamPlan plan, Random& random, Budget& budget);
    BeamOutcome searchExactly(const FitQuestion& question, std::uint64_t earnedSteps, const Job& job,
                              Budget& budget);

    std::size_t m_memory;
    PackingBoundCache m_cache;
    BeamPortfolio m_portfolio;
    EffortShares m_shares;
    ExactSearchShelf m_exactSearches;
};

} // namespace taktline::engine
