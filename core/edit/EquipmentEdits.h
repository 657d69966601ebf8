#pragma once

#include "core/model/Line.h"

#include <map>
#include <set>

// Edits that keep every reference to equipment right. They also work on half-finished data.
namespace taktline {

/// Ids that are neither listed nor referred to: E1, E2 and so on.
std::vector<EquipmentId> nextEquipmentIds(const Line& line, int count);

/// Gives the equipment at these positions new ids, all at once. Tasks and today's stations follow.
void renameEquipment(Line& line, const std::map<int, EquipmentId>& ids);

/// Removes the equipment at these positions from the list, from the tasks and from today's stations.
void removeEquipment(Line& line, const std::set<int>& positions);

/// Lists those of the ids that are not yet listed, as movable and free. Returns them.
std::vector<EquipmentId> addMissingEquipment(Line& line, const std::vector<EquipmentId>& ids);

} // namespace taktline
