#pragma once

#include "core/engine/Budget.h"
#include "core/engine/Verdict.h"
#include "core/engine/sat/Literal.h"
#include "core/engine/sat/VariableOrder.h"

#include <span>

namespace taktline::engine::sat {

/// Conflict-driven clause learning over clauses and knapsack rows. A row explains itself only when asked, so
/// capacities need no encoding, and may be lowered between searches without losing what was learnt.
class Solver {
public:
    using RowId = int;

    /// With the few short clauses that a variable of a model is in.
    static constexpr std::size_t bytesPerVariable = 400;

    Solver();

    /// `first` is the value that the search tries first.
    Literal addVariable(bool first = false);
    /// At least one of the literals holds. No open variable is in two of them.
    void addClause(std::span<const Literal> literals);
    void addClause(std::initializer_list<Literal> literals) { addClause(std::span(literals)); }
    /// The terms that hold add up to at most `most`. No weight is negative, and no variable is in two terms.
    RowId addRow(std::vector<Term> terms, std::int64_t most);
    /// Has no effect unless it lowers the row's limit.
    void lowerRow(RowId row, std::int64_t most);

    /// Looks for values under which the assumptions hold too. `Unknown` once `budget.spent()` has reached
    /// `until`; the next call goes on with what this one has learnt.
    Verdict solve(std::span<const Literal> assumptions, std::uint64_t until, Budget& budget);
    /// After `Found`.
    bool holds(Literal literal) const { return m_solution[literal.code] == Truth::True; }
    /// After `Impossible`: assumptions that cannot all hold. Empty if there is no solution at all.
    const std::vector<Literal>& core() const { return m_core; }

    std::size_t bytes() const;

private:
    enum class Truth : std::uint8_t { Open, True, False };

    /// Why a literal holds, or what is violated.
    struct Reason {
        enum class Kind : std::uint8_t { None, Binary, Clause, Row };
        Kind kind = Kind::None;
        /// The code of the other literal, or the number of the clause or the row.
        int index = 0;
    };
    struct Variable {
        int level = 0;
        int trailPlace = 0;
        Reason reason;
        bool phase = false;
        bool seen = false;
    };
    struct Clause {
        std::size_t start = 0;
        int size = 0;
        /// The decision levels that it spanned when it was learnt; 0 if it was given.
        int glue = 0;
        bool used = true;
    };
    struct Watch {
        /// While this holds, the clause need not be looked at.
        Literal blocker;
        /// Negative for a clause of two.
        int clause = -1;
    };
    struct Row {
        /// Heaviest first.
        std::vector<Term> terms;
        std::int64_t most = 0;
        /// Of the terms that held from the start.
        std::int64_t settled = 0;
        std::int64_t slack = 0;
    };
    struct Occurrence {
        RowId row = 0;
        std::int64_t weight = 0;
    };

    /// All assumptions share one decision level, so that a restart does not repeat them.
    static constexpr int assumptionLevel = 1;

    Truth truthOf(Literal literal) const { return m_truth[literal.code]; }
    int level() const { return static_cast<int>(m_levelStarts.size()); }
    std::span<Literal> literalsOf(const Clause& clause) {
        return {m_pool.data() + clause.start, static_cast<std::size_t>(clause.size)};
    }

    // Propagation.cpp
    Reason attach(std::span<const Literal> literals, int glue);
    void assign(Literal literal, Reason reason);
    void backtrack(int target);
    /// False on a conflict, whose literals are then in `m_conflict`. All of them hold.
    bool propagate();
    bool propagateClauses(Literal literal);
    bool propagateRow(RowId row);
    /// Appends literals that hold and that force this one.
    void explain(Literal literal, std::vector<Literal>& causes);
    void explainRow(const Row& row, std::int64_t room, int before, std::vector<Literal>& causes);

    // Solver.cpp
    bool assume(std::span<const Literal> assumptions);
    bool decide();
    void learn();
    void deriveClause();
    bool isImplied(Literal literal, int depth);
    void findCore();
    void forgetClauses();

    std::vector<Truth> m_truth;
    std::vector<Variable> m_variables;
    VariableOrder m_order;
    /// No variable before it is open.
    int m_firstOpen = 0;

    std::vector<Literal> m_pool;
    std::vector<Clause> m_clauses;
    /// By the literal whose truth makes a watched literal false.
    std::vector<std::vector<Watch>> m_watches;
    std::vector<Row> m_rows;
    std::vector<std::vector<Occurrence>> m_occurrences;
    bool m_contradictory = false;

    std::vector<Literal> m_trail;
    std::vector<std::size_t> m_levelStarts;
    std::size_t m_propagated = 0;
    std::uint64_t m_steps = 0;
    std::uint64_t m_conflicts = 0;
    std::uint64_t m_nextForgetting = 2000;

    std::vector<Literal> m_conflict;
    std::vector<Literal> m_learnt;
    std::vector<Literal> m_causes;
    std::vector<int> m_seen;
    std::vector<Literal> m_core;
    std::vector<Truth> m_solution;
};

} // namespace taktline::engine::sat
