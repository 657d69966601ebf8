#pragma once

#include "core/model/Project.h"

#include <set>

namespace taktline {

/// What has happened to the current line, and what its recovery should weigh besides the cycle time.
struct Recovery {
    /// Station numbers; all others are working.
    std::set<int> down;
    /// Empty stations to add at the end.
    int extraStations = 0;
    std::optional<Decimal> takt;
    bool fewestMoves = false;
    /// Otherwise any cycle time within the takt will do.
    bool shortestCycle = true;
};

/// Changes the current line, and stores the study under `name`, in place of one that has that name.
/// It weighs the equipment to buy if any task needs some. Returns the study's place.
int planRecovery(Project& project, const Recovery& recovery, const std::string& name);

} // namespace taktline
