#pragma once

#include "core/model/Design.h"

// The current line as a design.
namespace taktline {

/// Whether a station of the current line has a return leg, and whether one has a crew.
bool isCellToday(const Line& line);
bool hasCrewsToday(const Line& line);

/// The study that measures the current line: without limits, and with the legs, crews and copies that the
/// line has. Where it says nothing of those, it is worked as in `study`.
Study todaysStudy(const Line& line, const Study& study);

/// The line as it stands today, worked as in the study, down stations included, and without the tasks that
/// are new to it. Legs, crews and people that the line does not give are filled in.
Design todaysDesign(const CheckedLine& line, const Study& study);

} // namespace taktline
