#include "core/edit/EquipmentEdits.h"

#include "core/edit/Renaming.h"

#include <unordered_set>

namespace taktline {
namespace {

std::unordered_set<EquipmentId> listedIds(const Line& line) {
    std::unordered_set<EquipmentId> ids;
    for (const Equipment& kind : line.equipment)
        ids.insert(kind.id);
    return ids;
}

template <typename AnyLine, typename Visit>
void forEachReference(AnyLine& line, Visit visit) {
    for (auto& task : line.tasks)
        for (auto& id : task.equipment)
            visit(id);
    for (auto& station : line.currentLine)
        if (station.equipment)
            for (auto& unit : *station.equipment)
                visit(unit.id);
}

} // namespace

std::vector<EquipmentId> nextEquipmentIds(const Line& line, int count) {
    std::unordered_set<EquipmentId> taken = listedIds(line);
    forEachReference(line, [&](const EquipmentId& id) { taken.insert(id); });
    std::vector<EquipmentId> ids;
    for (int number = 1; std::ssize(ids) < count; ++number)
        if (EquipmentId id = 'E' + std::to_string(number); !taken.contains(id))
            ids.push_back(std::move(id));
    return ids;
}

void renameEquipment(Line& line, const std::map<int, EquipmentId>& ids) {
    const Renaming renaming(line.equipment, ids);
    forEachReference(line, [&](EquipmentId& id) { renaming.apply(id); });
}

void removeEquipment(Line& line, const std::set<int>& positions) {
    std::unordered_set<EquipmentId> gone;
    int removed = 0;
    for (const int position : positions) {
        const auto kind = line.equipment.begin() + (position - removed++);
        gone.insert(kind->id);
        line.equipment.erase(kind);
    }
    for (const Equipment& kind : line.equipment)
        gone.erase(kind.id);
    for (Task& task : line.tasks)
        std::erase_if(task.equipment, [&](const EquipmentId& id) { return gone.contains(id); });
    for (CurrentStation& station : line.currentLine)
        if (station.equipment)
            std::erase_if(*station.equipment,
                          [&](const InstalledUnit& unit) { return gone.contains(unit.id); });
}

std::vector<EquipmentId> addMissingEquipment(Line& line, const std::vector<EquipmentId>& ids) {
    std::unordered_set<EquipmentId> known = listedIds(line);
    std::vector<EquipmentId> added;
    for (const EquipmentId& id : ids) {
        if (known.insert(id).second) {
            line.equipment.push_back({.id = id});
            added.push_back(id);
        }
    }
    return added;
}

} // namespace taktline
