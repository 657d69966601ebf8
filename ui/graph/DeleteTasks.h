#pragma once

#include "core/model/Precedence.h"

#include <set>

class QWidget;

namespace taktline::ui {

class Document;

/// Deletes the tasks at these positions in one step. If they link other tasks, it first asks whether to keep
/// that order: Yes keeps it, No drops it, and Cancel deletes nothing.
void deleteTasks(Document& document, const std::set<TaskIndex>& tasks, QWidget* parent);

} // namespace taktline::ui
