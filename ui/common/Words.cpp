#include "ui/common/Words.h"

#include "core/model/Wording.h"
#include "ui/common/Text.h"

#include <QLocale>

namespace taktline::ui {
namespace {

struct ObjectiveWords {
    const char* name;
    const char* meaning;
    const char* wish;
    const char* inTradeOff;
    const char* best;
    const char* limit;
};

constexpr PerObjective<ObjectiveWords> objectiveWords{{{
    {QT_TRANSLATE_NOOP("Words", "Stations"), QT_TRANSLATE_NOOP("Words", "How many stations the line has."),
     QT_TRANSLATE_NOOP("Words", "As few as possible"), QT_TRANSLATE_NOOP("Words", "stations"),
     QT_TRANSLATE_NOOP("Words", "the fewest stations"),
     QT_TRANSLATE_NOOP("Words", "a station count of at most %1")},
    {QT_TRANSLATE_NOOP("Words", "Cycle time"),
     QT_TRANSLATE_NOOP("Words", "The time of the slowest station. Its limit is the takt."),
     QT_TRANSLATE_NOOP("Words", "As short as possible"), QT_TRANSLATE_NOOP("Words", "cycle time"),
     QT_TRANSLATE_NOOP("Words", "the shortest cycle time"), QT_TRANSLATE_NOOP("Words", "a takt of %1")},
    {QT_TRANSLATE_NOOP("Words", "Floor space"),
     QT_TRANSLATE_NOOP("Words", "The area that the tasks of the largest station need."),
     QT_TRANSLATE_NOOP("Words", "As small as possible"), QT_TRANSLATE_NOOP("Words", "floor space"),
     QT_TRANSLATE_NOOP("Words", "the least floor space"),
     QT_TRANSLATE_NOOP("Words", "at most %1 of floor space a station")},
    {QT_TRANSLATE_NOOP("Words", "Equipment cost"),
     QT_TRANSLATE_NOOP("Words", "The price of the equipment to buy."),
     QT_TRANSLATE_NOOP("Words", "As low as possible"), QT_TRANSLATE_NOOP("Words", "equipment cost"),
     QT_TRANSLATE_NOOP("Words", "the lowest equipment cost"),
     QT_TRANSLATE_NOOP("Words", "at most %1 for equipment")},
    {QT_TRANSLATE_NOOP("Words", "Imbalance"),
     QT_TRANSLATE_NOOP("Words", "How far the average station's work falls short of the heaviest station's."),
     QT_TRANSLATE_NOOP("Words", "As low as possible"), QT_TRANSLATE_NOOP("Words", "imbalance"),
     QT_TRANSLATE_NOOP("Words", "the lowest imbalance"),
     QT_TRANSLATE_NOOP("Words", "an imbalance of at most %1")},
    {QT_TRANSLATE_NOOP("Words", "Tasks moved"),
     QT_TRANSLATE_NOOP("Words", "How many tasks end up in another station than today."),
     QT_TRANSLATE_NOOP("Words", "As few as possible"), QT_TRANSLATE_NOOP("Words", "tasks moved"),
     QT_TRANSLATE_NOOP("Words", "the fewest tasks moved"),
     QT_TRANSLATE_NOOP("Words", "at most %1 of the tasks moved")},
}}};

QString aimOf(const Study& study) {
    if (study.minimize.empty())
        return Words::tr("Find out whether the work fits");
    if (study.minimize.size() == 1)
        return Words::tr("Find %1").arg(Words::tr(objectiveWords[study.minimize.front()].best));
    QStringList names;
    for (const Objective objective : study.minimize)
        names << Words::inSentence(objective);
    return Words::tr("Find the best trade-offs between %1").arg(Words::list(names));
}

} // namespace

QString Words::name(Objective objective) {
    return tr(objectiveWords[objective].name);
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
    return tr(objectiveWords[objective].inTradeOff);
}

QString Words::meaning(Objective objective) {
    return tr(objectiveWords[objective].meaning);
}

QString Words::wish(Objective objective) {
    return tr(objectiveWords[objective].wish);
}

QString Words::unit(Objective objective, const Units& units) {
    return objective == Objective::Imbalance ? QLocale().percent() : qString(unitOf(units, objective));
}

QString Words::heading(Objective objective, const Units& units) {
    return headingWithUnit(name(objective), unit(objective, units));
}

int Words::displayFactor(Objective objective) {
    return objective == Objective::Imbalance ? 100 : 1;
}

QString Words::number(Objective objective, double value) {
    return numberText(value * displayFactor(objective),
                      objective == Objective::Imbalance ? 2 : Decimal::places);
}

QString Words::amount(Objective objective, double value, const Units& units) {
    return withUnit(number(objective, value), unit(objective, units));
}

QString Words::list(QStringList items) {
    const QString last = items.takeLast();
    return items.isEmpty() ? last : tr("%1 and %2").arg(items.join(tr(", ")), last);
}

QString Words::question(const Study& study, const Units& units) {
    QStringList limits;
    for (const Objective objective : allObjectives)
        if (const std::optional<Decimal>& limit = study.limits[objective])
            limits << tr(objectiveWords[objective].limit).arg(amount(objective, limit->toDouble(), units));
    QStringList sentences{limits.isEmpty() ? tr("%1.").arg(aimOf(study))
                                           : tr("%1, given %2.").arg(aimOf(study), Words::list(limits))};
    if (const std::optional<Decimal> cap = study.productLimit())
        sentences << tr("No product may take more than %1 at a station.")
                         .arg(amount(Objective::CycleTime, cap->toDouble(), units));
    if (study.rebalance)
        sentences << tr("Use only the working stations of the current line.");
    if (study.work == Work::Parallel)
        sentences << tr("Tasks at different positions may run at the same time.");
    return sentences.join(u' ');
}

QString Words::task(const Task& task) {
    return task.name.empty() ? qString(task.id) : tr("%1 · %2").arg(qString(task.id), qString(task.name));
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
