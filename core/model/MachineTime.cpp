#include "core/model/MachineTime.h"

#include <algorithm>

namespace taktline {

bool hasMachineTimes(const Line& line) {
    return std::ranges::any_of(line.tasks, [](const Task& task) { return task.machineTime != Decimal(); });
}

Decimal walkingTimeOf(const Line& line) {
    Decimal walking;
    for (const Task& task : line.tasks)
        walking += task.walk;
    return walking;
}

Decimal machineCycleOf(const CheckedLine& line, std::span<const TaskIndex> tasks) {
    Decimal longest;
    for (const TaskIndex& task : tasks)
        if (const Decimal alone = line.task(task).machineTime; alone > Decimal())
            longest = std::max(longest, line.workOf({&task, 1}) + alone);
    return longest;
}

} // namespace taktline
