#pragma once

#include "ui/stations/GanttPainter.h"

#include <QAbstractScrollArea>

namespace taktline::ui {

/// The Gantt charts of a design with parallel work, on the screen.
class GanttChart : public QAbstractScrollArea {
    Q_OBJECT

public:
    GanttChart();

    void setScene(GanttScene scene);
    void setSelectedTask(const std::optional<TaskId>& id);
    /// In the coordinates of the viewport, scrolled to the top.
    GanttLayout ganttLayout() const;

    QSize minimumSizeHint() const override { return {320, 150}; }

signals:
    void taskPicked(const std::optional<taktline::TaskId>& id);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void updateScrollRange();
    std::optional<std::pair<int, int>> taskUnder(const QMouseEvent& event) const;

    GanttScene m_scene;
    std::optional<TaskId> m_selected;
};

} // namespace taktline::ui
