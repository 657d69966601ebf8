#pragma once

#include "core/model/Precedence.h"

#include <QTreeWidget>

#include <optional>

namespace taktline::ui {

class LineChart;
class Workbench;

/// The tasks without a station, the ready ones first. They are dragged from here onto the chart.
class TaskTray : public QTreeWidget {
    Q_OBJECT

public:
    TaskTray(Workbench& bench, LineChart& chart);

    void refresh();
    /// Null if the task has a station.
    QTreeWidgetItem* itemOf(TaskIndex task) const;

signals:
    /// By Enter or a double click on the selected task.
    void placementWanted();
    void menuWanted(const QPoint& globalPosition);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void showSelectedTask();
    void select(const QTreeWidgetItem* item);

    Workbench& m_bench;
    LineChart& m_chart;
    std::optional<QPoint> m_pressedAt;
};

} // namespace taktline::ui
