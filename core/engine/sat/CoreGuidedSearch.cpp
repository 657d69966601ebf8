#include "core/engine/sat/CoreGuidedSearch.h"

#include <algorithm>
#include <limits>

namespace taktline::engine::sat {

CoreGuidedSearch::CoreGuidedSearch(std::span<const Term> objective) {
    for (const Term& term : objective) {
        if (term.literal == always)
            m_bound += term.weight;
        else if (term.literal != never && term.weight > 0)
            m_penalties.push_back({term});
    }
}

Verdict CoreGuidedSearch::advance(Solver& solver, std::int64_t most, std::uint64_t until, Budget& budget) {
    m_optimal = false;
    std::vector<Literal> assumptions;
    while (m_bound <= most) {
        assumptions.clear();
        for (const Penalty& penalty : m_penalties)
            assumptions.push_back(~penalty.term.literal);
        const Verdict verdict = solver.solve(assumptions, until, budget);
        if (verdict == Verdict::Unknown)
            return verdict;
        // Cores are counted only once no disjoint one is left, which keeps them small.
        if (verdict == Verdict::Found) {
            m_optimal = m_cores.empty();
            relaxCores(solver);
            return verdict;
        }
        if (solver.core().empty()) {
            m_bound = std::numeric_limits<std::int64_t>::max();
            return verdict;
        }
        noteCore(solver.core());
        if (m_bound <= most && (budget.isOver() || budget.spent() >= until))
            return Verdict::Unknown;
    }
    return Verdict::Impossible;
}

void CoreGuidedSearch::noteCore(std::span<const Literal> assumptions) {
    std::vector<Literal> sorted(assumptions.begin(), assumptions.end());
    std::ranges::sort(sorted);
    const auto isMember = [&](const Penalty& penalty) {
        return std::ranges::binary_search(sorted, ~penalty.term.literal);
    };
    Core& core = m_cores.emplace_back();
    std::ranges::copy_if(m_penalties, std::back_inserter(core.members), isMember);
    core.weight =
        std::ranges::min(core.members, {}, [](const Penalty& each) { return each.term.weight; }).term.weight;
    m_bound += core.weight;
    for (Penalty& penalty : m_penalties)
        penalty.term.weight -= isMember(penalty) ? core.weight : 0;
    std::erase_if(m_penalties, [](const Penalty& penalty) { return penalty.term.weight == 0; });
}

void CoreGuidedSearch::relaxCores(Solver& solver) {
    for (const Core& core : m_cores) {
        std::vector<Literal> clause;
        for (const Penalty& member : core.members) {
            clause.push_back(member.term.literal);
            if (member.counter >= 0)
                penalize(solver, member.counter, member.output + 1, core.weight);
        }
        solver.addClause(clause);
        penalize(solver, addCounter(core.members), 1, core.weight);
    }
    m_cores.clear();
}

void CoreGuidedSearch::penalize(Solver& solver, int counter, int output, std::int64_t weight) {
    if (output >= m_counters[counter].inputs)
        return;
    extend(solver, counter, output + 1);
    const Literal literal = m_counters[counter].outputs[output];
    const auto known =
        std::ranges::find(m_penalties, literal, [](const Penalty& each) { return each.term.literal; });
    if (known != m_penalties.end())
        known->term.weight += weight;
    else
        m_penalties.push_back({{literal, weight}, counter, output});
}

int CoreGuidedSearch::addCounter(std::span<const Penalty> inputs) {
    Counter counter{.inputs = static_cast<int>(inputs.size())};
    if (inputs.size() == 1) {
        counter.outputs.push_back(inputs.front().term.literal);
    } else {
        counter.left = addCounter(inputs.first(inputs.size() / 2));
        counter.right = addCounter(inputs.subspan(inputs.size() / 2));
    }
    m_counters.push_back(std::move(counter));
    return static_cast<int>(m_counters.size()) - 1;
}

void CoreGuidedSearch::extend(Solver& solver, int counter, int outputs) {
    Counter& own = m_counters[counter];
    outputs = std::min(outputs, own.inputs);
    if (std::ssize(own.outputs) >= outputs)
        return;
    extend(solver, own.left, outputs);
    extend(solver, own.right, outputs);
    const auto atLeast = [&](int child, int count) {
        const Counter& below = m_counters[child];
        return count == 0 ? always : count > below.inputs ? never : below.outputs[count - 1];
    };
    while (std::ssize(own.outputs) < outputs) {
        own.outputs.push_back(solver.addVariable());
        const auto count = static_cast<int>(own.outputs.size());
        for (int left = 0; left <= count; ++left)
            solver.addClause(
                {~atLeast(own.left, left), ~atLeast(own.right, count - left), own.outputs.back()});
    }
}

} // namespace taktline::engine::sat
