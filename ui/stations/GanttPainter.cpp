#include "ui/stations/GanttPainter.h"

#include "ui/common/Text.h"
#include "ui/common/Ticks.h"

#include <QCoreApplication>
#include <QPainter>

namespace taktline::ui {
namespace {

class GanttPainter {
    Q_DECLARE_TR_FUNCTIONS(GanttPainter)

public:
    GanttPainter(QPainter& painter, const GanttLayout& layout, const Theme& theme)
        : m_painter(painter), m_layout(layout), m_scene(layout.scene()), m_theme(theme),
          m_metrics(painter.font(), painter.device()) {}

    void paintStation(int place, std::optional<TaskIndex> selected) {
        const Station& station = m_scene.stations[place];
        const QRectF lanes = m_layout.lanes(place);
        paintLanes(lanes, m_layout.startsRow(place));
        paintAxis(place, lanes);
        Decimal end;
        Decimal work;
        for (int order = 0; order < std::ssize(station.tasks); ++order) {
            const Task& task = m_scene.line->task(station.tasks[order]);
            end = std::max(end, station.starts[order] + task.time);
            work += task.time;
            paintTask(task, m_layout.bar(place, order), station.tasks[order] == selected);
        }
        const auto time = [&](Decimal value) {
            return withUnit(numberText(value), qString(m_scene.line->data().units.time));
        };
        const QRectF title(lanes.left(), lanes.top() - m_layout.rowHeight(), lanes.width(),
                           m_layout.rowHeight());
        m_painter.setPen(m_theme.text);
        m_painter.drawText(title, Qt::AlignVCenter, tr("Station %1").arg(station.number));
        m_painter.setPen(end > m_scene.takt ? m_theme.error : m_theme.mutedText);
        m_painter.drawText(title, Qt::AlignVCenter | Qt::AlignRight,
                           tr("%1 of work, done at %2").arg(time(work), time(end)));
        const double takt = m_layout.xOf(place, m_scene.takt.toDouble());
        m_painter.setPen(QPen(m_theme.text, 1.4, Qt::DashLine, Qt::FlatCap));
        m_painter.drawLine(QPointF(takt, lanes.top()), QPointF(takt, lanes.bottom()));
    }

private:
    void paintLanes(const QRectF& lanes, bool named) {
        QRectF lane(lanes.topLeft(), QSizeF(lanes.width(), m_layout.laneHeight()));
        m_painter.setPen(m_theme.mutedText);
        for (const auto& each : m_scene.lanes) {
            m_painter.fillRect(lane.adjusted(0, 1, 0, -1), m_theme.window);
            const QString name = each.second.empty() ? tr("No position") : qString(each.second).simplified();
            if (named)
                m_painter.drawText(QRectF(0, lane.top(), m_layout.labelWidth() - 6, lane.height()),
                                   Qt::AlignVCenter | Qt::AlignRight,
                                   m_metrics.elidedText(name, Qt::ElideRight, m_layout.labelWidth() - 6));
            lane.translate(0, lane.height());
        }
    }

    void paintAxis(int place, const QRectF& lanes) {
        const double span = m_scene.span.toDouble();
        const double step =
            roundStep(std::max(0.0001, span * 7 * m_metrics.averageCharWidth() / lanes.width()));
        m_painter.setPen(m_theme.mutedText);
        for (int i = 0; i * step <= span * 1.0001; ++i) {
            const double x = m_layout.xOf(place, i * step);
            m_painter.fillRect(QRectF(x, lanes.top(), 1, lanes.height()), m_theme.grid);
            m_painter.drawText(QRectF(x, lanes.bottom(), 0, m_layout.rowHeight()),
                               Qt::AlignHCenter | Qt::AlignTop | Qt::TextDontClip, numberText(i * step));
        }
    }

    void paintTask(const Task& task, const QRectF& bar, bool selected) {
        m_painter.fillRect(bar.adjusted(0, 1, bar.width() > 3 ? -1 : 0, -1),
                           selected ? m_theme.accent : m_theme.segment);
        m_painter.setPen(selected ? m_theme.onAccent : m_theme.text);
        const double room = bar.width() - 4;
        const QString id = qString(task.id).simplified();
        const QString full = task.name.empty() ? id : id + u' ' + qString(task.name).simplified();
        // A shortened id would read as another task's.
        if (m_metrics.horizontalAdvance(id) + 5 * m_metrics.averageCharWidth() <= room)
            m_painter.drawText(bar, Qt::AlignCenter, m_metrics.elidedText(full, Qt::ElideRight, room));
        else if (m_metrics.horizontalAdvance(id) <= bar.width())
            m_painter.drawText(bar, Qt::AlignCenter, id);
    }

    QPainter& m_painter;
    const GanttLayout& m_layout;
    const GanttScene& m_scene;
    const Theme& m_theme;
    QFontMetricsF m_metrics;
};

} // namespace

void paintGantt(QPainter& painter, const GanttLayout& layout, const Theme& theme,
                std::optional<TaskIndex> selected) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    GanttPainter charts(painter, layout, theme);
    const QMarginsF captions(0, layout.rowHeight(), 0, layout.rowHeight());
    for (int place = 0; place < std::ssize(layout.scene().stations); ++place)
        if (!painter.hasClipping() || painter.clipBoundingRect().intersects(layout.lanes(place) + captions))
            charts.paintStation(place, selected);
    painter.restore();
}

} // namespace taktline::ui
