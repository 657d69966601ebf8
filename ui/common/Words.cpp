#include "ui/common/Words.h"

#include "core/model/Wording.h"
#include "core/present/Question.h"
#include "ui/common/Text.h"
#include "ui/common/WindowLanguage.h"

#include <QLocale>

namespace taktline::ui {
namespace {

QString wordsOf(Objective objective, std::string Metric::Words::*which) {
    return qString(windowLanguage().translated((metricOf(objective).words.*which).c_str()));
}

} // namespace

QString Words::name(Objective objective) {
    return wordsOf(objective, &Metric::Words::name);
}

QString Words::name(Category category) {
    const QStringList names{tr("Unclassified"), tr("Value-adding"), tr("Necessary"), tr("Waste")};
    return names[static_cast<int>(category)];
}

QString Words::product(const Product& product) {
    return qString(product.name.empty() ? product.id : product.name).simplified();
}

QString Words::equipment(const Equipment& kind) {
    return qString(kind.name.empty() ? kind.id : kind.name).simplified();
}

QString Words::study(const Study& study, int place) {
    return study.name.empty() ? tr("Study %1").arg(place + 1) : qString(study.name);
}

QString Words::inSentence(Objective objective) {
    return wordsOf(objective, &Metric::Words::inSentence);
}

QString Words::meaning(Objective objective) {
    return wordsOf(objective, &Metric::Words::meaning);
}

QString Words::wish(Objective objective) {
    return wordsOf(objective, &Metric::Words::wish);
}

QString Words::unit(Objective objective, const Units& units) {
    return metricOf(objective).scale == Metric::Scale::Share ? QLocale().percent()
                                                             : qString(unitOf(units, objective));
}

QString Words::heading(Objective objective, const Units& units) {
    return headingWithUnit(name(objective), unit(objective, units));
}

int Words::displayFactor(Objective objective) {
    return metricOf(objective).scale == Metric::Scale::Share ? 100 : 1;
}

QString Words::number(Objective objective, double value) {
    return numberText(value * displayFactor(objective),
                      metricOf(objective).scale == Metric::Scale::Share ? 2 : Decimal::places);
}

QString Words::amount(Objective objective, double value, const Units& units) {
    return withUnit(number(objective, value), unit(objective, units));
}

QString Words::list(QStringList items) {
    const QString last = items.takeLast();
    return items.isEmpty() ? last : tr("%1 and %2").arg(items.join(tr(", ")), last);
}

QString Words::question(const Study& study, const Units& units) {
    return qString(present::question(study, units, windowLanguage()));
}

QString Words::task(const Task& task) {
    return qString(windowLanguage().task(task));
}

QString Words::taskDetails(const Task& item, const Units& units) {
    QStringList lines{tr("Task %1").arg(task(item)),
                      tr("Time: %1").arg(withUnit(numberText(item.time), qString(units.time)))};
    if (item.area != Decimal())
        lines << tr("Floor space: %1").arg(withUnit(numberText(item.area), qString(units.area)));
    for (const auto& [product, time] : item.times)
        lines << tr("On %1: %2").arg(qString(product), withUnit(numberText(time), qString(units.time)));
    if (item.category != Category::Unset)
        lines << name(item.category);
    return lines.join(u'\n');
}

} // namespace taktline::ui
