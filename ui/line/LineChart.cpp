#include "ui/line/LineChart.h"

#include "core/model/Statement.h"
#include "ui/common/Text.h"
#include "ui/common/Words.h"
#include "ui/line/Workbench.h"
#include "ui/stations/Faults.h"

#include <QApplication>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>
#include <QtEvents>

namespace taktline::ui {
namespace {

StationBars barsOf(const Workpiece& piece, Objective quantity, bool byKind) {
    StationBars chart = stationBars(piece.line, piece.study, piece.design, quantity, byKind);
    chart.bars.resize(piece.stationCount());
    for (int number = 1; number <= piece.stationCount(); ++number) {
        StationBar& bar = chart.bars[number - 1];
        bar.number = number;
        bar.name = piece.named.stations[number - 1].name;
        bar.copies = piece.named.stations[number - 1].copies;
        bar.down = piece.isDown(number);
    }
    for (const Violation& fault : piece.faults()) {
        if (marksTasks(fault))
            chart.faultyTasks.insert(fault.tasks.begin(), fault.tasks.end());
        else if (fault.station > 0)
            chart.bars[fault.station - 1].faulty = true;
    }
    // A limit on what is minimised matters once it is passed, or while the stations are being filled.
    const std::optional<Decimal>& limit = piece.study.limits[quantity];
    if (limit && limitsWholeStation(piece.study, quantity) &&
        (chart.highest > *limit || !piece.waiting.empty()))
        chart.limit = limit;
    Decimal top = std::max(chart.highest, chart.limit.value_or(Decimal()));
    for (const WaitingTask& each : piece.waiting)
        top = std::max(top, chart.amountOf(each.task));
    // Room to preview a load above the fullest station.
    chart.leastTop = top + Decimal::fromTicks(top.ticks() / 8);
    return chart;
}

QString loadChange(const Workpiece& before, const Workpiece& after, int station) {
    const Units& units = before.line->data().units;
    const auto change = [&](Decimal StationFigures::*amount, const std::string& unit) {
        return LineChart::tr("%1 → %2").arg(
            numberText(before.figuresOf(station).*amount),
            withUnit(numberText(after.figuresOf(station).*amount), qString(unit)));
    };
    QStringList changes{change(&StationFigures::time, units.time)};
    if (before.line->totalArea() > Decimal())
        changes << change(&StationFigures::area, units.area);
    return LineChart::tr("%1: %2").arg(before.stationTitle(station), changes.join(",  "));
}

} // namespace

LineChart::LineChart(Workbench& bench) : m_bench(bench) {
    setObjectName("lineChart");
    setAccessibleDescription(tr("The arrow keys select a task. With Ctrl they move it."));
    m_edgeTimer.setInterval(30);
    connect(&m_edgeTimer, &QTimer::timeout, this, &LineChart::scrollAtEdge);
}

void LineChart::refresh(Objective quantity, bool byKind) {
    cancelDrag();
    m_piece = m_bench.piece();
    setBars(m_piece ? barsOf(*m_piece, quantity, byKind) : StationBars());
}

void LineChart::beginDrag(TaskIndex task) {
    m_drag =
        TaskDrag{.task = task, .fits = stationFits(*m_piece->line, m_piece->study, m_piece->named, task)};
    setHovered(std::nullopt);
    QToolTip::hideText();
    viewport()->setCursor(Qt::ClosedHandCursor);
    m_edgeTimer.start();
    emit dragBegan();
}

void LineChart::dragTo(const QPoint& globalPosition) {
    if (!m_drag)
        return;
    m_drag->at = viewport()->mapFromGlobal(globalPosition);
    preview(moveAt(globalPosition));
    viewport()->update();
}

void LineChart::drop() {
    const std::optional<TaskMove> move = m_drag ? m_drag->move : std::nullopt;
    cancelDrag();
    if (move)
        m_bench.move(*move);
}

void LineChart::cancelDrag() {
    m_drag.reset();
    m_pressedTask.reset();
    m_edgeTimer.stop();
    viewport()->unsetCursor();
    viewport()->update();
}

std::optional<TaskMove> LineChart::moveAt(const QPoint& globalPosition) const {
    if (m_tray && m_tray->isVisible() && m_tray->rect().contains(m_tray->mapFromGlobal(globalPosition)))
        return TaskMove{m_drag->task, 0};
    const StationLayout layout = stationLayout();
    const std::optional<StationHit> hit = layout.hitAt(m_drag->at);
    if (!hit)
        return std::nullopt;
    const std::vector<QRectF> boxes = layout.segments(hit->bar);
    int below = 0;
    for (std::size_t i = 0; i < boxes.size(); ++i)
        below += bars().bars[hit->bar].tasks[i] != m_drag->task && boxes[i].center().y() > m_drag->at.y();
    return TaskMove{m_drag->task, hit->bar + 1, below};
}

void LineChart::preview(std::optional<TaskMove> move) {
    const Task& task = m_piece->line->task(m_drag->task);
    m_drag->preview = {Words::task(task)};
    if (move) {
        const Workpiece after(m_piece->line, withMove(*m_piece->line, m_piece->named, *move), m_piece->study);
        const int from = m_piece->stationOf[move->task];
        if (from > 0 && from != move->station)
            m_drag->preview << loadChange(*m_piece, after, from);
        if (move->station > 0) {
            const std::vector<TaskId>& order = after.named.stations[move->station - 1].tasks;
            move->place = static_cast<int>(std::ranges::find(order, task.id) - order.begin());
            m_drag->preview
                << (from != move->station
                        ? loadChange(*m_piece, after, move->station)
                        : tr("Step %1 of %2 in this station").arg(*move->place + 1).arg(order.size()));
        }
    }
    m_drag->move = move;
}

void LineChart::scrollAtEdge() {
    constexpr int edge = 24;
    const QPoint at = m_drag->at.toPoint();
    const QRectF plot = stationLayout().plot();
    const int direction = (at.x() > plot.right() - edge) - (at.x() < plot.left() + edge);
    if (direction == 0 || !viewport()->rect().contains(at))
        return;
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() + direction * edge / 2);
    dragTo(viewport()->mapToGlobal(at));
}

void LineChart::paintEvent(QPaintEvent* event) {
    StationChart::paintEvent(event);
    if (!m_drag)
        return;
    QPainter painter(viewport());
    paintDrag(painter, stationLayout(), *m_drag);
}

void LineChart::mousePressEvent(QMouseEvent* event) {
    cancelDrag();
    // Before the selection scrolls the chart.
    const std::optional<StationHit> hit = stationLayout().hitAt(event->position());
    StationChart::mousePressEvent(event);
    if (!hit)
        return;
    emit stationPicked(hit->bar + 1);
    m_pressedAt = event->pos();
    if (event->button() == Qt::LeftButton)
        m_pressedTask = hit->task;
}

void LineChart::mouseMoveEvent(QMouseEvent* event) {
    if (m_pressedTask && !m_drag &&
        (event->pos() - m_pressedAt).manhattanLength() >= QApplication::startDragDistance())
        beginDrag(*m_pressedTask);
    if (m_drag)
        dragTo(event->globalPosition().toPoint());
    else
        StationChart::mouseMoveEvent(event);
}

void LineChart::mouseReleaseEvent(QMouseEvent*) {
    drop();
}

void LineChart::mouseDoubleClickEvent(QMouseEvent* event) {
    const StationLayout layout = stationLayout();
    const std::optional<StationHit> hit = layout.hitAt(event->position());
    if (hit && event->position().y() > layout.plot().bottom())
        emit stationDoubleClicked(hit->bar + 1);
    else
        mousePressEvent(event);
}

void LineChart::keyPressEvent(QKeyEvent* event) {
    if (m_drag && event->key() == Qt::Key_Escape)
        cancelDrag();
    else if (!m_drag && !(event->modifiers() & Qt::ControlModifier))
        StationChart::keyPressEvent(event);
    else
        event->ignore();
}

void LineChart::contextMenuEvent(QContextMenuEvent* event) {
    emit menuWanted(event->globalPos(), m_bench.selectedTask().has_value());
}

QString LineChart::describe(const StationHit& hit) const {
    QStringList lines{StationChart::describe(hit)};
    if (m_piece->isDown(hit.bar + 1))
        lines << tr("This station is down.");
    if (hit.task) {
        const StationWindow window = m_piece->line->window(*hit.task);
        if (window.first == window.last)
            lines << tr("Pinned to station %1").arg(window.first);
        else if (window != StationWindow())
            lines << tr("Allowed in stations %1 to %2").arg(window.first).arg(window.last);
    }
    if (hit.task && !m_piece->line->onlyAt(*hit.task).empty())
        lines << qString(describeOnlyAt(*m_piece->line, *hit.task).text);
    for (const Violation& fault : m_piece->faults())
        if (fault.tasks.empty() ? fault.station == hit.bar + 1
                                : hit.task && std::ranges::count(fault.tasks, *hit.task) > 0)
            lines << qString(fault.message);
    return lines.join(u'\n');
}

} // namespace taktline::ui
