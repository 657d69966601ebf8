#include "ui/tasks/TaskTable.h"

#include "core/edit/TaskEdits.h"
#include "ui/document/Document.h"
#include "ui/tasks/Sheets.h"

#include <QApplication>

namespace taktline::ui {
namespace {

bool isNeeded(const TaskField& field, const Line& line, const Study& study) {
    if (field.is(&Task::skill))
        return !line.staff.empty();
    if (field.is(&Task::side))
        return study.work == Work::TwoSided;
    return field.is(&Task::people) ? hasCrews(study.work) : study.shape == Shape::U;
}

} // namespace

TaskTable::TaskTable(Document& document)
    : TaskTable(document, new QAction(tr("Show &machine and walking time"))) {}

TaskTable::TaskTable(Document& document, QAction* moreTimes)
    : SheetView(document, makeTaskSheet([&document, moreTimes](const TaskField& field) {
                    return isNeeded(field, document.line(), document.study()) ||
                           (field.unit != nullptr && moreTimes->isChecked());
                }),
                "taskTable", tr("Tasks")),
      m_document(document) {
    moreTimes->setParent(this);
    moreTimes->setObjectName("showMoreTimes");
    moreTimes->setCheckable(true);
    addAction(QString())->setSeparator(true);
    addAction(moreTimes);
    connect(moreTimes, &QAction::toggled, &sheetModel(), &SheetModel::followColumns);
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
