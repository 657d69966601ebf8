#include "core/present/Question.h"

#include "core/model/Wording.h"

namespace taktline::present {
namespace {

Value limitOf(const Study& study, Objective objective) {
    const Decimal limit = *study.limits[objective];
    return metricOf(objective).scale == Metric::Scale::Share ? Value(Share{limit.toDouble(), 2}) : limit;
}

} // namespace

std::string question(const Study& study, const Units& units, const Language& language,
                     std::span<const Metric> ownMetrics) {
    const auto wordsOf = [&](Objective objective) -> const Metric::Words& {
        const std::size_t own = static_cast<std::size_t>(objective) - builtInMetrics().size();
        return (own < ownMetrics.size() ? ownMetrics[own] : metricOf(objective)).words;
    };
    std::vector<std::string> aims;
    for (const Objective objective : study.minimize)
        aims.push_back(language.tr(
            (study.minimize.size() == 1 ? wordsOf(objective).best : wordsOf(objective).inSentence).c_str()));
    std::vector<std::string> limits;
    for (const Objective objective : firstObjectives(study.rowCount()))
        if (study.limits[objective])
            limits.push_back(
                language.tr(wordsOf(objective).limit.c_str(),
                            {language.text(limitOf(study, objective), unitOf(units, objective))}));

    const char* pattern = limits.empty() ? "Find the best trade-offs between %1."
                                         : "Find the best trade-offs between %1, given %2.";
    if (aims.empty())
        pattern =
            limits.empty() ? "Find out whether the work fits." : "Find out whether the work fits, given %2.";
    else if (aims.size() == 1)
        pattern = limits.empty() ? "Find %1." : "Find %1, given %2.";
    std::string text = language.tr(pattern, {language.list(aims), language.list(limits)});
    if (const std::optional<Decimal> cap = study.productLimit())
        text += ' ' + language.tr("No product may take more than %1 at a station.",
                                  {language.text(*cap, units.time)});
    if (study.rebalance)
        text += ' ' + language.tr("Use only the working stations of the current line.");
    if (study.work == Work::Parallel)
        text += ' ' + language.tr("Tasks at different positions may run at the same time.");
    return text;
}

Table questionTable(const CheckedLine& line, const Study& study, const Language& language) {
    const Units& units = line.data().units;
    Table table{{{language.tr("Study")}, {study.name}}};
    const auto add = [&](const std::string& label, const std::string& unit, Value value) {
        table.rows.push_back({language.heading(label, unit), std::move(value)});
    };
    std::vector<std::string> minimised;
    for (const Objective objective : study.minimize)
        minimised.push_back(line.metric(objective).label);
    add(language.tr("Minimised"), {},
        minimised.empty() ? language.tr("nothing: any design within the limits") : language.list(minimised));
    for (const Objective objective : line.objectives())
        if (study.limits[objective])
            add(language.tr("Limit on %1", {line.metric(objective).label}), unitOf(units, objective),
                limitOf(study, objective));
    if (const std::optional<Decimal> cap = study.productLimit())
        add(language.tr("Cap on each product"), units.time, *cap);
    if (study.availableTime)
        add(language.tr("Available time"), units.time, *study.availableTime);
    add(language.tr("Work in a station"), {},
        language.tr(study.work == Work::Parallel ? "parallel" : "sequential"));
    add(language.tr("Rebalances the current line"), {}, language.tr(study.rebalance ? "yes" : "no"));
    return table;
}

} // namespace taktline::present
