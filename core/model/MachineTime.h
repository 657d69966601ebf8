#pragma once

#include "core/model/CheckedLine.h"

#include <span>

namespace taktline {

bool hasMachineTimes(const Line& line);

/// Of all tasks together.
Decimal walkingTimeOf(const Line& line);

/// The longest that one of these tasks holds its machine for a unit, rounded up: the operator's time and then
/// the machine's own. It is 0 if none has a machine time.
Decimal machineCycleOf(const CheckedLine& line, std::span<const TaskIndex> tasks);

} // namespace taktline
