#include "ui/stations/GanttPainter.h"

#include "ui/common/Text.h"
#include "ui/common/Ticks.h"

#include <QCoreApplication>
#include <QPainter>

#include <map>

namespace taktline::ui {
namespace {

constexpr double columnGap = 22;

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

GanttScene ganttScene(std::shared_ptr<const CheckedLine> line, const Design& design,
                      std::optional<Decimal> takt) {
    GanttScene scene{.line = std::move(line), .stations = design.stations};
    std::map<int, std::string> lanes;
    for (const Station& station : design.stations) {
        for (std::size_t order = 0; order < station.tasks.size(); ++order) {
            const Task& task = scene.line->task(station.tasks[order]);
            lanes.emplace(scene.line->positionOf(station.tasks[order]), task.position);
            scene.span = std::max(scene.span, station.starts[order] + task.time);
        }
    }
    scene.lanes.assign(lanes.begin(), lanes.end());
    scene.takt = takt.value_or(scene.span);
    scene.span = std::max({scene.span, scene.takt, Decimal::fromTicks(1)});
    return scene;
}

GanttLayout::GanttLayout(const GanttScene& scene, const QSizeF& size, const QFontMetricsF& metrics)
    : m_scene(scene), m_rowHeight(metrics.height() + 3) {
    const double letter = metrics.averageCharWidth();
    for (const auto& lane : scene.lanes)
        m_labelWidth =
            std::max(m_labelWidth,
                     lane.second.empty() ? 12 * letter : metrics.horizontalAdvance(qString(lane.second)));
    m_labelWidth = std::min(m_labelWidth, 20 * letter) + 10;
    const int stations = std::max(1, static_cast<int>(scene.stations.size()));
    const double lanes = std::max<double>(1, static_cast<double>(scene.lanes.size()));
    const int mostColumns =
        std::clamp(static_cast<int>((size.width() - m_labelWidth) / (40 * letter)), 1, stations);
    // The fewest columns, and so the widest charts, with which all stations are in view.
    const auto laneHeightAt = [&](int columns) {
        return (size.height() / std::ceil(static_cast<double>(stations) / columns) - 2 * m_rowHeight - 4) /
               lanes;
    };
    while (m_columns < mostColumns && laneHeightAt(m_columns) < metrics.height())
        ++m_columns;
    m_columnWidth = std::max(2 * columnGap, (size.width() - m_labelWidth) / m_columns);
    m_laneHeight = std::clamp(laneHeightAt(m_columns), metrics.height(), 2 * metrics.height());
}

double GanttLayout::chartHeight() const {
    return 2 * m_rowHeight + 4 + m_laneHeight * static_cast<double>(m_scene.lanes.size());
}

double GanttLayout::height() const {
    return std::ceil(static_cast<double>(m_scene.stations.size()) / m_columns) * chartHeight();
}

QRectF GanttLayout::lanes(int station) const {
    const int row = station / m_columns;
    return {m_labelWidth + (station % m_columns) * m_columnWidth, row * chartHeight() + m_rowHeight,
            m_columnWidth - columnGap, m_laneHeight * static_cast<double>(m_scene.lanes.size())};
}

double GanttLayout::xOf(int station, double time) const {
    return lanes(station).left() + lanes(station).width() * time / m_scene.span.toDouble();
}

QRectF GanttLayout::bar(int station, int order) const {
    const TaskIndex task = m_scene.stations[station].tasks[order];
    const Decimal start = m_scene.stations[station].starts[order];
    const auto lane = std::ranges::find(m_scene.lanes, m_scene.line->positionOf(task),
                                        &std::pair<int, std::string>::first) -
                      m_scene.lanes.begin();
    const double left = xOf(station, start.toDouble());
    return {left, lanes(station).top() + static_cast<double>(lane) * m_laneHeight,
            std::max(1.0, xOf(station, (start + m_scene.line->task(task).time).toDouble()) - left),
            m_laneHeight};
}

std::optional<std::pair<int, int>> GanttLayout::taskAt(const QPointF& point) const {
    for (int station = 0; station < std::ssize(m_scene.stations); ++station)
        for (int order = 0;
             lanes(station).contains(point) && order < std::ssize(m_scene.stations[station].tasks); ++order)
            if (bar(station, order).contains(point))
                return std::pair(station, order);
    return std::nullopt;
}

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
