#pragma once

#include "core/engine/sat/Solver.h"

namespace taktline::engine::sat {

/// Minimises a sum of terms from below, by the OLL method: it assumes that no term holds, and each set of
/// assumptions that cannot all be kept raises the bound and gives way to a count of its members.
/// The bound stays true while the solver's constraints only get tighter.
class CoreGuidedSearch {
public:
    CoreGuidedSearch() = default;
    explicit CoreGuidedSearch(std::span<const Term> objective);

    /// No solution has a lower sum.
    std::int64_t bound() const { return m_bound; }
    /// Whether the solution found last has the sum `bound()`.
    bool isOptimal() const { return m_optimal; }

    /// Goes on to the next solution, which need not be optimal, nor better than the last.
    /// `Impossible` if no solution has a sum of at most `most`.
    Verdict advance(Solver& solver, std::int64_t most, std::uint64_t until, Budget& budget);

private:
    /// A node of a totalizer. Output k holds if more than k of the inputs below it do.
    struct Counter {
        int left = -1;
        int right = -1;
        int inputs = 1;
        std::vector<Literal> outputs;
    };
    /// A term that is assumed not to hold.
    struct Penalty {
        Term term;
        /// The counter and the output that it is, if it is one.
        int counter = -1;
        int output = 0;
    };
    /// A core that has raised the bound, but has no counter yet.
    struct Core {
        std::vector<Penalty> members;
        std::int64_t weight = 0;
    };

    void noteCore(std::span<const Literal> assumptions);
    void relaxCores(Solver& solver);
    void penalize(Solver& solver, int counter, int output, std::int64_t weight);
    int addCounter(std::span<const Penalty> inputs);
    void extend(Solver& solver, int counter, int outputs);

    std::vector<Penalty> m_penalties;
    std::vector<Counter> m_counters;
    std::vector<Core> m_cores;
    std::int64_t m_bound = 0;
    bool m_optimal = false;
};

} // namespace taktline::engine::sat
