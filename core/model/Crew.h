#pragma once

#include "core/model/Evaluator.h"
#include "core/model/Schedule.h"

// Stations at which several operators work on one unit.
namespace taktline {

inline constexpr Hands leftHand = 1;
inline constexpr Hands rightHand = 2;

/// The operators that the task cannot do without, by its side.
constexpr Hands handsBoundTo(const Task& task, Work work) {
    if (work != Work::TwoSided || task.side == Side::Either)
        return 0;
    return task.side == Side::Left ? leftHand : rightHand;
}

/// A station whose tasks keep the given order, and start as early as they can. A task with fewer `hands`
/// than it needs gets those that are free first.
Station crewStation(const CheckedLine& line, const Study& study, int number, std::vector<TaskIndex> tasks,
                    std::vector<Hands> hands);

/// The same in an order of its own choice: whichever task can start first, and of those the most urgent.
Station crewStation(const CheckedLine& line, const Study& study, int number,
                    std::span<const TaskIndex> tasks);

/// What is wrong with who does what. The tasks must be the line's. Start times are not looked at.
std::vector<Violation> crewViolations(const CheckedLine& line, const Study& study, const Station& station);

/// Whether a task has a side, and whether one needs several people.
bool hasSides(const Line& line);
bool hasJointTasks(const Line& line);

} // namespace taktline
