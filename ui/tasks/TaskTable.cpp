#include "ui/tasks/TaskTable.h"

#include "core/edit/TaskEdits.h"
#include "ui/document/Document.h"
#include "ui/tasks/Sheets.h"

#include <QApplication>

namespace taktline::ui {
namespace {

bool isOfStandardWork(const TaskField& field) {
    return field.is(&Task::machineTime) || field.is(&Task::walk);
}

bool isNeeded(const TaskField& field, const Line& line, const Study& study) {
    if (field.is(&Task::skill))
        return !line.staff.empty();
    if (field.is(&Task::side))
        return study.work == Work::TwoSided;
    return field.is(&Task::people) ? hasCrews(study.work)
                                   : isOfStandardWork(field) && study.shape == Shape::U;
}

} // namespace

TaskTable::TaskTable(Document& document)
    : TaskTable(document, new QAction(tr("Show &machine and walking time")),
                new QAction(tr("Show de&viation and notes"))) {}

TaskTable::TaskTable(Document& document, QAction* moreTimes, QAction* notes)
    : SheetView(document, makeTaskSheet([&document, moreTimes, notes](const TaskField& field) {
                    return isNeeded(field, document.line(), document.study()) ||
                           (isOfStandardWork(field) && moreTimes->isChecked()) ||
                           ((field.is(&Task::deviation) || field.is(&Task::notes)) && notes->isChecked());
                }),
                "taskTable", tr("Tasks")),
      m_document(document) {
    moreTimes->setObjectName("showMoreTimes");
    notes->setObjectName("showNotes");
    addAction(QString())->setSeparator(true);
    for (QAction* action : {moreTimes, notes}) {
        action->setParent(this);
        action->setCheckable(true);
        addAction(action);
        connect(action, &QAction::toggled, &sheetModel(), &SheetModel::followColumns);
    }
    connect(&document, &Document::studyChanged, &sheetModel(), &SheetModel::followColumns);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        // Qt also moves the selection when rows are deleted elsewhere; that chooses nothing.
        if (isInUse())
            selectTaskAtCursor();
    });
    connect(this, &QAbstractItemView::pressed, this, &TaskTable::selectTaskAtCursor);
    connect(&document, &Document::selectedTaskChanged, this, &TaskTable::showSelectedTask);
    connect(&sheetModel(), &QAbstractItemModel::modelReset, this, &TaskTable::showSelectedTask);
    connect(&sheetModel(), &SheetModel::refreshed, this, [this] {
        if (isInUse())
            selectTaskAtCursor();
        else
            showSelectedTask();
    });
}

bool TaskTable::isInUse() const {
    return isAncestorOf(QApplication::focusWidget()) && selectionModel()->hasSelection();
}

std::optional<TaskId> TaskTable::taskAtCursor() const {
    const int row = currentIndex().row();
    return sheetModel().itemAt(row) < 0 ? std::nullopt
                                        : std::optional(sheetModel().text(row, 0).toStdString());
}

void TaskTable::selectTaskAtCursor() {
    m_document.selectTask(taskAtCursor());
}

void TaskTable::showSelectedTask() {
    const std::optional<TaskId>& id = m_document.selectedTask();
    // Half-finished data may repeat an id; the row that was clicked stays selected.
    if (taskAtCursor() == id && selectionModel()->hasSelection())
        return;
    const Line& line = m_document.line();
    const Task* task = id ? findTask(line, *id) : nullptr;
    if (!task || !goTo(static_cast<int>(task - line.tasks.data()), currentIndex().column()))
        clearSelection();
}

} // namespace taktline::ui
