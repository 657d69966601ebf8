#include "ui/graph/GraphCanvas.h"

#include "ui/common/Theme.h"
#include "ui/document/Document.h"

#include <QPainter>
#include <QWheelEvent>

namespace taktline::ui {
namespace {

constexpr double leastZoom = 0.005;
constexpr double mostZoom = 3;
constexpr double readableZoom = 0.75;
constexpr double zoomStep = 1.25;
constexpr double margin = 16;

} // namespace

GraphCanvas::GraphCanvas(GraphState& state) : m_state(state) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    connect(&state, &GraphState::changed, this, qOverload<>(&QWidget::update));
    connect(&state, &GraphState::selectedElsewhere, this, &GraphCanvas::revealSelected);
    connect(&state.document(), &Document::wasReset, this, &GraphCanvas::frame);
    connect(&state.document(), &Document::projectChanged, this, [this] {
        const QRectF all = m_state.scene().bounds();
        if (m_framing || (!all.isNull() && !all.intersects(visibleScene())))
            frame();
    });
}

QRectF GraphCanvas::visibleScene() const {
    return {toScene({0, 0}), QSizeF(size()) / m_zoom};
}

QRectF GraphCanvas::nodeRect(TaskIndex task) const {
    const QRectF& box = m_state.scene().box(task);
    return {fromScene(box.topLeft()), box.size() * m_zoom};
}

void GraphCanvas::zoomBy(double factor, QPointF anchor) {
    const QPointF fixed = toScene(anchor);
    m_zoom = std::clamp(m_zoom * factor, leastZoom, mostZoom);
    panBy(anchor - fromScene(fixed));
}

void GraphCanvas::zoomIn() {
    zoomBy(zoomStep, QRectF(rect()).center());
}

void GraphCanvas::zoomOut() {
    zoomBy(1 / zoomStep, QRectF(rect()).center());
}

void GraphCanvas::panBy(QPointF offset) {
    m_offset += offset;
    m_framing = false;
    update();
    emit viewMoved();
}

void GraphCanvas::look(QPointF centre, double zoom) {
    m_zoom = zoom;
    panBy(QRectF(rect()).center() - fromScene(centre));
}

double GraphCanvas::zoomToFit(const QRectF& area) const {
    if (area.isEmpty())
        return 1;
    return std::clamp(
        std::min((width() - 2 * margin) / area.width(), (height() - 2 * margin) / area.height()), leastZoom,
        1.0);
}

void GraphCanvas::fit() {
    const QRectF all = m_state.scene().bounds();
    look(all.center(), zoomToFit(all));
}

void GraphCanvas::frame() {
    const GraphScene& scene = m_state.scene();
    const QRectF all = scene.bounds();
    if (zoomToFit(all) >= leastZoomForDetail) {
        fit();
    } else {
        const QSizeF half = (QSizeF(size()) / 2 - QSizeF(margin, margin)) / readableZoom;
        std::vector<int> heights;
        for (const GraphPoint& place : scene.places())
            if (place.x < all.left() + 2 * half.width())
                heights.push_back(place.y);
        std::ranges::sort(heights);
        look({std::min(all.left() + half.width(), all.center().x()),
              all.height() < 2 * half.height() || heights.empty() ? all.center().y()
                                                                  : heights[heights.size() / 2]},
             readableZoom);
    }
    m_framing = true;
}

void GraphCanvas::reveal(const QRectF& area) {
    if (const double fitting = zoomToFit(area); fitting < std::min(m_zoom, 1.0)) {
        look(area.center(), fitting);
        return;
    }
    const QRectF shown(fromScene(area.topLeft()), area.size() * m_zoom);
    const QRectF room = QRectF(rect()).adjusted(margin, margin, -margin, -margin);
    if (!room.intersects(shown))
        look(area.center(), m_zoom);
    else
        panBy({std::max(0.0, room.left() - shown.left()) + std::min(0.0, room.right() - shown.right()),
               std::max(0.0, room.top() - shown.top()) + std::min(0.0, room.bottom() - shown.bottom())});
}

void GraphCanvas::focusOn(TaskIndex task) {
    if (m_zoom < leastZoomForDetail)
        look(m_state.scene().box(task).center(), readableZoom);
    else
        reveal(m_state.scene().box(task));
}

void GraphCanvas::revealSelected() {
    const std::optional<TaskIndex> task = m_state.onlyTask();
    if (task && isVisible() && !visibleScene().contains(m_state.scene().box(*task)))
        reveal(m_state.scene().box(*task));
}

void GraphCanvas::showEvent(QShowEvent* event) {
    if (!event->spontaneous())
        QMetaObject::invokeMethod(this, &GraphCanvas::revealSelected, Qt::QueuedConnection);
}

void GraphCanvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), Theme::current().surface);
    if (m_state.scene().taskCount() == 0) {
        painter.setPen(Theme::current().mutedText);
        painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap,
                         tr("Double-click here to add the first task.\n"
                            "Then drag from one task to another to say which comes first."));
        return;
    }
    painter.translate(m_offset);
    painter.scale(m_zoom, m_zoom);
    paintGraph(painter, m_state, m_overlay, visibleScene());
}

void GraphCanvas::resizeEvent(QResizeEvent* /*event*/) {
    if (m_framing)
        frame();
}

void GraphCanvas::wheelEvent(QWheelEvent* event) {
    const QPoint turn = event->angleDelta();
    if (event->modifiers().testFlag(Qt::ControlModifier))
        zoomBy(std::pow(zoomStep, turn.y() / 120.0), event->position());
    else if (event->modifiers().testFlag(Qt::ShiftModifier))
        panBy(QPointF(turn.x() + turn.y(), 0));
    else
        panBy(event->pixelDelta().isNull() ? turn / 2 : event->pixelDelta());
}

} // namespace taktline::ui
