#pragma once

#include "core/model/Line.h"

// A pin is a station rule that allows one station only.
namespace taktline {

inline bool isPin(const StationRule& rule) {
    return rule.first == rule.last;
}

/// Replaces the task's station rule, if it has one.
void pinTask(Rules& rules, const TaskId& task, int station);
/// Removes the task's station rule, even one that allows several stations.
void unpinTask(Rules& rules, const TaskId& task);
/// Rules that allow several stations stay.
void clearPins(Rules& rules);

} // namespace taktline
