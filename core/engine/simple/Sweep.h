#pragma once

#include "core/engine/simple/Beam.h"
#include "core/engine/simple/SetDominance.h"

namespace taktline::engine {

/// Expands every partial design from one end that no other dominates, and none twice. It may take them stage
/// by stage, which proves soonest, or the fullest of each stage in turn, which finds soonest.
class Sweep {
public:
    /// The question must outlive it.
    Sweep(const FitQuestion& question, Direction direction, Budget& budget);

    std::uint64_t spent() const { return m_spent; }
    /// The steps so far, and those foreseen.
    double outlook() const;
    std::size_t bytes() const;
    /// Whether its last list of loads was cut short, and one with these steps would be too.
    bool isStuck(std::uint64_t mostSteps) const { return m_failedSteps > 2 * static_cast<double>(mostSteps); }

    /// Expands one partial design of the first unfinished stage, unless that takes more than these steps.
    BeamOutcome step(std::uint64_t mostSteps, Budget& budget);
    /// Likewise, but in rounds through all stages, each wider than the last (cyclic best-first search).
    BeamOutcome dive(std::uint64_t mostSteps, Budget& budget);

private:
    struct Waiting {
        Merit merit;
        Amount workLeft;
        std::uint32_t state;
    };

    /// The partial designs of an unfinished stage.
    struct Pool {
        StageBuilder found;
        /// So many of those found have been put among the waiting.
        std::uint32_t listed = 0;
        std::vector<Waiting> waiting;
        /// Taken from the waiting and not dominated, the next one last.
        std::vector<std::uint32_t> ready;
        Amount leastWorkLeft = std::numeric_limits<Amount>::max();
        std::size_t examined = 0;
        std::size_t expanded = 0;
        std::uint64_t steps = 0;
    };

    /// Makes those of so many of the best waiting partial designs ready that are not dominated.
    void examine(Pool& pool, std::size_t count, Budget& budget);
    BeamOutcome expand(int stage, std::uint64_t mostSteps, Budget& budget);
    void passFinishedStages(Budget& budget);
    Assignment trace(int stage) const;

    const FitQuestion& m_question;
    Direction m_direction;
    Loads m_loads;
    SetDominance m_dominance;
    /// By the number of stations filled; null once the stage is finished.
    std::vector<std::unique_ptr<Pool>> m_pools;
    /// Likewise, those that have been expanded, to trace a design by.
    std::vector<Stage> m_stages;
    int m_firstUnfinished = 0;
    int m_diveStage = 0;
    std::size_t m_diveWidth = 16;
    std::size_t m_diveLeft = 0;
    std::uint64_t m_spent = 0;
    /// What a list of loads that was cut short is taken to need.
    double m_failedSteps = 0;
    std::size_t m_pooled = 1;
    std::size_t m_traced = 0;
};

} // namespace taktline::engine
