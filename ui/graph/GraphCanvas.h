#pragma once

#include "ui/graph/GraphPainter.h"

#include <QWidget>

namespace taktline::ui {

/// Shows a part of the boundless plane on which the graph lies, at some zoom. `GraphView` adds the editing.
class GraphCanvas : public QWidget {
    Q_OBJECT

public:
    explicit GraphCanvas(GraphState& state);

    double zoom() const { return m_zoom; }
    QPointF toScene(QPointF point) const { return (point - m_offset) / m_zoom; }
    QPointF fromScene(QPointF point) const { return point * m_zoom + m_offset; }
    QRectF visibleScene() const;
    /// Where the task's node is in the widget.
    QRectF nodeRect(TaskIndex task) const;

    /// What lies at `anchor` stays there.
    void zoomBy(double factor, QPointF anchor);
    void zoomIn();
    void zoomOut();
    void panBy(QPointF offset);
    /// Shows the whole graph.
    void fit();
    /// Shows the whole graph if it can be read so, and else its start. The view then follows the graph and
    /// the widget's size until the user takes over.
    void frame();
    /// Pans, and zooms out, as little as it takes to show the area.
    void reveal(const QRectF& area);
    /// Reveals the task at a zoom where it can be read.
    void focusOn(TaskIndex task);

    QSize sizeHint() const override { return {600, 300}; }
    QSize minimumSizeHint() const override { return {200, 100}; }

signals:
    void viewMoved();

protected:
    /// Ends the following that `frame` began.
    void holdStill() { m_framing = false; }
    GraphOverlay& overlay() { return m_overlay; }

    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void revealSelected();
    double zoomToFit(const QRectF& area) const;
    void look(QPointF centre, double zoom);

    GraphState& m_state;
    GraphOverlay m_overlay;
    double m_zoom = 1;
    QPointF m_offset;
    bool m_framing = true;
};

} // namespace taktline::ui
