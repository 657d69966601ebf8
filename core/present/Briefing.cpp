#include "core/present/Briefing.h"

#include "core/model/Changes.h"
#include "core/model/KeyFigures.h"
#include "core/present/Figures.h"

#include <algorithm>

namespace taktline::present {
namespace {

class Briefer {
public:
    Briefer(const CheckedLine& line, const Study& study, const Evaluation& evaluation,
            const Language& language)
        : m_line(line), m_study(study), m_evaluation(evaluation), m_values(evaluation.values),
          m_language(language) {}

    std::string result() const {
        const std::optional<double> output = keyFigures(m_evaluation, m_line.data().units).unitsPerHour;
        return m_language.tr(output ? "With %1, the line makes a unit every %2, which is %3 an hour."
                                    : "With %1, the line makes a unit every %2.",
                             {quantity(headcount(), m_values), time(m_values.cycleTime),
                              m_language.number(roundedTo(output.value_or(0), 1))});
    }

    std::string gain() const {
        const Values today = evaluateToday(m_line, m_study).values;
        std::string text = m_language.tr(today.score(headcount()) == m_values.score(headcount())
                                             ? "The line runs with %1, as today."
                                             : "The line runs with %1, against %2 today.",
                                         {quantity(headcount(), m_values), today.text(headcount())});
        const double ratio =
            m_values.cycleTime > Decimal() ? today.cycleTime.toDouble() / m_values.cycleTime.toDouble() : 1;
        text += ' ' + m_language.tr(ratio > 1   ? "It can make %1 more: a unit every %2, against %3."
                                    : ratio < 1 ? "It can make %1 less: a unit every %2, against %3."
                                                : "It can make as much as today: a unit every %2.",
                                    {m_language.percent({std::abs(ratio - 1)}), time(m_values.cycleTime),
                                     time(today.cycleTime)});
        if (const std::optional<Decimal> takt = m_study.fixedTakt(); takt && m_values.cycleTime <= *takt)
            text += ' ' + m_language.tr(today.cycleTime > *takt
                                            ? "That meets the takt of %1, which today's line misses."
                                            : "That meets the takt of %1.",
                                        {time(*takt)});
        return text;
    }

    std::string cost() const {
        const std::size_t units = purchasesOf(m_line, m_evaluation).size();
        if (units == 0)
            return m_language.tr(hasPricedEquipment(m_line)
                                     ? "No equipment has to be bought."
                                     : "The tasks name no equipment with a price, so none is counted.");
        return m_language.tr(
            units == 1 ? "One piece of equipment has to be bought, for %2."
                       : "%1 pieces of equipment have to be bought, for %2 in all.",
            {std::to_string(units), m_language.text(m_values.equipmentCost, m_line.data().units.money)});
    }

    std::string moves(const Design& design) const {
        const std::vector<Relocation> all = movesOf(m_line, design);
        const auto added = std::ranges::count(all, 0, &Relocation::from);
        const auto moved = std::ssize(all) - added;
        std::string text = m_language.tr(moved == 0   ? "No task changes station."
                                         : moved == 1 ? "One of the %2 tasks changes station."
                                                      : "%1 of the %2 tasks change station.",
                                         {std::to_string(moved), std::to_string(m_line.taskCount())});
        if (added > 0)
            text += ' ' + m_language.tr(added == 1 ? "One task is new to the line."
                                                   : "%1 tasks are new to the line.",
                                        {std::to_string(added)});
        if (!m_study.rebalance && moved > 0)
            text +=
                ' ' + m_language.tr("The study did not start from the current line, so fewer moves may do.");
        return text;
    }

    std::string proof(const FrontPoint& point) const {
        if (!m_evaluation.feasible())
            return m_language.tr("The design breaks a limit or a rule.");
        if (m_study.minimize.empty())
            return m_language.tr("It keeps every limit and rule.");
        if (point.proven)
            return m_language.tr("Proven optimal: no design beats it.");
        std::string text = m_language.tr("Not proven optimal: a better design may exist.");
        for (const Objective objective : m_study.minimize)
            if (const std::optional<double>& bound = point.bounds[objective];
                bound && *bound < m_values.number(objective))
                text += ' ' + m_language.tr(
                                  "Without a loss elsewhere, no design gets below %1.",
                                  {m_language.say(m_line.metric(objective), &Metric::Words::quantity,
                                                  objective == Objective::Imbalance
                                                      ? m_language.percent({*bound})
                                                      : m_language.text(roundedTo(*bound, Decimal::places),
                                                                        m_line.metrics().unit(objective)))});
        return text;
    }

private:
    Objective headcount() const { return countsPeople(m_study) ? operatorsObjective : Objective::Stations; }
    std::string time(Decimal value) const { return m_language.text(value, m_line.data().units.time); }

    std::string quantity(Objective objective, const Values& values) const {
        return m_language.quantity(m_line.metric(objective), valueOf(values, objective));
    }

    const CheckedLine& m_line;
    const Study& m_study;
    const Evaluation& m_evaluation;
    const Values& m_values;
    const Language& m_language;
};

} // namespace

std::vector<BriefingPoint> briefingOf(const CheckedLine& line, const Study& study, const FrontPoint& point,
                                      const Evaluation& evaluation, const Language& language) {
    const Briefer briefer(line, study, evaluation, language);
    const bool runsToday = line.currentStationCount() > 0;
    std::vector<BriefingPoint> points{
        {language.tr(runsToday ? "The gain" : "The result"), runsToday ? briefer.gain() : briefer.result()},
        {language.tr("What it costs"), briefer.cost()}};
    if (runsToday)
        points.push_back({language.tr("What moves"), briefer.moves(*point.design)});
    points.push_back({language.tr("How sure it is"), briefer.proof(point)});
    return points;
}

} // namespace taktline::present
