#include "core/prefer/Selection.h"

#include "core/front/Dominance.h"
#include "core/model/Statement.h"
#include "core/model/Wording.h"

#include <algorithm>

namespace taktline {
namespace {

/// In ticks, so that sums and products of real data are whole numbers and ties are exact.
using Criteria = PerObjective<double>;

double ticksOf(Decimal value) {
    return static_cast<double>(value.ticks());
}

double ticksOf(const Values& values, Objective objective) {
    const auto score = static_cast<double>(values.score(objective));
    if (objective == Objective::Imbalance)
        return score == 0
                   ? 0
                   : (score - static_cast<double>(values.exactTotalWork())) * Decimal::ticksPerUnit / score;
    return isCount(objective) ? score * Decimal::ticksPerUnit : score;
}

template <typename Value>
std::vector<Objective> namedIn(const PerObjective<std::optional<Value>>& values) {
    std::vector<Objective> named;
    std::ranges::copy_if(firstObjectives(values.size()), std::back_inserter(named),
                         [&](Objective each) { return values[each].has_value(); });
    return named;
}

std::vector<Objective> rowsOf(const Scenario& scenario) {
    return firstObjectives(
        std::max({scenario.importance.size(), scenario.goals.size(), scenario.bounds.size()}));
}

/// How far each value lies outside its range; 0 without one.
Criteria distances(const Values& values, const PerObjective<std::optional<Range>>& ranges) {
    Criteria criteria;
    for (std::size_t row = 0; row < ranges.size(); ++row) {
        const auto objective = static_cast<Objective>(row);
        const Range range = ranges[objective].value_or(Range());
        const double value = ticksOf(values, objective);
        criteria[objective] = std::max({0.0, range.low ? ticksOf(*range.low) - value : 0,
                                        range.high ? value - ticksOf(*range.high) : 0});
    }
    return criteria;
}

/// Each of the two objectives that are traded takes on the other, times the other's importance.
Criteria traded(const Values& values, const Scenario& scenario, const Study& study) {
    Criteria criteria;
    for (const Objective objective : study.minimize)
        criteria[objective] = ticksOf(values, objective) * Decimal::ticksPerUnit;
    const auto [first, second] = tradedObjectives(scenario, study).value();
    criteria[first] += ticksOf(scenario.importance[second].value_or(Decimal())) * ticksOf(values, second);
    criteria[second] += ticksOf(scenario.importance[first].value_or(Decimal())) * ticksOf(values, first);
    return criteria;
}

bool beats(const Criteria& first, const Criteria& second) {
    return isNowhereAbove(first, second) && first != second;
}

class ScenarioValidator {
public:
    ScenarioValidator(const Scenario& scenario, int index, const Metrics& metrics)
        : m_scenario(scenario), m_index(index), m_metrics(metrics) {}

    /// Without a study, only what is wrong for any.
    std::vector<Diagnostic> run(const Study* study) && {
        checkImportance();
        checkRanges();
        if (study)
            checkAgainst(*study);
        return std::move(m_found);
    }

private:
    /// `%1` stands for the scenario, and the details follow from `%2`.
    void error(const char* pattern, std::initializer_list<std::string> details = {}) {
        std::vector<Statement> arguments{
            filled(m_scenario.name.empty() ? "The scenario" : "Scenario %1", {m_scenario.name})};
        arguments.insert(arguments.end(), details.begin(), details.end());
        m_found.push_back({Severity::Error, filled(pattern, arguments).text, {Section::Scenarios, m_index}});
    }

    const std::string& label(Objective objective) const { return m_metrics[objective].label; }

    void checkImportance() {
        const std::vector<Objective> named = namedIn(m_scenario.importance);
        if (!named.empty() && !namedIn(m_scenario.goals).empty())
            error("%1 has both importance and goals. Keep one; bounds can join either.");
        for (const Objective objective : named)
            if (*m_scenario.importance[objective] < Decimal())
                error("%1 gives %2 a negative importance.", {label(objective)});
        if (named.size() > 2)
            error("%1 gives importance to more than two objectives. It trades one against one other.");
        if (named.size() != 2)
            return;
        const Decimal first = *m_scenario.importance[named[0]];
        const Decimal second = *m_scenario.importance[named[1]];
        if (first > Decimal() &&
            ticksOf(first) * ticksOf(second) > ticksOf(Decimal(1)) * Decimal::ticksPerUnit)
            error("%1 contradicts itself: it values one unit of %2 at no less than %3 and no more than 1/%4 "
                  "units of %5. The product of the two importances must be at most 1.",
                  {label(named[0]), first.toString(), second.toString(), label(named[1])});
    }

    void checkRanges() {
        for (const Objective objective : rowsOf(m_scenario)) {
            for (const std::optional<Range>& range :
                 {m_scenario.goals[objective], m_scenario.bounds[objective]}) {
                if (!range)
                    continue;
                if (std::min(range->low.value_or(Decimal()), range->high.value_or(Decimal())) < Decimal())
                    error("%1 has a negative goal or bound for %2.", {label(objective)});
                else if (range->low && range->high && *range->low > *range->high)
                    error("%1 wants %2 from %3 to %4. Put the lower end first.",
                          {label(objective), range->low->toString(), range->high->toString()});
            }
        }
    }

    void checkAgainst(const Study& study) {
        for (const Objective objective : rowsOf(m_scenario)) {
            if (m_scenario.importance[objective] && !study.minimizes(objective))
                error("%1 gives importance to %2, which the study does not minimise.", {label(objective)});
            if ((m_scenario.goals[objective] || m_scenario.bounds[objective]) && !study.measures(objective))
                error("%1 has a goal or bound for %2, which the study does not measure.", {label(objective)});
        }
        if (namedIn(m_scenario.importance).size() == 1 && study.minimize.size() != 2)
            error("%1 gives importance to one objective, and the study minimises %2. Name the two that are "
                  "traded.",
                  {counted(std::ssize(study.minimize), "objective")});
    }

    const Scenario& m_scenario;
    int m_index;
    const Metrics& m_metrics;
    std::vector<Diagnostic> m_found;
};

} // namespace

std::vector<Diagnostic> validate(const Scenario& scenario, int scenarioIndex) {
    return validate(scenario, scenarioIndex, Metrics());
}

std::vector<Diagnostic> validate(const Scenario& scenario, const Study& study, int scenarioIndex) {
    return validate(scenario, study, scenarioIndex, Metrics());
}

std::vector<Diagnostic> validate(const Scenario& scenario, int scenarioIndex, const Metrics& metrics) {
    return ScenarioValidator(scenario, scenarioIndex, metrics).run(nullptr);
}

std::vector<Diagnostic> validate(const Scenario& scenario, const Study& study, int scenarioIndex,
                                 const Metrics& metrics) {
    return ScenarioValidator(scenario, scenarioIndex, metrics).run(&study);
}

bool suits(const Scenario& scenario, const Study& study) {
    return validate(scenario, study).empty();
}

std::optional<std::pair<Objective, Objective>> tradedObjectives(const Scenario& scenario,
                                                                const Study& study) {
    std::vector<Objective> pair = namedIn(scenario.importance);
    if (pair.size() == 1 && study.minimizes(pair.front()))
        pair = study.minimize;
    if (pair.size() != 2)
        return std::nullopt;
    return std::minmax(pair[0], pair[1]);
}

bool meetsGoals(const Scenario& scenario, const Values& values) {
    return distances(values, scenario.goals) == Criteria();
}

bool isWithinBounds(const Scenario& scenario, const Values& values) {
    return distances(values, scenario.bounds) == Criteria();
}

std::vector<bool> preferred(const Scenario& scenario, const Study& study, std::span<const FrontPoint> front) {
    throwOnErrors(validate(scenario, study));
    const bool byImportance = !namedIn(scenario.importance).empty();
    std::vector<std::optional<Criteria>> candidates(front.size());
    for (std::size_t i = 0; i < front.size(); ++i)
        if (const Values& values = front[i].values; isWithinBounds(scenario, values))
            candidates[i] =
                byImportance ? traded(values, scenario, study) : distances(values, scenario.goals);
    std::vector<bool> kept(front.size());
    for (std::size_t i = 0; i < front.size(); ++i)
        kept[i] =
            candidates[i] && std::ranges::none_of(candidates, [&](const std::optional<Criteria>& rival) {
                return rival && beats(*rival, *candidates[i]);
            });
    return kept;
}

} // namespace taktline
