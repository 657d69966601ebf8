#pragma once

#include "ui/graph/GraphCanvas.h"

#include <QTimer>

namespace taktline::ui {

class GraphCommands;
class NodeEditor;

/// Turns the mouse on the graph into selections and edits.
class GraphView : public GraphCanvas {
    Q_OBJECT

public:
    GraphView(GraphState& state, GraphCommands& commands);

    /// Adds a task at this point of the scene and lets the user describe it.
    void addTask(QPointF point, std::optional<TaskIndex> predecessor = {});
    void editTask(TaskIndex task, bool isNew = false);
    /// Ends a drag without effect, or else clears the selection.
    void cancel();
    /// The point of the scene that was last clicked, or the middle of the view if that is out of sight.
    QPointF workPoint() const;

signals:
    /// The user has begun something new, so an old message can go.
    void touched();

protected:
    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    enum class Gesture { None, Pan, Band, Move, Link };

    std::optional<TaskIndex> outletAt(QPointF point) const;
    std::optional<Link> linkAt(QPointF point) const;
    QString toolTipAt(QPointF point) const;
    void hover(QPointF point);
    void press(bool extends);
    void drag();
    void aimLink(std::optional<TaskIndex> target);
    void scrollAtEdge();
    void selectIn(const QRectF& band);
    void endGesture();

    GraphState& m_state;
    GraphCommands& m_commands;
    NodeEditor* m_editor;
    QTimer m_edgeScroll;

    Gesture m_gesture = Gesture::None;
    bool m_dragging = false;
    /// The task that the gesture began on.
    TaskIndex m_source = 0;
    /// In the scene.
    QPointF m_pressed;
    /// In the widget.
    QPointF m_pointer;
    std::set<TaskIndex> m_shifted;
    QPoint m_shift;
};

} // namespace taktline::ui
