#include "core/engine/conflict/Conflict.h"

#include "core/engine/conflict/Refutation.h"

#include <algorithm>
#include <deque>

namespace taktline::engine {
namespace {

using Kind = Requirement::Kind;
using Requirements = std::vector<Requirement>;

Requirements limitsOf(const CheckedLine& line, const Study& study) {
    Requirements limits;
    std::vector objectives{Objective::CycleTime, Objective::Area, Objective::Stations};
    objectives.insert(objectives.end(), line.demandObjectives().begin(), line.demandObjectives().end());
    for (const Objective objective : objectives)
        if (study.limits[objective])
            limits.push_back({.limited = objective});
    if (study.productLimit())
        limits.push_back({Kind::ProductCap});
    return limits;
}

Requirements rulesOf(const CheckedLine& line) {
    Requirements rules;
    for (const StationRule& rule : line.data().rules.stations)
        rules.push_back({Kind::StationRule, *line.indexOf(rule.task)});
    for (const OnlyAtRule& rule : line.data().rules.onlyAt)
        rules.push_back({Kind::OnlyAt, *line.indexOf(rule.task)});
    for (const Kind kind : {Kind::Together, Kind::Apart}) {
        const Links& groups = kind == Kind::Apart ? line.apartGroups() : line.togetherGroups();
        for (int group = 0; group < std::ssize(groups); ++group)
            for (const TaskIndex task : groups[group])
                rules.push_back({kind, task, group});
    }
    return rules;
}

/// How many links lead to each task from the nearest that a rule binds.
std::vector<int> distancesFrom(const Requirements& rules, const Links& links) {
    const auto unreached = static_cast<int>(links.size());
    std::vector<int> distances(links.size(), unreached);
    std::deque<TaskIndex> waiting;
    for (const Requirement& rule : rules)
        distances[waiting.emplace_back(rule.task)] = 0;
    for (; !waiting.empty(); waiting.pop_front())
        for (const TaskIndex next : links[waiting.front()])
            if (distances[next] == unreached)
                distances[waiting.emplace_back(next)] = distances[waiting.front()] + 1;
    return distances;
}

/// Those on the shortest chains between the rules' tasks come first, so that an explanation keeps them.
Requirements linksOf(const CheckedLine& line, const Requirements& rules) {
    Requirements links;
    for (const TaskIndex task : line.order())
        for (const TaskIndex before : line.predecessors()[task])
            links.push_back({Kind::Link, task, before});
    const std::vector<int> behind = distancesFrom(rules, line.successors());
    const std::vector<int> ahead = distancesFrom(rules, line.predecessors());
    std::ranges::stable_sort(links, {},
                             [&](const Requirement& link) { return behind[link.other] + ahead[link.task]; });
    return links;
}

class ConflictSearch {
public:
    ConflictSearch(const CheckedLine& line, const Study& study, Budget& budget)
        : m_line(line), m_study(study), m_budget(budget), m_limits(limitsOf(line, study)),
          m_rules(rulesOf(line)), m_links(linksOf(line, m_rules)) {}

    Requirements run() && {
        // A conflict without links is the easier one to see, and so is one without limits.
        if (drop(m_rules, 0, m_rules.size()))
            return {};
        drop(m_links, 0, m_links.size());
        shrink(m_limits, 0, m_limits.size());
        shrink(m_rules, 0, m_rules.size());
        if (!m_links.empty())
            m_links = linksOf(m_line, m_rules);
        shrink(m_links, 0, m_links.size());
        if (m_rules.empty())
            return {};
        for (const Requirements* more : {&m_links, &m_limits})
            m_rules.insert(m_rules.end(), more->begin(), more->end());
        return std::move(m_rules);
    }

private:
    /// Halving, as in QuickXplain: a few requirements among many take few tests. The earlier ones are kept.
    void shrink(Requirements& kept, std::size_t first, std::size_t last) {
        if (first == last || m_budget.isOver() || drop(kept, first, last) || last - first == 1)
            return;
        shrink(kept, (first + last) / 2, last);
        shrink(kept, first, (first + last) / 2);
    }

    /// Leaves these out if the rest still conflicts.
    bool drop(Requirements& kept, std::size_t first, std::size_t last) {
        Requirements before = kept;
        kept.erase(kept.begin() + static_cast<std::ptrdiff_t>(first),
                   kept.begin() + static_cast<std::ptrdiff_t>(last));
        const CheckedLine line(reducedLine());
        const Study study = reducedStudy();
        if (m_budget.spend(300 * line.taskCount()) &&
            isRefutedQuickly(line, study, Graph(Problem(line, study)), m_budget))
            return true;
        kept = std::move(before);
        return false;
    }

    Line reducedLine() const {
        Line line = m_line.data();
        for (Task& task : line.tasks)
            task.after.clear();
        for (const Requirement& link : m_links)
            line.tasks[link.task].after.push_back(line.tasks[link.other].id);
        line.rules = {std::vector<TaskGroup>(line.rules.apart.size()),
                      std::vector<TaskGroup>(line.rules.together.size())};
        for (const Requirement& rule : m_rules) {
            const TaskId& id = line.tasks[rule.task].id;
            if (rule.kind == Kind::StationRule)
                line.rules.stations.push_back(
                    {id, m_line.window(rule.task).first, m_line.window(rule.task).last});
            else if (rule.kind == Kind::OnlyAt)
                line.rules.onlyAt.push_back({id, m_line.onlyAt(rule.task)});
            else
                (rule.kind == Kind::Apart ? line.rules.apart : line.rules.together)[rule.other].push_back(id);
        }
        return line;
    }

    Study reducedStudy() const {
        Study study{.work = m_study.work, .rebalance = m_study.rebalance};
        for (const Requirement& limit : m_limits) {
            if (limit.kind == Kind::ProductCap)
                study.productCap = ProductCap{*m_study.productLimit()};
            else
                study.limits[limit.limited] = m_study.limits[limit.limited];
        }
        return study;
    }

    const CheckedLine& m_line;
    const Study& m_study;
    Budget& m_budget;
    /// Together they always conflict.
    Requirements m_limits;
    Requirements m_rules;
    Requirements m_links;
};

} // namespace

std::vector<Requirement> findConflict(const CheckedLine& line, const Study& study, const Graph& graph,
                                      Budget& budget) {
    if (line.data().rules == Rules() || !isRefutedQuickly(line, study, graph, budget))
        return {};
    return ConflictSearch(line, study, budget).run();
}

} // namespace taktline::engine
