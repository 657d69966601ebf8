#include "ui/compare/Figures.h"

#include "core/model/KeyFigures.h"
#include "ui/common/Text.h"
#include "ui/common/Words.h"
#include "ui/prefer/ChoiceWords.h"

#include <QLocale>

namespace taktline::ui {

std::vector<FigureRow> figureRows(const CheckedLine& line, const std::vector<Candidate>& candidates) {
    const Metrics metrics = line.metrics();
    std::vector<FigureRow> rows;
    // A figure that some design lacks is left out.
    const auto add = [&](FigureRow row,
                         const std::function<std::optional<double>(const Candidate&)>& valueOf) {
        for (const Candidate& candidate : candidates)
            if (const std::optional<double> value = valueOf(candidate))
                row.values.push_back(*value);
        if (row.values.size() == candidates.size())
            rows.push_back(std::move(row));
    };
    for (const Objective objective : line.objectives())
        if (std::ranges::any_of(
                candidates,
                [&](const Candidate& each) { return isWorthShowing(line, each.study, objective); }) &&
            std::ranges::all_of(candidates,
                                [&](const Candidate& each) { return each.study.measures(objective); }))
            add({.name = Words::name(objective, metrics),
                 .text = [=](double value) { return Words::amount(objective, value, metrics); }},
                [&](const Candidate& each) { return each.evaluation.values.number(objective); });
    add({.name = QCoreApplication::translate("Figures", "Units an hour"),
         .text = [](double value) { return numberText(value, 1); },
         .higherIsBetter = true},
        [&](const Candidate& each) { return keyFigures(each.evaluation, metrics).unitsPerHour; });
    add({.name = QCoreApplication::translate("Figures", "Efficiency"),
         .text = [](double value) { return withUnit(numberText(100 * value, 1), QLocale().percent()); },
         .higherIsBetter = true},
        [&](const Candidate& each) { return keyFigures(each.evaluation, metrics).efficiency; });
    add({.name = QCoreApplication::translate("Figures", "Cost a year"),
         .text = [=](double value) { return ChoiceWords::yearlyCost(value, metrics); }},
        [](const Candidate& each) { return each.cost ? std::optional(each.cost->yearly) : std::nullopt; });
    add({.name = QCoreApplication::translate("Figures", "Cost a unit"),
         .text = [=](double value) { return ChoiceWords::unitCost(value, metrics); }},
        [](const Candidate& each) { return each.cost ? each.cost->perUnit : std::nullopt; });
    return rows;
}

} // namespace taktline::ui
