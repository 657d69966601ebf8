#pragma once

#include "core/model/Design.h"

// U-shaped lines. A unit passes the stations on the entry leg, and comes back past them on the return leg.
namespace taktline {

enum class Leg { Entry, Return };

/// Orders the places of a U along a unit's path.
constexpr int placeOnPath(int station, Leg leg) {
    return leg == Leg::Entry ? station : std::numeric_limits<int>::max() - station;
}

/// For each task of the line. One that the design leaves out counts as on the entry leg.
std::vector<Leg> legOfEachTask(const CheckedLine& line, const Design& design);

/// The U that puts each task in `stationOf[task]`; 0 leaves a task out. If any legs keep precedence, its legs
/// do. A task that could be on either stays where it is today, or else on the entry leg.
Design cellDesign(const CheckedLine& line, std::span<const int> stationOf);

/// A station that works on the entry leg first. Each leg keeps the given order.
Station cellStation(const CheckedLine& line, int number, std::vector<TaskIndex> tasks,
                    std::span<const TaskIndex> returning);

} // namespace taktline
