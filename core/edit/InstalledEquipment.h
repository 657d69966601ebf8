#pragma once

#include "core/model/NamedDesign.h"

// Changes to the current line that neither lose nor invent equipment.
namespace taktline {

/// The station's list, or without one what its tasks need.
std::vector<InstalledUnit> installedUnits(const Line& line, const CurrentStation& station);
/// What the station's tasks need and it does not have.
std::vector<InstalledUnit> missingUnits(const Line& line, const CurrentStation& station);
/// Records that the missing units now stand in the station.
void installMissingUnits(const Line& line, CurrentStation& station);

/// Gives the station other tasks. Its equipment stays as it is, and is written out if the tasks no longer
/// imply it.
void setTasks(const Line& line, CurrentStation& station, std::vector<TaskId> tasks);

/// The current line after a change to the design. A station of the design takes over the equipment and the
/// state of today's station with its name, or else with its number. One of today's that is left over stays,
/// empty and at the end, if it has equipment.
std::vector<CurrentStation> asCurrentLine(const Line& line, const NamedDesign& design);

} // namespace taktline
