#include "ui/stations/ChangeTables.h"

#include "core/model/Changes.h"
#include "ui/common/Text.h"
#include "ui/common/Words.h"

namespace taktline::ui {

TextTable ChangeTables::moves(const CheckedLine& line, const Design& design) {
    TextTable table{.headings = {tr("Task"), tr("From"), tr("To")}};
    for (const Relocation& move : movesOf(line, design))
        table.rows.append({Words::task(line.task(move.task)),
                           move.from == 0 ? tr("New") : station(line, move.from), station(line, move.to)});
    return table;
}

TextTable ChangeTables::purchases(const CheckedLine& line, const Study& study, const Evaluation& evaluation) {
    TextTable table{.headings = {tr("Station"), tr("Position"), tr("Equipment"), tr("Cost")},
                    .numberColumns = {3},
                    .wideColumn = 2};
    for (const Purchase& purchase : purchasesOf(line, evaluation)) {
        const EquipmentUnit& unit = line.units()[purchase.unit];
        const Equipment& kind = line.data().equipment[unit.equipment];
        table.rows.append(
            {study.rebalance ? station(line, purchase.station) : QString::number(purchase.station),
             kind.movable ? tr("Whole station") : qString(unit.position), Words::equipment(kind),
             withUnit(numberText(unit.cost), qString(line.data().units.money))});
    }
    return table;
}

QString ChangeTables::station(const CheckedLine& line, int number) {
    const QString name = number <= line.currentStationCount()
                             ? qString(line.data().currentLine[number - 1].name).simplified()
                             : QString();
    return name.isEmpty() ? QString::number(number) : tr("%1 · %2").arg(QString::number(number), name);
}

} // namespace taktline::ui
