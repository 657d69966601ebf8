#pragma once

#include "ui/sheet/SheetView.h"

namespace taktline::ui {

/// The sheet of tasks. The row of its cursor is the document's selected task.
class TaskTable : public SheetView {
    Q_OBJECT

public:
    explicit TaskTable(Document& document);

private:
    TaskTable(Document& document, QAction* moreTimes, QAction* notes);

    bool isInUse() const;
    std::optional<TaskId> taskAtCursor() const;
    void selectTaskAtCursor();
    void showSelectedTask();

    Document& m_document;
};

} // namespace taktline::ui
