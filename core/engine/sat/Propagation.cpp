// The solver's constraints: how they are kept, what they force, and why.

#include "core/engine/sat/Solver.h"

#include <algorithm>

namespace taktline::engine::sat {

Literal Solver::addVariable(bool first) {
    m_variables.push_back({.phase = first});
    m_order.addVariable();
    m_truth.resize(2 * m_variables.size());
    m_watches.resize(m_truth.size());
    m_occurrences.resize(m_truth.size());
    return Literal::of(static_cast<int>(m_variables.size()) - 1, true);
}

void Solver::addClause(std::span<const Literal> literals) {
    backtrack(0);
    m_learnt.clear();
    for (const Literal literal : literals) {
        if (truthOf(literal) == Truth::True)
            return;
        if (truthOf(literal) == Truth::Open)
            m_learnt.push_back(literal);
    }
    if (m_learnt.empty())
        m_contradictory = true;
    else if (m_learnt.size() == 1)
        assign(m_learnt.front(), {});
    else
        attach(m_learnt, 0);
}

Solver::RowId Solver::addRow(std::vector<Term> terms, std::int64_t most) {
    backtrack(0);
    const auto id = static_cast<RowId>(m_rows.size());
    Row row{.most = most};
    std::erase_if(terms, [&](const Term& term) {
        row.settled += truthOf(term.literal) == Truth::True ? term.weight : 0;
        return term.weight == 0 || truthOf(term.literal) != Truth::Open;
    });
    std::ranges::stable_sort(terms, std::greater(), &Term::weight);
    for (const Term& term : terms)
        m_occurrences[term.literal.code].push_back({id, term.weight});
    row.terms = std::move(terms);
    row.slack = most - row.settled;
    m_rows.push_back(std::move(row));
    m_contradictory = m_contradictory || !propagateRow(id);
    return id;
}

void Solver::lowerRow(RowId row, std::int64_t most) {
    if (most >= m_rows[row].most)
        return;
    backtrack(0);
    m_rows[row].slack -= m_rows[row].most - most;
    m_rows[row].most = most;
    m_contradictory = m_contradictory || !propagateRow(row);
}

std::size_t Solver::bytes() const {
    return m_variables.size() * bytesPerVariable + m_pool.capacity() * sizeof(Literal);
}

/// Returns the reason for the first literal once the others are false.
Solver::Reason Solver::attach(std::span<const Literal> literals, int glue) {
    const int clause = literals.size() == 2 ? -1 : static_cast<int>(m_clauses.size());
    m_watches[(~literals[0]).code].push_back({literals[1], clause});
    m_watches[(~literals[1]).code].push_back({literals[0], clause});
    if (clause < 0)
        return {Reason::Kind::Binary, (~literals[1]).code};
    m_clauses.push_back({m_pool.size(), static_cast<int>(literals.size()), glue});
    m_pool.insert(m_pool.end(), literals.begin(), literals.end());
    return {Reason::Kind::Clause, clause};
}

void Solver::assign(Literal literal, Reason reason) {
    m_truth[literal.code] = Truth::True;
    m_truth[(~literal).code] = Truth::False;
    Variable& variable = m_variables[literal.variable()];
    variable.level = level();
    variable.trailPlace = static_cast<int>(m_trail.size());
    variable.reason = reason;
    m_trail.push_back(literal);
}

void Solver::backtrack(int target) {
    if (level() <= target)
        return;
    const std::size_t kept = m_levelStarts[target];
    m_steps += m_trail.size() - kept;
    for (std::size_t place = m_trail.size(); place-- > kept;) {
        const Literal literal = m_trail[place];
        if (place < m_propagated)
            for (const Occurrence& occurrence : m_occurrences[literal.code])
                m_rows[occurrence.row].slack += occurrence.weight;
        m_truth[literal.code] = m_truth[(~literal).code] = Truth::Open;
        m_variables[literal.variable()].phase = literal.isPositive();
        m_order.restore(literal.variable());
        m_firstOpen = std::min(m_firstOpen, literal.variable());
    }
    m_trail.resize(kept);
    m_levelStarts.resize(target);
    m_propagated = std::min(m_propagated, kept);
}

bool Solver::propagate() {
    while (m_propagated < m_trail.size()) {
        const Literal literal = m_trail[m_propagated++];
        const std::vector<Occurrence>& occurrences = m_occurrences[literal.code];
        for (const Occurrence& occurrence : occurrences)
            m_rows[occurrence.row].slack -= occurrence.weight;
        if (!propagateClauses(literal))
            return false;
        for (const Occurrence& occurrence : occurrences)
            if (!propagateRow(occurrence.row))
                return false;
    }
    return true;
}

bool Solver::propagateClauses(Literal literal) {
    std::vector<Watch>& watches = m_watches[literal.code];
    m_steps += 4 + watches.size();
    auto kept = watches.begin();
    for (auto next = watches.begin(); next != watches.end();) {
        Watch watch = *next++;
        if (truthOf(watch.blocker) == Truth::True) {
            *kept++ = watch;
            continue;
        }
        if (watch.clause >= 0) {
            const std::span<Literal> literals = literalsOf(m_clauses[watch.clause]);
            if (literals[0] == ~literal)
                std::swap(literals[0], literals[1]);
            watch.blocker = literals[0];
            if (truthOf(watch.blocker) == Truth::True) {
                *kept++ = watch;
                continue;
            }
            const auto other = std::find_if(literals.begin() + 2, literals.end(),
                                            [&](Literal each) { return truthOf(each) != Truth::False; });
            m_steps += 2 + (other - literals.begin()) / 4;
            if (other != literals.end()) {
                std::swap(literals[1], *other);
                m_watches[(~literals[1]).code].push_back(watch);
                continue;
            }
        }
        *kept++ = watch;
        if (truthOf(watch.blocker) == Truth::Open) {
            assign(watch.blocker, watch.clause < 0 ? Reason{Reason::Kind::Binary, literal.code}
                                                   : Reason{Reason::Kind::Clause, watch.clause});
            continue;
        }
        m_conflict = {literal, ~watch.blocker};
        if (watch.clause >= 0)
            for (const Literal each : literalsOf(m_clauses[watch.clause]).subspan(2))
                m_conflict.push_back(~each);
        watches.erase(kept, next);
        return false;
    }
    watches.erase(kept, watches.end());
    return true;
}

bool Solver::propagateRow(RowId row) {
    const Row& own = m_rows[row];
    if (own.slack < 0) {
        m_conflict.clear();
        explainRow(own, own.most, static_cast<int>(m_propagated), m_conflict);
        return false;
    }
    auto term = own.terms.begin();
    for (; term != own.terms.end() && term->weight > own.slack; ++term)
        if (truthOf(term->literal) == Truth::Open)
            assign(~term->literal, {Reason::Kind::Row, row});
    m_steps += (term - own.terms.begin()) / 3;
    return true;
}

/// The fewest terms that held before that place of the trail and that take more than the room.
void Solver::explainRow(const Row& row, std::int64_t room, int before, std::vector<Literal>& causes) {
    room -= row.settled;
    auto term = row.terms.begin();
    for (; room >= 0 && term != row.terms.end(); ++term) {
        if (truthOf(term->literal) == Truth::True &&
            m_variables[term->literal.variable()].trailPlace < before) {
            causes.push_back(term->literal);
            room -= term->weight;
        }
    }
    m_steps += (term - row.terms.begin()) / 3;
}

void Solver::explain(Literal literal, std::vector<Literal>& causes) {
    const Variable& variable = m_variables[literal.variable()];
    const int index = variable.reason.index;
    m_steps += 4;
    switch (variable.reason.kind) {
    case Reason::Kind::None:
        break;
    case Reason::Kind::Binary:
        causes.push_back({index});
        break;
    case Reason::Kind::Clause:
        m_clauses[index].used = true;
        for (const Literal other : literalsOf(m_clauses[index]))
            if (other != literal)
                causes.push_back(~other);
        m_steps += m_clauses[index].size;
        break;
    case Reason::Kind::Row:
        const auto own = std::ranges::find(m_occurrences[(~literal).code], index, &Occurrence::row);
        explainRow(m_rows[index], m_rows[index].most - own->weight, variable.trailPlace, causes);
        break;
    }
}

} // namespace taktline::engine::sat
