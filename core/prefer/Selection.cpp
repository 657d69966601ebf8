#include "core/prefer/Selection.h"

#include "core/front/Dominance.h"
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

void addImportanceErrors(const Scenario& scenario, std::vector<std::string>& errors) {
    const std::vector<Objective> named = namedIn(scenario.importance);
    if (!named.empty() && !namedIn(scenario.goals).empty())
        errors.emplace_back("has both importance and goals. Keep one; bounds can join either.");
    for (const Objective objective : named)
        if (*scenario.importance[objective] < Decimal())
            errors.push_back("gives " + std::string(labelOf(objective)) + " a negative importance.");
    if (named.size() > 2)
        errors.emplace_back("gives importance to more than two objectives. It trades one against one other.");
    if (named.size() != 2)
        return;
    const Decimal first = *scenario.importance[named[0]];
    const Decimal second = *scenario.importance[named[1]];
    if (first > Decimal() && ticksOf(first) * ticksOf(second) > ticksOf(Decimal(1)) * Decimal::ticksPerUnit)
        errors.push_back("contradicts itself: it values one unit of " + std::string(labelOf(named[0])) +
                         " at no less than " + first.toString() + " and no more than 1/" + second.toString() +
                         " units of " + std::string(labelOf(named[1])) +
                         ". The product of the two importances must be at most 1.");
}

std::vector<std::string> ownErrors(const Scenario& scenario) {
    std::vector<std::string> errors;
    addImportanceErrors(scenario, errors);
    for (const Objective objective : rowsOf(scenario)) {
        for (const std::optional<Range>& range : {scenario.goals[objective], scenario.bounds[objective]}) {
            if (!range)
                continue;
            const std::string label(labelOf(objective));
            if (std::min(range->low.value_or(Decimal()), range->high.value_or(Decimal())) < Decimal())
                errors.push_back("has a negative goal or bound for " + label + '.');
            else if (range->low && range->high && *range->low > *range->high)
                errors.push_back("wants " + label + " from " + range->low->toString() + " to " +
                                 range->high->toString() + ". Put the lower end first.");
        }
    }
    return errors;
}

std::vector<Diagnostic> diagnosticsOf(const std::vector<std::string>& errors, const Scenario& scenario,
                                      int index) {
    const std::string start = scenario.name.empty() ? "The scenario " : "Scenario " + scenario.name + ' ';
    std::vector<Diagnostic> found;
    found.reserve(errors.size());
    for (const std::string& error : errors)
        found.push_back({Severity::Error, start + error, {Section::Scenarios, index}});
    return found;
}

} // namespace

std::vector<Diagnostic> validate(const Scenario& scenario, int scenarioIndex) {
    return diagnosticsOf(ownErrors(scenario), scenario, scenarioIndex);
}

std::vector<Diagnostic> validate(const Scenario& scenario, const Study& study, int scenarioIndex) {
    std::vector<std::string> errors = ownErrors(scenario);
    for (const Objective objective : rowsOf(scenario)) {
        const std::string label(labelOf(objective));
        if (scenario.importance[objective] && !study.minimizes(objective))
            errors.push_back("gives importance to " + label + ", which the study does not minimise.");
        if ((scenario.goals[objective] || scenario.bounds[objective]) && !study.measures(objective))
            errors.push_back("has a goal or bound for " + label + ", which the study does not measure.");
    }
    if (namedIn(scenario.importance).size() == 1 && study.minimize.size() != 2)
        errors.push_back("gives importance to one objective, and the study minimises " +
                         counted(std::ssize(study.minimize), "objective") +
                         ". Name the two that are traded.");
    return diagnosticsOf(errors, scenario, scenarioIndex);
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
