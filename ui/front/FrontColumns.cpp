#include "ui/front/FrontColumns.h"

#include "core/model/KeyFigures.h"
#include "ui/common/Text.h"
#include "ui/common/Words.h"
#include "ui/prefer/ChoiceWords.h"

namespace taktline::ui {
namespace {

/// At the takt where there is one, as among the key figures. A design is evaluated when it is first asked
/// for.
std::function<double(int)> efficiencyIn(const SolvedStudy& answer,
                                        const std::shared_ptr<const std::vector<FrontPoint>>& front) {
    return [line = answer.line, study = answer.study, front,
            known = std::make_shared<std::map<int, double>>()](int design) {
        const auto [entry, isNew] = known->try_emplace(design);
        if (isNew) {
            const Evaluation evaluation = evaluate(*line, study, *(*front)[design].design);
            entry->second = study.fixedTakt() ? taktFigures(evaluation, *study.fixedTakt()).efficiency
                                              : keyFigures(evaluation, line->data().units).efficiency;
        }
        return entry->second;
    };
}

} // namespace

std::vector<FrontColumn> frontColumns(const SolvedStudy& answer, const Judgement& judgement) {
    const auto front = std::make_shared<const std::vector<FrontPoint>>(answer.result.front);
    const auto costs = std::make_shared<const std::vector<DesignCost>>(judgement.costs);
    const Metrics& metrics = answer.line->metrics();
    std::vector<FrontColumn> columns;
    const auto addNumbers = [&](const QString& heading, const std::function<double(int)>& value,
                                const std::function<QString(double)>& text) {
        columns.push_back({heading, [value, text](int design) { return text(value(design)); }, value});
    };
    for (const Objective objective : answer.study.minimize)
        addNumbers(
            Words::name(objective, metrics),
            [=](int design) { return (*front)[design].values.number(objective); },
            [=](double value) { return Words::amount(objective, value, metrics); });
    const Study& study = answer.study;
    if (study.work != Work::Parallel && !study.minimizes(operatorsObjective) &&
        (countsPeople(study) || !study.minimizes(Objective::Stations)))
        addNumbers(
            QCoreApplication::translate("FrontColumns", "People"),
            [=](int design) { return (*front)[design].values.operators; },
            [](double value) { return numberText(value); });
    if (secondsPerUnit(metrics.time))
        addNumbers(
            QCoreApplication::translate("FrontColumns", "An hour"),
            [=](int design) {
                return outputAnHour((*front)[design].values.cycleTime.toDouble(), metrics).value_or(0);
            },
            [](double value) { return numberText(value, value < 10 ? 2 : 1); });
    addNumbers(QCoreApplication::translate("FrontColumns", "Efficiency"), efficiencyIn(answer, front),
               [](double value) { return percentText(value); });
    columns.back().widest = percentText(1);
    if (!costs->empty())
        addNumbers(
            QCoreApplication::translate("FrontColumns", "A year"),
            [=](int design) { return (*costs)[design].yearly; },
            [=](double value) { return ChoiceWords::yearlyCost(value, metrics); });
    if (!costs->empty() && costs->front().perUnit)
        addNumbers(
            QCoreApplication::translate("FrontColumns", "A unit"),
            [=](int design) { return (*costs)[design].perUnit.value_or(0); },
            [=](double value) { return ChoiceWords::unitCost(value, metrics); });
    for (const ScenarioVerdict& verdict : judgement.verdicts)
        columns.push_back({qString(verdict.scenario.name).simplified(),
                           [prefers = verdict.prefers](int design) {
                               return prefers[design] ? QStringLiteral("●") : QString();
                           },
                           [prefers = verdict.prefers](int design) { return prefers[design] ? 0.0 : 1.0; },
                           false, verdict.index});
    const auto status = [front, cheapest = judgement.cheapest](int design) {
        const QString proof = (*front)[design].proven
                                  ? QCoreApplication::translate("FrontColumns", "Proven")
                                  : QCoreApplication::translate("FrontColumns", "Best found");
        return design == cheapest ? QCoreApplication::translate("FrontColumns", "%1, cheapest").arg(proof)
                                  : proof;
    };
    columns.push_back({QCoreApplication::translate("FrontColumns", "Status"), status,
                       [=](int design) { return (*front)[design].proven ? 1.0 : 0.0; }, false});
    return columns;
}

} // namespace taktline::ui
