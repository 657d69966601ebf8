#include "core/engine/sat/Solver.h"

#include <algorithm>
#include <utility>

namespace taktline::engine::sat {

Solver::Solver() {
    assign(addVariable(), {});
}

Verdict Solver::solve(std::span<const Literal> assumptions, std::uint64_t until, Budget& budget) {
    constexpr std::uint64_t conflictsPerRestart = 50;
    backtrack(0);
    m_core.clear();
    std::uint64_t nextRestart = m_conflicts + conflictsPerRestart;
    while (!m_contradictory) {
        const bool consistent = propagate();
        const bool goOn = budget.spend(std::exchange(m_steps, 0)) && budget.spent() < until;
        if (!consistent && level() == 0) {
            m_contradictory = true;
        } else if (!consistent && level() == assumptionLevel) {
            findCore();
            return Verdict::Impossible;
        } else if (!consistent) {
            learn();
            if (!goOn)
                return Verdict::Unknown;
        } else if (m_conflicts >= m_nextForgetting) {
            forgetClauses();
        } else if (level() == 0) {
            if (!assume(assumptions))
                return Verdict::Impossible;
        } else if (m_conflicts >= nextRestart) {
            nextRestart = m_conflicts + conflictsPerRestart;
            backtrack(assumptionLevel);
        } else if (!decide()) {
            m_solution = m_truth;
            return Verdict::Found;
        }
    }
    return Verdict::Impossible;
}

bool Solver::assume(std::span<const Literal> assumptions) {
    m_levelStarts.push_back(m_trail.size());
    for (const Literal assumption : assumptions) {
        if (truthOf(assumption) == Truth::False) {
            m_conflict = {~assumption};
            findCore();
            m_core.push_back(assumption);
            return false;
        }
        if (truthOf(assumption) == Truth::Open)
            assign(assumption, {});
        if (!propagate()) {
            findCore();
            return false;
        }
    }
    return true;
}

bool Solver::decide() {
    const auto isOpen = [&](int variable) { return truthOf(Literal::of(variable, true)) == Truth::Open; };
    int chosen = 0;
    for (; !isOpen(chosen) && !m_order.empty(); m_steps += 8)
        chosen = m_order.pop();
    for (; !isOpen(chosen) && m_firstOpen < std::ssize(m_variables); ++m_firstOpen)
        chosen = m_firstOpen;
    if (!isOpen(chosen))
        return false;
    m_levelStarts.push_back(m_trail.size());
    assign(Literal::of(chosen, m_variables[chosen].phase), {});
    return true;
}

void Solver::learn() {
    ++m_conflicts;
    deriveClause();
    const auto levelOf = [&](Literal literal) { return m_variables[literal.variable()].level; };
    m_learnt.erase(std::remove_if(m_learnt.begin() + 1, m_learnt.end(),
                                  [&](Literal literal) { return isImplied(~literal, 0); }),
                   m_learnt.end());
    for (const int variable : m_seen)
        m_variables[variable].seen = false;
    m_seen.clear();
    m_order.decay();

    std::ranges::sort(m_learnt, {}, [&](Literal literal) { return std::pair(-levelOf(literal), literal); });
    int glue = 1;
    for (std::size_t i = 1; i < m_learnt.size(); ++i)
        glue += static_cast<int>(levelOf(m_learnt[i]) != levelOf(m_learnt[i - 1]));
    m_steps += 8 * m_learnt.size();
    backtrack(m_learnt.size() == 1 ? 0 : levelOf(m_learnt[1]));
    assign(m_learnt.front(), m_learnt.size() == 1 ? Reason() : attach(m_learnt, glue));
}

/// Resolves the conflict back to its first unique implication point, whose negation comes first.
void Solver::deriveClause() {
    m_learnt.assign(1, never);
    int unresolved = 0;
    for (std::size_t place = m_trail.size();;) {
        for (const Literal cause : m_conflict) {
            Variable& variable = m_variables[cause.variable()];
            if (variable.level == 0 || std::exchange(variable.seen, true))
                continue;
            m_seen.push_back(cause.variable());
            m_order.bump(cause.variable());
            if (variable.level == level())
                ++unresolved;
            else
                m_learnt.push_back(~cause);
        }
        while (!m_variables[m_trail[--place].variable()].seen) {
        }
        if (--unresolved == 0) {
            m_learnt.front() = ~m_trail[place];
            return;
        }
        m_conflict.clear();
        explain(m_trail[place], m_conflict);
    }
}

/// Whether the literals that the conflict has met force this one, so that the clause can do without it.
bool Solver::isImplied(Literal literal, int depth) {
    constexpr int deepest = 6;
    const Variable& variable = m_variables[literal.variable()];
    if (variable.level == 0 || (variable.seen && depth > 0))
        return true;
    if (variable.reason.kind == Reason::Kind::None || depth == deepest)
        return false;
    const std::size_t first = m_causes.size();
    explain(literal, m_causes);
    const std::size_t last = m_causes.size();
    bool implied = true;
    for (std::size_t i = first; implied && i < last; ++i)
        implied = isImplied(m_causes[i], depth + 1);
    m_causes.resize(first);
    if (implied && !std::exchange(m_variables[literal.variable()].seen, true))
        m_seen.push_back(literal.variable());
    return implied;
}

/// Follows the conflict back to the assumptions.
void Solver::findCore() {
    while (!m_conflict.empty()) {
        const Literal cause = m_conflict.back();
        m_conflict.pop_back();
        Variable& variable = m_variables[cause.variable()];
        if (variable.level == 0 || std::exchange(variable.seen, true))
            continue;
        m_seen.push_back(cause.variable());
        if (variable.reason.kind == Reason::Kind::None)
            m_core.push_back(cause);
        explain(cause, m_conflict);
    }
    for (const int variable : m_seen)
        m_variables[variable].seen = false;
    m_seen.clear();
}

/// Drops the less useful half of the learnt clauses.
void Solver::forgetClauses() {
    constexpr int preciousGlue = 3;
    backtrack(0);
    m_nextForgetting = m_conflicts + 2000 + m_conflicts / 16;
    std::vector<Clause> clauses = std::exchange(m_clauses, {});
    const std::vector<Literal> pool = std::exchange(m_pool, {});
    const auto doubtful = std::stable_partition(clauses.begin(), clauses.end(),
                                                [](const Clause& each) { return each.glue <= preciousGlue; });
    std::ranges::stable_sort(doubtful, clauses.end(), {},
                             [](const Clause& each) { return std::pair(!each.used, each.glue); });
    clauses.erase(clauses.end() - (clauses.end() - doubtful) / 2, clauses.end());

    for (std::vector<Watch>& watches : m_watches)
        std::erase_if(watches, [](const Watch& watch) { return watch.clause >= 0; });
    for (const Clause& clause : clauses) {
        const std::size_t before = m_clauses.size();
        addClause(std::span(pool).subspan(clause.start, clause.size));
        if (m_clauses.size() > before) {
            m_clauses.back().glue = clause.glue;
            m_clauses.back().used = false;
        }
    }
    m_steps += 2 * (pool.size() + m_watches.size());
}

} // namespace taktline::engine::sat
