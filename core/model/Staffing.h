#pragma once

#include "core/model/Evaluator.h"

// Who stands where in a design.
namespace taktline {

/// Each person's station number; 0 for one who is left over.
std::vector<int> placeOfEachPerson(const CheckedLine& line, const Design& design);

/// What is wrong with the people of a design. The limits are not looked at.
std::vector<Violation> staffViolations(const CheckedLine& line, const Study& study, const Design& design);

/// Sets the station's times to those of its people. It does nothing unless it has one for each copy.
void measureStaff(const CheckedLine& line, const Station& station, std::span<const TaskIndex> tasks,
                  StationFigures& figures);

/// Each task's time in the design. With staff it is its person's own; with several copies, their mean over
/// the units. Otherwise it is the standard time.
std::vector<Decimal> workedTimes(const CheckedLine& line, const Design& design);
/// When the station's tasks start at those times.
std::vector<Decimal> workedStarts(const Station& station, std::span<const Decimal> times);

/// See `Values::transfers`.
int transfersOf(const CheckedLine& line, const Design& design);

/// Gives the places that are vacant to the present people who are left over, as far as there are any: first
/// so that they can do the tasks, then so that they stay at today's stations, then so that they are quick.
void fillVacancies(const CheckedLine& line, Design& design);

} // namespace taktline
