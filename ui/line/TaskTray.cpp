#include "ui/line/TaskTray.h"

#include "ui/common/Text.h"
#include "ui/common/Words.h"
#include "ui/document/Document.h"
#include "ui/line/LineChart.h"
#include "ui/line/Workbench.h"

#include <QApplication>
#include <QHeaderView>
#include <QtEvents>

namespace taktline::ui {
namespace {

constexpr int taskRole = Qt::UserRole;

QTreeWidgetItem* makeHeading(const QString& text, QFont font) {
    auto* item = new QTreeWidgetItem({text});
    font.setBold(true);
    item->setFont(0, font);
    item->setFlags(Qt::NoItemFlags);
    item->setData(0, taskRole, -1);
    return item;
}

QTreeWidgetItem* makeEntry(const CheckedLine& line, TaskIndex index) {
    const Task& task = line.task(index);
    const Units& units = line.data().units;
    auto* item = new QTreeWidgetItem(
        {Words::task(task).simplified(), withUnit(numberText(task.time), qString(units.time))});
    item->setData(0, taskRole, index);
    item->setToolTip(0, plainToolTip(Words::taskDetails(task, line.data())));
    item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
    return item;
}

} // namespace

TaskTray::TaskTray(Workbench& bench, LineChart& chart) : m_bench(bench), m_chart(chart) {
    setObjectName("taskTray");
    setAccessibleName(tr("Tasks without a station"));
    setFrameShape(NoFrame);
    setColumnCount(2);
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    connect(this, &QTreeWidget::itemSelectionChanged, this, [this] { select(selectedItems().value(0)); });
    connect(&bench.document(), &Document::selectedTaskChanged, this, &TaskTray::showSelectedTask);
}

void TaskTray::refresh() {
    const QSignalBlocker quiet(this);
    m_pressedAt.reset();
    clear();
    if (!m_bench.piece())
        return;
    QList<QTreeWidgetItem*> entries;
    std::optional<bool> ready;
    for (const WaitingTask& each : m_bench.piece()->waiting) {
        if (std::exchange(ready, each.ready) != each.ready)
            entries << makeHeading(each.ready ? tr("Ready") : tr("Waiting for others"), font());
        entries << makeEntry(*m_bench.piece()->line, each.task);
        entries.back()->setSizeHint(0, {0, fontMetrics().height() + 6});
    }
    if (!entries.isEmpty())
        entries.front()->setSizeHint(0, entries.back()->sizeHint(0));
    addTopLevelItems(entries);
    showSelectedTask();
}

QTreeWidgetItem* TaskTray::itemOf(TaskIndex task) const {
    for (int row = 0; row < topLevelItemCount(); ++row)
        if (topLevelItem(row)->data(0, taskRole).toInt() == task)
            return topLevelItem(row);
    return nullptr;
}

void TaskTray::showSelectedTask() {
    const QSignalBlocker quiet(this);
    const std::optional<TaskIndex> task = m_bench.selectedTask();
    setCurrentItem(task ? itemOf(*task) : nullptr);
}

void TaskTray::select(const QTreeWidgetItem* item) {
    if (item)
        m_bench.document().selectTask(m_bench.piece()->line->task(item->data(0, taskRole).toInt()).id);
}

void TaskTray::mousePressEvent(QMouseEvent* event) {
    m_chart.cancelDrag();
    const QTreeWidgetItem* item = itemAt(event->pos());
    QTreeWidget::mousePressEvent(event);
    m_pressedAt.reset();
    if (item && item->isSelected() && event->button() == Qt::LeftButton)
        m_pressedAt = event->pos();
}

void TaskTray::mouseMoveEvent(QMouseEvent* event) {
    const std::optional<TaskIndex> task = m_bench.selectedTask();
    if (task && m_pressedAt &&
        (event->pos() - *m_pressedAt).manhattanLength() >= QApplication::startDragDistance()) {
        m_pressedAt.reset();
        m_chart.beginDrag(*task);
        viewport()->setCursor(Qt::ClosedHandCursor);
    }
    m_chart.dragTo(event->globalPosition().toPoint());
}

void TaskTray::mouseReleaseEvent(QMouseEvent* event) {
    QTreeWidget::mouseReleaseEvent(event);
    m_pressedAt.reset();
    viewport()->unsetCursor();
    m_chart.drop();
}

void TaskTray::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const QTreeWidgetItem* item = itemAt(event->pos()); item && !item->isDisabled()) {
        select(item);
        emit placementWanted();
    }
}

void TaskTray::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        m_chart.cancelDrag();
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        // Without a selection it takes the first ready task, so that Enter alone fills the line.
        select(selectedItems().value(0, topLevelItem(1)));
        emit placementWanted();
    } else {
        QTreeWidget::keyPressEvent(event);
    }
}

void TaskTray::contextMenuEvent(QContextMenuEvent* event) {
    if (!selectedItems().isEmpty())
        emit menuWanted(event->globalPos());
}

} // namespace taktline::ui
