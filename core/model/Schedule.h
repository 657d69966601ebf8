#pragma once

#include "core/model/CheckedLine.h"

#include <span>

namespace taktline {

/// The starts of a station's tasks under parallel work, if they take these `times`. Each waits for the
/// earlier ones of the list that it depends on or competes with. A task that takes no time competes with
/// none.
std::vector<Decimal> earliestStarts(const CheckedLine& line, std::span<const TaskIndex> tasks,
                                    std::span<const Decimal> times);

} // namespace taktline
