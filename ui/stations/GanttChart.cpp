#include "ui/stations/GanttChart.h"

#include "ui/common/Pictures.h"
#include "ui/common/Text.h"
#include "ui/common/Widgets.h"
#include "ui/common/Words.h"

#include <QPainter>
#include <QScrollBar>
#include <QToolTip>
#include <QtEvents>

namespace taktline::ui {

GanttChart::GanttChart() {
    setAccessibleName(tr("Gantt charts of the stations"));
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setMouseTracking(true);
    offerPicture(this, tr("Gantt charts"), [this] {
        return Picture{{width(), qRound(ganttLayout().height())}, [this](QPainter& painter) {
                           painter.setFont(chartFontOf(*this));
                           paintGantt(painter, ganttLayout(), Theme::light());
                       }};
    });
}

void GanttChart::setScene(GanttScene scene) {
    m_scene = std::move(scene);
    updateScrollRange();
    viewport()->update();
}

void GanttChart::setSelectedTask(const std::optional<TaskId>& id) {
    m_selected = id;
    viewport()->update();
}

GanttLayout GanttChart::ganttLayout() const {
    // The scroll bar's room is always kept, or showing it could change the layout so that it is not needed.
    return {m_scene, QSizeF(width() - verticalScrollBar()->sizeHint().width(), height()),
            QFontMetricsF(chartFontOf(*this))};
}

void GanttChart::paintEvent(QPaintEvent*) {
    if (!m_scene.line)
        return;
    QPainter painter(viewport());
    painter.setFont(chartFontOf(*this));
    painter.setClipRect(viewport()->rect());
    painter.translate(0, -verticalScrollBar()->value());
    paintGantt(painter, ganttLayout(), Theme::current(),
               m_selected ? m_scene.line->indexOf(*m_selected) : std::nullopt);
}

void GanttChart::resizeEvent(QResizeEvent*) {
    updateScrollRange();
}

void GanttChart::mousePressEvent(QMouseEvent* event) {
    const auto place = taskUnder(*event);
    emit taskPicked(
        place ? std::optional(m_scene.line->task(m_scene.stations[place->first].tasks[place->second]).id)
              : std::nullopt);
}

void GanttChart::mouseMoveEvent(QMouseEvent* event) {
    QString tip;
    if (const auto place = taskUnder(*event)) {
        const Station& station = m_scene.stations[place->first];
        const Task& task = m_scene.line->task(station.tasks[place->second]);
        const Units& units = m_scene.line->data().units;
        const Decimal start = station.starts[place->second];
        tip = plainToolTip(
            Words::taskDetails(task, m_scene.line->data()) + u'\n' +
            tr("From %1 to %2")
                .arg(numberText(start), withUnit(numberText(start + task.time), qString(units.time))));
    }
    QToolTip::showText(event->globalPosition().toPoint(), tip, viewport());
}

void GanttChart::updateScrollRange() {
    verticalScrollBar()->setRange(0, std::max(0, qRound(ganttLayout().height()) - height()));
    verticalScrollBar()->setPageStep(height());
    verticalScrollBar()->setSingleStep(2 * fontMetrics().height());
}

std::optional<std::pair<int, int>> GanttChart::taskUnder(const QMouseEvent& event) const {
    return ganttLayout().taskAt(event.position() + QPointF(0, verticalScrollBar()->value()));
}

} // namespace taktline::ui
