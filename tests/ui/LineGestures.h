#pragma once

#include "tests/ui/Driver.h"

// What a user does on the Line page, which must be in view. Stations count from 1.
namespace taktline::ui {

/// Clicks the task on the chart, or in the tray.
void clickTask(const Driver& user, const TaskId& task);

/// Presses the task, on the chart or in the tray, and carries it to a station without letting go. `height` is
/// the share of the chart's height at which it arrives. Returns the function that lets go.
std::function<void()> carryTask(const Driver& user, const TaskId& task, int station, double height = 0.95);
void dragTask(const Driver& user, const TaskId& task, int station, double height = 0.95);

/// The chart as text, such as "A B | C |" for three stations of which the last is empty.
QString stationsShown(const Driver& user);

} // namespace taktline::ui
