#include "ui/stations/DiagramView.h"

#include "ui/common/Pictures.h"
#include "ui/common/Text.h"
#include "ui/common/Widgets.h"
#include "ui/common/Words.h"

#include <QApplication>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>
#include <QtEvents>

namespace taktline::ui {

DiagramView::DiagramView(DiagramMaker maker, const QString& title) : m_maker(maker) {
    setAccessibleName(title);
    setFrameShape(NoFrame);
    viewport()->setMouseTracking(true);
    offerPicture(this, title, [this] {
        return Picture{m_diagram ? m_diagram->size().toSize() : size(), [this](QPainter& painter) {
                           painter.setFont(chartFontOf(*this));
                           painter.setRenderHint(QPainter::Antialiasing);
                           if (m_diagram)
                               m_diagram->paint(painter, Theme::light(), std::nullopt);
                       }};
    });
}

void DiagramView::setScene(DiagramScene scene) {
    cancelDrag();
    m_scene = std::move(scene);
    layOut();
}

void DiagramView::setSelectedTask(const std::optional<TaskId>& id) {
    m_selected = id;
    viewport()->update();
}

void DiagramView::layOut() {
    // The scroll bars' room is always kept, or showing one could change the layout so that it is not needed.
    const int bar = verticalScrollBar()->sizeHint().width();
    const QSize room = size() - QSize(bar, bar);
    m_diagram = m_scene.line ? m_maker(m_scene, room, QFontMetricsF(chartFontOf(*this))) : nullptr;
    const QSize beyond = m_diagram ? m_diagram->size().toSize() - room : QSize(0, 0);
    for (const auto& [scrollBar, range, page] :
         {std::tuple(horizontalScrollBar(), beyond.width(), room.width()),
          std::tuple(verticalScrollBar(), beyond.height(), room.height())}) {
        scrollBar->setRange(0, range > bar ? range : 0);
        scrollBar->setPageStep(page);
        scrollBar->setSingleStep(2 * fontMetrics().height());
    }
    viewport()->update();
}

QPointF DiagramView::offset() const {
    return QPoint(horizontalScrollBar()->value(), verticalScrollBar()->value());
}

void DiagramView::paintEvent(QPaintEvent*) {
    if (!m_diagram)
        return;
    const Theme& theme = Theme::current();
    QPainter painter(viewport());
    painter.setFont(chartFontOf(*this));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setClipRect(viewport()->rect());
    painter.translate(-offset());
    m_diagram->paint(painter, theme, m_selected ? m_scene.line->indexOf(*m_selected) : std::nullopt);
    if (!m_drag || !m_drag->move)
        return;
    const QColor ink = m_drag->fit.fit == Fit::Allowed     ? theme.accent
                       : m_drag->fit.fit == Fit::OverLimit ? theme.attention
                                                           : theme.error;
    painter.setPen(QPen(ink, 2));
    painter.setBrush(translucent(ink, 36));
    painter.drawRoundedRect(m_drag->lane, 3, 3);
    painter.setPen(QPen(ink, 3.5, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(QPointF(m_drag->x, m_drag->lane.top()), QPointF(m_drag->x, m_drag->lane.bottom()));
}

void DiagramView::resizeEvent(QResizeEvent*) {
    layOut();
}

void DiagramView::mousePressEvent(QMouseEvent* event) {
    cancelDrag();
    const TaskBox* box = m_diagram ? m_diagram->taskAt(event->position() + offset()) : nullptr;
    if (box && m_fitOf && event->button() == Qt::LeftButton)
        m_drag = Drag{box->task, event->pos()};
    emit taskPicked(box ? std::optional(m_scene.line->task(box->task).id) : std::nullopt);
}

void DiagramView::mouseMoveEvent(QMouseEvent* event) {
    if (m_drag && (event->pos() - m_drag->from).manhattanLength() >= QApplication::startDragDistance())
        m_drag->hasBegun = true;
    if (!m_drag || !m_drag->hasBegun) {
        QToolTip::showText(event->globalPosition().toPoint(), describe(event->position() + offset()),
                           viewport());
        return;
    }
    const QPoint at = event->pos();
    const auto scrollBeyond = [](QScrollBar* scrollBar, int place, int end) {
        scrollBar->setValue(scrollBar->value() + place - std::clamp(place, 0, end));
    };
    scrollBeyond(horizontalScrollBar(), at.x(), viewport()->width());
    scrollBeyond(verticalScrollBar(), at.y(), viewport()->height());
    viewport()->setCursor(Qt::ClosedHandCursor);
    dragTo(event->position() + offset());
    const QString reason = m_drag->move ? qString(m_drag->fit.reason) : QString();
    QToolTip::showText(event->globalPosition().toPoint(), reason.isEmpty() ? reason : plainToolTip(reason),
                       viewport());
    viewport()->update();
}

void DiagramView::dragTo(const QPointF& point) {
    const LaneBox* lane = m_diagram->laneAt(point);
    if (lane == nullptr) {
        m_drag->move.reset();
        return;
    }
    const Station& station = m_scene.workplaces[lane->workplace].station;
    std::vector<TaskIndex> others = station.tasks;
    std::erase(others, m_drag->task);
    TaskMove move{m_drag->task, station.number, 0, lane->lane};
    m_drag->lane = lane->rect;
    m_drag->x = lane->runsLeft ? lane->rect.right() : lane->rect.left();
    for (const TaskBox& box : lane->tasks) {
        if (box.task == move.task || (box.rect.center().x() < point.x()) == lane->runsLeft)
            continue;
        move.place = static_cast<int>(std::ranges::find(others, box.task) - others.begin()) + 1;
        m_drag->x = lane->runsLeft ? box.rect.left() : box.rect.right();
    }
    if (std::exchange(m_drag->move, move) != move)
        m_drag->fit = m_fitOf(move);
}

void DiagramView::mouseReleaseEvent(QMouseEvent*) {
    const std::optional<TaskMove> move = m_drag ? m_drag->move : std::nullopt;
    cancelDrag();
    if (move)
        emit taskDropped(*move);
}

void DiagramView::cancelDrag() {
    m_drag.reset();
    viewport()->unsetCursor();
    viewport()->update();
}

void DiagramView::wheelEvent(QWheelEvent* event) {
    if (verticalScrollBar()->maximum() == 0)
        QCoreApplication::sendEvent(horizontalScrollBar(), event);
    else
        QAbstractScrollArea::wheelEvent(event);
}

void DiagramView::keyPressEvent(QKeyEvent* event) {
    if (m_drag && event->key() == Qt::Key_Escape)
        cancelDrag();
    else
        QAbstractScrollArea::keyPressEvent(event);
}

QString DiagramView::describe(const QPointF& point) const {
    const TaskBox* box = m_diagram ? m_diagram->taskAt(point) : nullptr;
    if (box == nullptr)
        return {};
    const Station& station = m_scene.workplaces[m_diagram->laneAt(point)->workplace].station;
    const Task& task = m_scene.line->task(box->task);
    const Decimal start = station.starts[std::ranges::find(station.tasks, box->task) - station.tasks.begin()];
    return plainToolTip(
        Words::taskDetails(task, m_scene.line->data()) + u'\n' +
        tr("From %1 to %2").arg(numberText(start), m_scene.timeText(start + m_scene.times[box->task])));
}

} // namespace taktline::ui
