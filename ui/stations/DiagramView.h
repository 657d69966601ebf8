#pragma once

#include "core/edit/TaskMoves.h"
#include "ui/stations/Diagram.h"

#include <QAbstractScrollArea>

#include <functional>

namespace taktline::ui {

/// A diagram on the screen. Where the scene is editable, tasks can be dragged from lane to lane.
class DiagramView : public QAbstractScrollArea {
    Q_OBJECT

public:
    DiagramView(DiagramMaker maker, const QString& title);

    void setScene(DiagramScene scene);
    void setSelectedTask(const std::optional<TaskId>& id);
    /// Allows dragging. `fitOf` says what a drop would break.
    void setJudge(std::function<StationFit(const TaskMove&)> fitOf) { m_fitOf = std::move(fitOf); }
    /// In the coordinates of the viewport, scrolled to the start. Null without a scene.
    const Diagram* diagram() const { return m_diagram.get(); }

    QSize minimumSizeHint() const override { return {320, 150}; }

signals:
    void taskPicked(const std::optional<taktline::TaskId>& id);
    void taskDropped(const taktline::TaskMove& move);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Drag {
        TaskIndex task = 0;
        QPoint from;
        bool hasBegun = false;
        /// Nothing where a drop would do nothing.
        std::optional<TaskMove> move;
        StationFit fit;
        QRectF lane;
        /// Where in the lane the task would go.
        double x = 0;
    };

    void layOut();
    void cancelDrag();
    QPointF offset() const;
    void dragTo(const QPointF& point);
    QString describe(const QPointF& point) const;

    DiagramMaker m_maker;
    DiagramScene m_scene;
    std::unique_ptr<Diagram> m_diagram;
    std::optional<TaskId> m_selected;
    std::function<StationFit(const TaskMove&)> m_fitOf;
    std::optional<Drag> m_drag;
};

} // namespace taktline::ui
