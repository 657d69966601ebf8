#include "core/present/ChangeTables.h"

#include "core/model/Changes.h"
#include "core/model/Wording.h"

namespace taktline::present {

std::string stationText(const CheckedLine& line, const Study& study, int station, const Language& language) {
    const bool exists = study.rebalance && station >= 1 && station <= line.currentStationCount();
    const std::string name = exists ? line.data().currentLine[station - 1].name : std::string();
    return name.empty() ? std::to_string(station) : language.tr("%1 · %2", {std::to_string(station), name});
}

Table moveTable(const CheckedLine& line, const Study& study, const Design& design, const Language& language) {
    Table table{{{language.tr("Task")}, {language.tr("From")}, {language.tr("To")}}};
    if (study.rebalance)
        for (const Relocation& move : movesOf(line, design))
            table.rows.push_back(
                {language.task(line.task(move.task)),
                 move.from == 0 ? language.tr("New") : stationText(line, study, move.from, language),
                 stationText(line, study, move.to, language)});
    return table;
}

Table purchaseTable(const CheckedLine& line, const Study& study, const Evaluation& evaluation,
                    const Language& language) {
    Table table{.columns = {{language.tr("Station")},
                            {language.tr("Position")},
                            {language.tr("Equipment")},
                            {language.heading(language.tr("Cost"), line.data().units.money), true}},
                .wideColumn = 2};
    for (const Purchase& purchase : purchasesOf(line, evaluation)) {
        const EquipmentUnit& unit = line.units()[purchase.unit];
        const Equipment& kind = line.data().equipment[unit.equipment];
        table.rows.push_back({stationText(line, study, purchase.station, language),
                              kind.movable ? language.tr("Whole station") : unit.position, nameOf(kind),
                              unit.cost});
    }
    return table;
}

} // namespace taktline::present
