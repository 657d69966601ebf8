#include "ui/import/RoleBox.h"

namespace taktline::ui {

RoleBox::RoleBox(io::Role role) {
    using enum io::Role;
    const QList<QList<std::pair<io::Role, QString>>> groups{
        {{Unused, tr("Not read")}, {Detail, tr("Kept as text")}},
        {{Id, tr("Task id")},
         {Name, tr("Name")},
         {Time, tr("Time")},
         {Predecessors, tr("Predecessors")},
         {Successors, tr("Successors")},
         {Station, tr("Station today")}},
        {{Area, tr("Floor space")},
         {Equipment, tr("Equipment")},
         {Position, tr("Position")},
         {Category, tr("Kind of work")},
         {Notes, tr("Notes")},
         {Load, tr("Load")},
         {Side, tr("Side")},
         {People, tr("People")},
         {Skill, tr("Skill")}},
        {{ProductTime, tr("Product's time")},
         {TimePart, tr("Part of the time")},
         {StationTime, tr("Station's time")},
         {MachineTime, tr("Machine time")},
         {Walk, tr("Walking time")},
         {TimeUnit, tr("Unit of time")}},
        {{Reading, tr("Reading")},
         {Rating, tr("Rating")},
         {Allowance, tr("Allowance")},
         {Deviation, tr("Deviation")}},
        {{Model, tr("The row's product")}, {Level, tr("Outline level")}}};
    for (const auto& group : groups) {
        if (count() > 0)
            insertSeparator(count());
        for (const auto& [each, name] : group)
            addItem(name, static_cast<int>(each));
    }
    setMaxVisibleItems(20);
    setCurrentIndex(findData(static_cast<int>(role)));
    setProperty("assigned", role != Unused && role != Detail);
}

} // namespace taktline::ui
