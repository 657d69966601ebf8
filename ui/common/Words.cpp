#include "ui/common/Words.h"

#include "core/model/Mix.h"
#include "core/present/Question.h"
#include "ui/common/Text.h"
#include "ui/common/WindowLanguage.h"

#include <QLocale>

namespace taktline::ui {

QString Words::name(Objective objective, const Metrics& metrics) {
    return qString(windowLanguage().say(metrics[objective], &Metric::Words::name));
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

QString Words::design(const NamedDesign& design, int place) {
    return design.name.empty() ? tr("Design %1").arg(place + 1) : qString(design.name);
}

QString Words::inSentence(Objective objective, const Metrics& metrics) {
    return qString(windowLanguage().say(metrics[objective], &Metric::Words::inSentence));
}

QString Words::meaning(Objective objective, const Metrics& metrics) {
    return qString(windowLanguage().say(metrics[objective], &Metric::Words::meaning));
}

QString Words::wish(Objective objective, const Metrics& metrics) {
    return qString(windowLanguage().say(metrics[objective], &Metric::Words::wish));
}

QString Words::unit(Objective objective, const Metrics& metrics) {
    return metricOf(objective).scale == Metric::Scale::Share ? QLocale().percent()
                                                             : qString(metrics.unit(objective));
}

QString Words::heading(Objective objective, const Metrics& metrics) {
    return headingWithUnit(name(objective, metrics), unit(objective, metrics));
}

int Words::displayFactor(Objective objective) {
    return metricOf(objective).scale == Metric::Scale::Share ? 100 : 1;
}

QString Words::number(Objective objective, double value) {
    return numberText(value * displayFactor(objective),
                      metricOf(objective).scale == Metric::Scale::Share ? 2 : Decimal::places);
}

QString Words::amount(Objective objective, double value, const Metrics& metrics) {
    return withUnit(number(objective, value), unit(objective, metrics));
}

QString Words::list(QStringList items) {
    const QString last = items.takeLast();
    return items.isEmpty() ? last : tr("%1 and %2").arg(items.join(tr(", ")), last);
}

QString Words::question(const Study& study, const Metrics& metrics) {
    return qString(present::question(study, metrics, windowLanguage()));
}

QString Words::task(const Task& task) {
    return qString(windowLanguage().task(task));
}

QString Words::taskDetails(const Task& item, const Line& line) {
    const Units& units = line.units;
    QStringList lines{tr("Task %1").arg(task(item)),
                      tr("Time: %1").arg(withUnit(numberText(item.time), qString(units.time)))};
    if (item.machineTime != Decimal())
        lines << tr("Machine time: %1").arg(withUnit(numberText(item.machineTime), qString(units.time)));
    if (item.walk != Decimal())
        lines << tr("Of its time, walking: %1").arg(withUnit(numberText(item.walk), qString(units.time)));
    if (item.side != Side::Either)
        lines << (item.side == Side::Left ? tr("From the left side") : tr("From the right side"));
    if (item.people > 1)
        lines << tr("Needs %1 people").arg(item.people);
    if (item.area != Decimal())
        lines << tr("Floor space: %1").arg(withUnit(numberText(item.area), qString(units.area)));
    for (const auto& [product, time] : item.times)
        lines << tr("On %1: %2").arg(qString(product), withUnit(numberText(time), qString(units.time)));
    for (const Load& load : line.loads)
        if (item.loads.contains(load.id))
            lines << tr("%1: %2").arg(qString(load.name.empty() ? load.id : load.name),
                                      withUnit(numberText(item.loads.at(load.id)), qString(load.unit)));
    if (item.category != Category::Unset)
        lines << name(item.category);
    WorkKinds kinds;
    kinds.add(item);
    for (const Category category : allCategories)
        if (hasSplit(item) && kinds.time(category) > Decimal())
            lines << tr("%1: %2").arg(name(category),
                                      withUnit(numberText(kinds.time(category)), qString(units.time)));
    if (item.deviation)
        lines << tr("Deviation: %1").arg(withUnit(numberText(*item.deviation), qString(units.time)));
    return (lines + ownDetails(item, line)).join(u'\n');
}

QStringList Words::ownDetails(const Task& item, const Line& line) {
    std::vector<std::pair<std::string, std::string>> details(item.details.begin(), item.details.end());
    std::ranges::stable_sort(
        details, {}, [&](const auto& detail) { return std::ranges::find(line.detailOrder, detail.first); });
    QStringList lines;
    for (const auto& [heading, text] : details)
        lines << tr("%1: %2").arg(qString(heading), qString(text));
    if (!item.notes.empty())
        lines << qString(item.notes);
    return lines;
}

} // namespace taktline::ui
