#include "core/edit/Pins.h"

#include <algorithm>

namespace taktline {

void pinTask(Rules& rules, const TaskId& task, int station) {
    const auto rule = std::ranges::find(rules.stations, task, &StationRule::task);
    (rule == rules.stations.end() ? rules.stations.emplace_back() : *rule) = {task, station, station};
}

void unpinTask(Rules& rules, const TaskId& task) {
    std::erase_if(rules.stations, [&](const StationRule& rule) { return rule.task == task; });
}

void clearPins(Rules& rules) {
    std::erase_if(rules.stations, isPin);
}

} // namespace taktline
