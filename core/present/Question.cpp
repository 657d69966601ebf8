#include "core/present/Question.h"

#include "core/model/KeyFigures.h"
#include "core/model/Wording.h"

namespace taktline::present {
namespace {

Value limitOf(const Study& study, Objective objective) {
    const Decimal limit = *study.limits[objective];
    return metricOf(objective).scale == Metric::Scale::Share ? Value(Share{limit.toDouble(), 2}) : limit;
}

} // namespace

std::vector<std::string> limitPhrases(const Study& study, const Metrics& metrics, const Language& language) {
    std::vector<std::string> phrases;
    for (const Objective objective : firstObjectives(study.rowCount())) {
        if (!study.limits[objective])
            continue;
        const std::string amount = language.text(limitOf(study, objective), metrics.unit(objective));
        phrases.push_back(
            objective == Objective::Stations && study.exactStations
                ? language.tr(study.stationCount() == 1 ? "exactly one station" : "exactly %1 stations",
                              {amount})
                : language.say(metrics[objective], &Metric::Words::limit, amount));
    }
    return phrases;
}

std::string question(const Study& study, const Metrics& metrics, const Language& language) {
    using Words = Metric::Words;
    const bool isOutputOfPeople =
        study.minimize == std::vector{Objective::CycleTime} && study.limits[operatorsObjective];
    std::vector<std::string> aims;
    for (const Objective objective : study.minimize)
        aims.push_back(isOutputOfPeople
                           ? language.tr("the most output")
                           : language.say(metrics[objective],
                                          study.minimize.size() == 1 ? &Words::best : &Words::inSentence));
    const std::vector<std::string> limits = limitPhrases(study, metrics, language);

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
                                  {language.text(*cap, metrics.time)});
    if (study.maxCopies > 1)
        text += ' ' + language.tr("A station may have up to %1 copies side by side.",
                                  {std::to_string(study.maxCopies)});
    if (study.staff)
        text += ' ' + language.tr("Staff it with the people who are present.");
    if (study.rebalance)
        text += ' ' + language.tr("Use only the working stations of the current line.");
    if (study.work == Work::Parallel)
        text += ' ' + language.tr("Tasks at different positions may run at the same time.");
    if (study.shape == Shape::U)
        text += ' ' + language.tr("The line is U-shaped, and an operator may work on both legs.");
    if (study.work == Work::TwoSided)
        text += ' ' + language.tr("Each station has a left and a right side.");
    if (study.work == Work::Crew)
        text += ' ' + language.tr("A station has a crew of up to %1.", {std::to_string(study.crewSize)});
    return text;
}

std::string remedyByCopies(const CheckedLine& line, const Study& study, const Language& language) {
    const std::optional<int> copies = copiesNeeded(line, study);
    return copies ? language.tr("With %1 copies of a station side by side, the longest task keeps the takt.",
                                {std::to_string(*copies)})
                  : "";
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
            add(objective == Objective::Stations && study.exactStations
                    ? language.tr("Exact number of stations")
                    : language.tr("Limit on %1", {line.metric(objective).label}),
                line.metrics().unit(objective), limitOf(study, objective));
    if (const std::optional<Decimal> cap = study.productLimit())
        add(language.tr("Cap on each product"), units.time, *cap);
    if (study.maxCopies > 1)
        add(language.tr("Most copies of a station"), {}, Decimal(study.maxCopies));
    if (study.availableTime)
        add(language.tr("Available time"), units.time, *study.availableTime);
    if (study.shape == Shape::U)
        add(language.tr("Shape of the line"), {}, language.tr("U-shaped"));
    constexpr std::array kindsOfWork{"sequential", "parallel", "two-sided", "by crews"};
    add(language.tr("Work in a station"), {}, language.tr(kindsOfWork[static_cast<std::size_t>(study.work)]));
    if (study.work == Work::Crew)
        add(language.tr("Largest crew"), {}, Decimal(study.crewSize));
    if (study.staff)
        add(language.tr("Staffed with the people present"), {}, language.tr("yes"));
    add(language.tr("Rebalances the current line"), {}, language.tr(study.rebalance ? "yes" : "no"));
    return table;
}

} // namespace taktline::present
