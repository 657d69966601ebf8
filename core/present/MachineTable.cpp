#include "core/present/MachineTable.h"

#include "core/model/KeyFigures.h"
#include "core/model/Metric.h"
#include "core/model/Wording.h"

#include <set>

namespace taktline::present {
namespace {

struct MachineUse {
    int operators = 0;
    int machines = 0;
    std::vector<TaskIndex> tasks;
};

/// By kind of equipment. The last counts the tasks without any, and the operators who have only such.
std::vector<MachineUse> usesIn(const CheckedLine& line, const Design& design) {
    std::vector<MachineUse> uses(line.data().equipment.size() + 1);
    for (const Station& station : design.stations) {
        std::map<int, std::set<UnitIndex>> unitsOfKind;
        for (const TaskIndex task : station.tasks) {
            for (const UnitIndex unit : line.unitsNeeded(task)) {
                unitsOfKind[line.units()[unit].equipment].insert(unit);
                uses[line.units()[unit].equipment].tasks.push_back(task);
            }
            if (line.unitsNeeded(task).empty())
                uses.back().tasks.push_back(task);
        }
        for (const auto& [kind, units] : unitsOfKind) {
            uses[kind].operators += station.copies;
            uses[kind].machines += station.copies * static_cast<int>(units.size());
        }
        if (unitsOfKind.empty() && !station.tasks.empty())
            uses.back().operators += station.copies;
    }
    return uses;
}

} // namespace

Table machineTable(const CheckedLine& line, const Study& study, const Design& design,
                   const Language& language) {
    const Line& data = line.data();
    Table table{{{language.tr("Equipment")},
                 {language.tr("Machines"), true},
                 {language.tr("Operators"), true},
                 {language.tr("Tasks"), true},
                 {language.heading(language.tr("Work"), data.units.time), true}}};
    if (line.units().empty() || isTimed(study.work) ||
        !(countsPeople(study) || study.involves(equipmentKindsObjective)))
        return table;
    const std::vector<MachineUse> uses = usesIn(line, design);
    for (std::size_t kind = 0; kind < uses.size(); ++kind) {
        const MachineUse& use = uses[kind];
        if (use.tasks.empty())
            continue;
        const std::string name =
            kind == data.equipment.size() ? language.tr("By hand only") : nameOf(data.equipment[kind]);
        table.rows.push_back({name, Decimal(use.machines), Decimal(use.operators),
                              Decimal(std::ssize(use.tasks)), line.workOf(use.tasks)});
    }
    return table;
}

} // namespace taktline::present
