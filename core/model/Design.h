#pragma once

#include "core/model/CheckedLine.h"
#include "core/model/Study.h"

#include <span>
#include <vector>

namespace taktline {

struct Station {
    /// Counted from 1.
    int number = 1;
    /// In working order.
    std::vector<TaskIndex> tasks;
    /// When each task starts within the cycle. Sequential work runs back to back from 0.
    std::vector<Decimal> starts;
    /// How many times it stands side by side. Each copy does all its tasks on its share of the units.
    int copies = 1;
    /// In a U, those of its tasks that are on the return leg.
    std::vector<TaskIndex> returnLeg;
    /// With crews, each operator's tasks in working order. On a two-sided line, left and right.
    std::vector<std::vector<TaskIndex>> crew;
    /// With staff, a person for each copy. `starts` stay those of the standard times.
    std::vector<PersonIndex> staff;

    bool operator==(const Station&) const = default;
};

/// An assignment of tasks to stations, by rising station number. Empty stations may be left out.
struct Design {
    std::vector<Station> stations;

    bool operator==(const Design&) const = default;
};

int stationsWithWork(const Design& design);

/// The time between two units where that many copies each take `time` for one, rounded up.
inline Decimal sharedAmong(Decimal time, int copies) {
    return Decimal::fromTicks((time.ticks() + copies - 1) / copies);
}

/// A station that does the tasks one after another in the given order.
Station sequentialStation(const CheckedLine& line, int number, std::vector<TaskIndex> tasks);

/// A station with parallel work whose tasks keep the given order, and start as early as they can.
Station parallelStation(const CheckedLine& line, int number, std::vector<TaskIndex> tasks);

/// The sequential design that puts each task in `stationOf[task]`; 0 leaves a task out.
Design sequentialDesign(const CheckedLine& line, std::span<const int> stationOf);

/// Each task's station number; 0 for a task that the design leaves out.
std::vector<int> stationOfEachTask(const CheckedLine& line, const Design& design);

} // namespace taktline
