#pragma once

#include "core/model/Design.h"

#include <span>

namespace taktline {

/// A bit for each operator of a station's crew who does a task.
using Hands = std::uint32_t;

/// For each task of the station, in its order.
std::vector<Hands> handsOf(const Station& station);

/// Whether two tasks of a station cannot run at the same time, whoever does them.
bool compete(const CheckedLine& line, Work work, TaskIndex first, TaskIndex second);

/// The starts of a station's tasks under parallel work, if they take these `times`. Each waits for the
/// earlier ones of the list that it depends on or competes with. A task that takes no time competes with
/// none.
std::vector<Decimal> earliestStarts(const CheckedLine& line, std::span<const TaskIndex> tasks,
                                    std::span<const Decimal> times);

/// The same for any work in which tasks may overlap. Tasks of one operator compete too.
std::vector<Decimal> earliestStarts(const CheckedLine& line, Work work, const Station& station,
                                    std::span<const Decimal> times);

/// Gives the station's tasks those starts for their own times.
void startEarliest(const CheckedLine& line, Work work, Station& station);

/// The most tasks of the station that run at one moment.
int mostAtOnce(const CheckedLine& line, const Station& station);

} // namespace taktline
