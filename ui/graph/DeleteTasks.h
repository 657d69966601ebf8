#pragma once

#include "core/edit/TaskEdits.h"

#include <QString>

class QWidget;

namespace taktline::ui {

class Document;

/// Names the step in the Edit menu.
QString taskDeletionStep(std::size_t count);

/// Asks only if the answer matters. Nothing if the user cancels.
std::optional<OrderThrough> askOrderThrough(const Line& line, const std::set<TaskIndex>& tasks,
                                            QWidget* parent);

/// Deletes the tasks at these positions in one step. If they link other tasks, it first asks whether to keep
/// that order: Yes keeps it, No drops it, and Cancel deletes nothing.
void deleteTasks(Document& document, const std::set<TaskIndex>& tasks, QWidget* parent);

} // namespace taktline::ui
