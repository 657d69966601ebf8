#include "core/engine/staff/StaffModel.h"

#include <map>
#include <numeric>

namespace taktline::engine {

bool StaffModel::suits(const StaffQuestion& question, std::size_t memory) {
    const auto people = static_cast<std::size_t>(question.roster.size());
    const std::size_t clauses = people * people * (2 * question.graph.size() + people);
    // Prices multiply the times.
    constexpr Amount longestCycle = Amount{1} << 40;
    return question.limits.copies.most == 1 && !question.graph.isU && !question.instance.isPositional() &&
           question.limits.most.cost == unlimited && question.cycle < longestCycle &&
           std::ranges::all_of(question.sideCaps,
                               [](const CappedResource& side) { return side.resource->addsUp(); }) &&
           clauses < std::min<std::size_t>(200'000, memory / 400);
}

StaffModel::StaffModel(const StaffQuestion& question, Budget& budget)
    : m_graph(question.graph), m_roster(question.roster), m_limits(question.limits), m_cycle(question.cycle) {
    budget.spend(std::uint64_t{40} * m_graph.size() * m_roster.size() * m_roster.size());
    addOrder();
    for (Block block = 0; block < m_graph.size(); ++block)
        addBlock(question, block);
    addCapacities(question);
    addLeastCosts(question, std::vector(m_roster.size(), 1.0));
    addLeastCosts(question, priceStaff(question, 200).ofPerson);
}

void StaffModel::addOrder() {
    const int people = m_roster.size();
    m_before.assign(people, std::vector<Literal>(people));
    for (int second = 0; second < people; ++second) {
        for (int first = 0; first < second; ++first) {
            m_before[second][first] = ~(m_before[first][second] = m_solver.addVariable());
            for (int third = 0; third < first; ++third) {
                m_solver.addClause(
                    {m_before[first][second], m_before[second][third], m_before[third][first]});
                m_solver.addClause(
                    {m_before[second][first], m_before[third][second], m_before[first][third]});
            }
        }
        if (m_roster.twins[second] >= 0)
            m_solver.addClause({m_before[m_roster.twins[second]][second]});
    }
}

void StaffModel::addBlock(const StaffQuestion& question, Block block) {
    std::vector<Literal>& does = m_does.emplace_back();
    std::vector<Literal>& byThen = m_byThen.emplace_back();
    std::vector<Literal>& fromThen = m_fromThen.emplace_back();
    for (int person = 0; person < m_roster.size(); ++person) {
        const Literal here = does.emplace_back(m_solver.addVariable());
        const Literal early = byThen.emplace_back(m_solver.addVariable());
        const Literal late = fromThen.emplace_back(m_solver.addVariable());
        if (!question.suits(person, block))
            m_solver.addClause({~here});
        m_solver.addClause({~here, early});
        m_solver.addClause({~here, late});
        m_solver.addClause({~early, ~late, here});
        m_solver.addClause({early, late});
        for (const Block before : m_graph.forward.before[block]) {
            m_solver.addClause({~early, m_byThen[before][person]});
            m_solver.addClause({~m_fromThen[before][person], late});
        }
    }
    m_solver.addClause(does);
    for (int person = 0; person < m_roster.size(); ++person) {
        for (int other = 0; other < m_roster.size() && question.suits(person, block); ++other) {
            if (other == person)
                continue;
            m_solver.addClause({~does[person], ~m_before[person][other], ~fromThen[other]});
            m_solver.addClause({~does[person], ~m_before[other][person], ~byThen[other]});
            if (other < person)
                m_solver.addClause({~does[person], ~does[other]});
        }
    }
}

void StaffModel::addCapacities(const StaffQuestion& question) {
    std::vector<sat::Term> used;
    for (int person = 0; person < m_roster.size(); ++person) {
        const auto termsOf = [&](std::span<const Amount> amounts) {
            std::vector<sat::Term> terms;
            for (Block block = 0; block < m_graph.size(); ++block)
                if (question.suits(person, block))
                    terms.push_back({m_does[block][person], amounts[block]});
            return terms;
        };
        m_timeRows.push_back({m_solver.addRow(termsOf(m_roster.times[person]), m_cycle)});
        for (const CappedResource& side : question.sideCaps)
            m_solver.addRow(termsOf(side.resource->of), side.cap);
        for (const std::vector<Block>& group : m_graph.apartMembers) {
            std::vector<Amount> members(m_graph.size());
            for (const Block block : group)
                ++members[block];
            m_solver.addRow(termsOf(members), 1);
        }
        if (question.placesAfter({}) < m_roster.size()) {
            used.push_back({m_solver.addVariable(), 1});
            for (const std::vector<Literal>& does : m_does)
                m_solver.addClause({~does[person], used.back().literal});
        }
    }
    if (!used.empty())
        m_solver.addRow(std::move(used), question.placesAfter({}));
}

/// The people's rows added up at these prices. A block counts with its cheapest person who is not ruled out.
void StaffModel::addLeastCosts(const StaffQuestion& question, std::span<const double> prices) {
    std::vector<std::int64_t> weights;
    for (const double price : prices)
        weights.push_back(std::llround(64 * price));
    std::vector<std::int64_t> dearest = weights;
    std::ranges::sort(dearest, std::greater());
    TimeRow sum{.perTick = std::accumulate(dearest.begin(), dearest.begin() + question.placesAfter({}),
                                           std::int64_t{0})};
    std::vector<sat::Term> terms;
    for (Block block = 0; block < m_graph.size(); ++block) {
        std::map<std::int64_t, std::vector<Literal>> byCost;
        for (int person = 0; person < m_roster.size(); ++person)
            if (question.suits(person, block))
                byCost[weights[person] * m_roster.times[person][block]].push_back(m_does[block][person]);
        // It costs at least this much.
        std::optional<Literal> reached;
        for (auto level = byCost.begin(); level != byCost.end() && std::next(level) != byCost.end();
             ++level) {
            const Literal beyond = m_solver.addVariable();
            terms.push_back({beyond, std::next(level)->first - level->first});
            std::vector<Literal> clause = level->second;
            for (const Literal does : clause)
                m_solver.addClause({~beyond, ~does});
            for (const Literal does : std::next(level)->second)
                m_solver.addClause({beyond, ~does});
            clause.push_back(beyond);
            if (reached) {
                clause.push_back(~*reached);
                m_solver.addClause({~beyond, *reached});
            }
            m_solver.addClause(clause);
            reached = beyond;
        }
        sum.settled += byCost.empty() ? 0 : byCost.begin()->first;
    }
    sum.row = m_solver.addRow(std::move(terms), sum.perTick * m_cycle - sum.settled);
    m_timeRows.push_back(sum);
}

bool StaffModel::canTurnTo(const StaffQuestion& question) const {
    const Constraints& limits = question.limits;
    return question.cycle <= m_cycle && limits.stations == m_limits.stations &&
           limits.area == m_limits.area && limits.ofMetrics == m_limits.ofMetrics &&
           limits.copies == m_limits.copies;
}

Verdict StaffModel::advance(const StaffQuestion& question, std::uint64_t steps, Budget& budget) {
    if (question.cycle < m_cycle) {
        m_cycle = question.cycle;
        for (const TimeRow& each : m_timeRows)
            m_solver.lowerRow(each.row, each.perTick * m_cycle - each.settled);
        for (Block block = 0; block < m_graph.size(); ++block)
            for (int person = 0; person < m_roster.size(); ++person)
                if (!question.suits(person, block))
                    m_solver.addClause({~m_does[block][person]});
    }
    return m_solver.solve({}, budget.spent() + steps, budget);
}

StaffPlan StaffModel::plan() const {
    StaffPlan plan{Assignment(m_graph.size()), std::vector(m_roster.size(), 1)};
    for (int person = 0; person < m_roster.size(); ++person) {
        for (int other = 0; other < m_roster.size(); ++other)
            plan.places[person] += other != person && m_solver.holds(m_before[other][person]) ? 1 : 0;
        for (Block block = 0; block < m_graph.size(); ++block)
            if (m_solver.holds(m_does[block][person]))
                plan.stations[block] = plan.places[person];
    }
    return plan;
}

} // namespace taktline::engine
