#include "ui/prefer/ChoiceWords.h"

#include "core/model/Metric.h"
#include "core/prefer/Selection.h"
#include "core/present/RegionWords.h"
#include "ui/common/Text.h"
#include "ui/common/WindowLanguage.h"
#include "ui/common/Words.h"

#include <QLocale>

namespace taktline::ui {

QString ChoiceWords::quantity(Objective objective, double value, const Metrics& metrics) {
    const Metric& metric = metrics[objective];
    const bool isOne = value == 1 && !metric.words.quantityOfOne.empty();
    return qString(windowLanguage().say(metric,
                                        isOne ? &Metric::Words::quantityOfOne : &Metric::Words::quantity,
                                        Words::amount(objective, value, metrics).toStdString()));
}

QString ChoiceWords::design(const Values& values, const Study& study, const Metrics& metrics) {
    return qString(present::designPhrase(values, study, metrics, windowLanguage()));
}

QString ChoiceWords::step(const Values& from, const Values& to, std::span<const Objective> objectives,
                          const Metrics& metrics) {
    QStringList spent;
    QStringList saved;
    bool singular = true;
    for (const Objective objective : objectives) {
        const double change = to.number(objective) - from.number(objective);
        const QString amount = Words::amount(objective, std::abs(change), metrics);
        const bool opens = spent.isEmpty();
        if (change > 0 && objective == Objective::Stations)
            spent << (change != 1 ? tr("%1 more stations").arg(amount)
                      : opens     ? tr("One more station")
                                  : tr("one more station"));
        else if (objective == operatorsObjective && change == 1)
            spent << (opens ? tr("One more operator") : tr("one more operator"));
        else if (change > 0)
            spent << (objective == Objective::Moves
                          ? tr("%1 more moved").arg(amount)
                          : tr("%1 more %2").arg(amount, Words::inSentence(objective, metrics)));
        else if (change < 0 && objective == Objective::Area && !metrics.area.empty() &&
                 to.stations > from.stations)
            saved << tr("%1 in each").arg(amount);
        else if (change < 0)
            saved << quantity(objective, -change, metrics);
        singular = singular && !(isCount(objective) && change > 1);
    }
    if (spent.isEmpty())
        return saved.isEmpty() ? tr("The same in every objective.")
                               : tr("Saves %1 at no cost.").arg(Words::list(saved));
    if (saved.isEmpty())
        return tr("%1, for no gain.").arg(Words::list(spent));
    return (singular && spent.size() == 1 ? tr("%1 saves %2.") : tr("%1 save %2."))
        .arg(Words::list(spent), Words::list(saved));
}

QString ChoiceWords::range(Objective objective, const Range& range, const Metrics& metrics) {
    const auto words = [&](Decimal value) { return quantity(objective, value.toDouble(), metrics); };
    if (range.low && range.high)
        return range.low == range.high
                   ? tr("exactly %1").arg(words(*range.low))
                   : tr("%1 to %2").arg(Words::number(objective, range.low->toDouble()), words(*range.high));
    return range.low ? tr("at least %1").arg(words(*range.low)) : tr("at most %1").arg(words(*range.high));
}

QStringList ChoiceWords::ranges(const PerObjective<std::optional<Range>>& ranges, const Metrics& metrics) {
    QStringList parts;
    for (const Objective objective : metrics.objectives())
        if (ranges[objective].value_or(Range()) != Range())
            parts << range(objective, *ranges[objective], metrics);
    return parts;
}

QString ChoiceWords::tradeOff(const Scenario& scenario, const Study& study, const Metrics& metrics) {
    const auto pair = tradedObjectives(scenario, study);
    if (!pair)
        return {};
    const Objective first = pair->first;
    const Objective second = pair->second;
    const double one = 1.0 / Words::displayFactor(first);
    const double least = scenario.importance[first].value_or(Decimal()).toDouble();
    const double inverse = scenario.importance[second].value_or(Decimal()).toDouble();
    const QString gain = first == Objective::Stations ? tr("One station fewer")
                                                      : tr("Saving %1").arg(quantity(first, one, metrics));
    const QString most =
        inverse > 0 ? quantity(second, std::round(one / inverse * 1e4) / 1e4, metrics) : QString();
    if (least == 0)
        return inverse == 0 ? tr("No trade-off is ruled out, so every design stays.")
                            : tr("%1 is never worth more than %2.").arg(gain, most);
    const QString always = quantity(second, one * least, metrics);
    return inverse == 0 ? tr("%1 is always worth up to %2.").arg(gain, always)
                        : tr("%1 is always worth up to %2, and never more than %3.").arg(gain, always, most);
}

QString ChoiceWords::meaning(const Scenario& scenario, const Study& study, const Metrics& metrics) {
    QStringList sentences{tradeOff(scenario, study, metrics)};
    if (const QStringList goals = ranges(scenario.goals, metrics); !goals.isEmpty())
        sentences << tr("Come as near as possible to %1.").arg(Words::list(goals));
    if (const QStringList bounds = ranges(scenario.bounds, metrics); !bounds.isEmpty())
        sentences << tr("Consider only designs with %1.").arg(Words::list(bounds));
    sentences.removeAll(QString());
    return sentences.isEmpty() ? tr("Nothing is set, so every design stays.") : sentences.join(u' ');
}

QString ChoiceWords::outcome(const ScenarioVerdict& verdict, const SolvedStudy& answer) {
    constexpr int mostNamed = 3;
    const std::vector<FrontPoint>& front = answer.result.front;
    QStringList names;
    bool met = false;
    for (std::size_t i = 0; i < front.size(); ++i) {
        if (!verdict.prefers[i])
            continue;
        met = met || meetsGoals(verdict.scenario, front[i].values);
        names << design(front[i].values, answer.study, answer.line->metrics());
    }
    if (names.isEmpty())
        return tr("No design on the front lies within the bounds.");
    if (met)
        return names.size() == 1
                   ? tr("It prefers %1.").arg(names.front())
                   : tr("It prefers %L1 of the %L2 designs.").arg(names.size()).arg(front.size());
    return names.size() > mostNamed
               ? tr("No design on the front meets every goal. The %L1 nearest are marked.").arg(names.size())
               : tr("No design on the front meets every goal. Nearest: %1.").arg(names.join(tr("; ")));
}

QString ChoiceWords::yearlyCost(double cost, const Metrics& metrics) {
    return withUnit(numberText(cost, 0), qString(metrics.money));
}

QString ChoiceWords::unitCost(double cost, const Metrics& metrics) {
    return withUnit(QLocale().toString(cost, 'f', cost < 1 ? 4 : 2), qString(metrics.money));
}

} // namespace taktline::ui
