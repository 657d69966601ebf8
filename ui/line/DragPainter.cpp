#include "ui/line/DragPainter.h"

#include "ui/common/Text.h"
#include "ui/common/Theme.h"

#include <QPainter>

namespace taktline::ui {
namespace {

/// Allowed stations get a solid frame, those that lack only room a dashed one, and the others fade.
void paintFit(QPainter& painter, const QRectF& column, Fit fit, const Theme& theme) {
    if (fit == Fit::BreaksRule) {
        painter.fillRect(column.adjusted(-1, 0, 1, 0), translucent(theme.surface, 185));
        return;
    }
    const bool allowed = fit == Fit::Allowed;
    painter.setPen(allowed ? QPen(theme.accent, 2) : QPen(theme.attention, 1.2, Qt::DashLine));
    painter.setBrush(allowed ? QBrush(translucent(theme.accent, 36)) : QBrush());
    painter.drawRoundedRect(column, 3, 3);
}

void paintOrigin(QPainter& painter, const StationLayout& layout, int bar, TaskIndex task,
                 const Theme& theme) {
    const std::vector<TaskIndex>& tasks = layout.chart().bars[bar].tasks;
    if (const auto found = std::ranges::find(tasks, task); found != tasks.end())
        painter.fillRect(layout.segments(bar)[found - tasks.begin()], translucent(theme.surface, 150));
}

/// The load that the station would gain, and a line where the task would go in its order.
void paintLanding(QPainter& painter, const StationLayout& layout, const TaskMove& move, const QColor& ink) {
    const StationBar& bar = layout.chart().bars[move.station - 1];
    QRectF box = layout.column(move.station - 1);
    std::vector<QRectF> others = layout.segments(move.station - 1);
    if (const auto own = std::ranges::find(bar.tasks, move.task); own != bar.tasks.end()) {
        others.erase(others.begin() + (own - bar.tasks.begin()));
    } else {
        box.setBottom(layout.yOf(bar.total.toDouble()));
        box.setTop(
            std::max(box.top(), layout.yOf((bar.total + layout.chart().amountOf(move.task)).toDouble())));
        painter.setPen(QPen(ink, 1.5));
        painter.setBrush(translucent(ink, 120));
        painter.drawRect(box);
    }
    const int place = std::min(move.place.value_or(0), static_cast<int>(others.size()));
    const double y = place == 0 ? layout.plot().bottom() : others[place - 1].top();
    painter.setPen(QPen(ink, 3.5, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(QPointF(box.left() - 2, y), QPointF(box.right() + 2, y));
}

void paintCard(QPainter& painter, const StationLayout& layout, const TaskDrag& drag, const Theme& theme) {
    constexpr double padding = 8;
    const QFontMetricsF metrics(painter.font(), painter.device());
    const QRectF widest(0, 0, 64 * metrics.averageCharWidth(), 0);
    const QString loads = drag.preview.join(u'\n');
    const QString reason = qString(drag.fit().reason);
    const QSizeF upper = metrics.boundingRect(widest, Qt::TextWordWrap, loads).size();
    const QSizeF lower =
        reason.isEmpty() ? QSizeF(0, 0) : metrics.boundingRect(widest, Qt::TextWordWrap, reason).size();
    QRectF card(0, 0, std::max(upper.width(), lower.width()) + 2 * padding + 2,
                upper.height() + lower.height() + 2 * padding);

    // Beside the station, so that it does not hide the landing.
    const QRectF& area = layout.area();
    const QRectF beside = drag.move && drag.move->station > 0 ? layout.column(drag.move->station - 1)
                                                              : QRectF(drag.at, QSizeF(8, 0));
    const bool fitsRight = beside.right() + padding + card.width() < area.right();
    const double left = fitsRight ? beside.right() + padding
                                  : std::min(beside.left() - padding, area.right() - 1) - card.width();
    card.moveTo(std::max(area.left() + 1, left),
                std::max(area.top() + 1, std::min(drag.at.y() + padding, area.bottom() - card.height() - 1)));

    painter.setPen(reason.isEmpty() ? theme.accent : theme.error);
    painter.setBrush(theme.surface);
    painter.drawRoundedRect(card, 6, 6);
    const QRectF inside = card.adjusted(padding, padding, -padding, 0);
    painter.drawText(inside.adjusted(0, upper.height(), 0, 0), Qt::TextWordWrap, reason);
    painter.setPen(theme.text);
    painter.drawText(inside, Qt::TextWordWrap, loads);
}

} // namespace

void paintDrag(QPainter& painter, const StationLayout& layout, const TaskDrag& drag) {
    const Theme& theme = Theme::current();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setClipRect(layout.plot().adjusted(0, -2, 0, 2));
    const auto [first, end] = layout.visibleBars();
    for (int bar = first; bar < end; ++bar) {
        paintOrigin(painter, layout, bar, drag.task, theme);
        paintFit(painter, layout.column(bar), drag.fits[bar].fit, theme);
    }
    if (drag.move && drag.move->station > 0)
        paintLanding(painter, layout, *drag.move,
                     drag.fit().fit == Fit::Allowed ? theme.accent : theme.error);
    painter.setClipping(false);
    paintCard(painter, layout, drag, theme);
}

} // namespace taktline::ui
