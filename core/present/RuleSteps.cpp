#include "core/present/RuleSteps.h"

#include "core/model/PriorityRule.h"

namespace taktline::present {
namespace {

/// Empty where the rule has no weight beside the time.
std::string weightHeading(PriorityRule rule, const std::string& unit, const Language& language) {
    switch (rule) {
    case PriorityRule::PositionalWeight:
        return language.heading(language.tr("Positional weight"), unit);
    case PriorityRule::KilbridgeWester:
        return language.tr("Column");
    case PriorityRule::MostFollowers:
        return language.tr("Followers");
    default:
        return {};
    }
}

} // namespace

Table ruleStepTable(const CheckedLine& line, const Study& study, const Design& design,
                    const Language& language) {
    const std::optional<PriorityRule> rule = priorityRuleWithKey(study.method);
    const std::optional<Decimal> takt = study.fixedTakt();
    if (!rule || !takt)
        return {};
    const std::string& unit = line.data().units.time;
    const std::string heading = weightHeading(*rule, unit, language);
    const std::vector<Decimal> weights = weightsOf(line, *rule);
    Table table{.columns = {{language.tr("Station"), true},
                            {language.tr("Task")},
                            {language.heading(language.tr("Time"), unit), true},
                            {language.heading(language.tr("Time left"), unit), true}},
                .wideColumn = 1};
    if (!heading.empty())
        table.columns.insert(table.columns.begin() + 2, {heading, true});
    for (const Station& station : design.stations) {
        for (std::size_t step = 0; step < station.tasks.size(); ++step) {
            const Task& task = line.task(station.tasks[step]);
            std::vector<Value> row{Decimal(station.number), language.task(task), task.time,
                                   *takt - line.workOf(std::span(station.tasks).first(step + 1))};
            if (!heading.empty())
                row.insert(row.begin() + 2, weights[station.tasks[step]]);
            table.rows.push_back(std::move(row));
        }
    }
    return table;
}

std::string savingOfAuto(const Result& result, const Language& language) {
    if (!result.stationsOfAuto || result.front.empty())
        return {};
    const int saved = result.front.front().values.stations - *result.stationsOfAuto;
    return language.tr(saved <= 0   ? "A brief run of the method auto saves no station."
                       : saved == 1 ? "The method auto saves a station: it needs %2."
                                    : "The method auto saves %1 stations: it needs %2.",
                       {std::to_string(saved), std::to_string(*result.stationsOfAuto)});
}

} // namespace taktline::present
