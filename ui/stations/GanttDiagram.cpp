#include "core/present/Lanes.h"
#include "ui/common/Text.h"
#include "ui/common/WindowLanguage.h"
#include "ui/common/Words.h"
#include "ui/stations/Diagram.h"

#include <QCoreApplication>
#include <QPainter>

#include <cmath>

namespace taktline::ui {
namespace {

class GanttDiagram : public Diagram {
    Q_DECLARE_TR_FUNCTIONS(GanttDiagram)

public:
    GanttDiagram(const DiagramScene& scene, const QSizeF& room, const QFontMetricsF& metrics)
        : Diagram(scene, metrics), m_rowHeight(metrics.height() + 3), m_span(scene.takt) {
        nameLanes();
        setColumns(room);
        for (int place = 0; place < std::ssize(scene.workplaces); ++place) {
            if (place > 0 && place % m_columns == 0)
                m_cuts.push_back(areaOf(place).top() - m_rowHeight);
            addLanes(place);
        }
    }

    void paint(QPainter& painter, const Theme& theme, std::optional<TaskIndex> selected) const override {
        for (int place = 0; place < std::ssize(m_scene.workplaces); ++place)
            if (isInView(painter, areaOf(place) + QMarginsF(0, m_rowHeight, 0, m_rowHeight)))
                paintStation(painter, place, theme, selected);
    }

private:
    static constexpr double columnGap = 22;

    bool byOperator() const { return hasCrews(m_scene.study.work); }
    int laneCount() const { return static_cast<int>(m_names.size()); }

    void nameLanes() {
        const Study& study = m_scene.study;
        int operators = study.work == Work::TwoSided ? 2 : 1;
        for (const auto& [station, time, faulty] : m_scene.workplaces) {
            operators = std::max(operators, static_cast<int>(station.crew.size()));
            for (std::size_t i = 0; i < station.tasks.size(); ++i) {
                const Task& task = m_scene.line->task(station.tasks[i]);
                m_span = std::max(m_span, station.starts[i] + task.time);
                if (!byOperator())
                    m_names[m_scene.line->positionOf(station.tasks[i])] =
                        task.position.empty() ? tr("No position") : qString(task.position).simplified();
            }
        }
        m_span = std::max(m_span, Decimal::fromTicks(1));
        operators += m_scene.isEditable && operators < study.largestCrew() ? 1 : 0;
        for (int lane = 0; byOperator() && lane < operators; ++lane)
            m_names[lane] = qString(present::laneName(study, lane, windowLanguage()));
    }

    /// The fewest columns, and so the widest charts, with which all stations are in view.
    void setColumns(const QSizeF& room) {
        const double letter = m_metrics.averageCharWidth();
        for (const auto& [lane, name] : m_names)
            m_labelWidth = std::max(m_labelWidth, m_metrics.horizontalAdvance(name) + 1);
        m_labelWidth = std::min(m_labelWidth, 20 * letter) + 10;
        const double stations = std::max<double>(1, static_cast<double>(m_scene.workplaces.size()));
        // A lane needs room for the ids of its tasks.
        const double lanes = std::max(1, laneCount());
        const double letters =
            std::max(byOperator() ? 64.0 : 40.0, 12 * m_scene.line->taskCount() / stations / lanes);
        const double mostColumns = std::min(stations, (room.width() - m_labelWidth) / (letters * letter));
        const auto laneHeightAt = [&](int columns) {
            return (room.height() / std::ceil(stations / columns) - 2 * m_rowHeight - 4) / lanes;
        };
        while (m_columns + 1 <= mostColumns && laneHeightAt(m_columns) < m_metrics.height())
            ++m_columns;
        m_columnWidth = std::max(2 * columnGap, (room.width() - m_labelWidth) / m_columns);
        m_laneHeight = std::clamp(laneHeightAt(m_columns), m_metrics.height() + (byOperator() ? 4 : 0),
                                  2 * m_metrics.height());
        m_size = {room.width(), std::ceil(stations / m_columns) * chartHeight()};
    }

    double chartHeight() const { return 2 * m_rowHeight + 4 + m_laneHeight * laneCount(); }

    /// Of a station's lanes. Its title stands above them, and its time axis below.
    QRectF areaOf(int place) const {
        const int row = place / m_columns;
        return {m_labelWidth + (place % m_columns) * m_columnWidth, row * chartHeight() + m_rowHeight,
                m_columnWidth - columnGap, m_laneHeight * laneCount()};
    }

    double xOf(const QRectF& area, Decimal time) const {
        return area.left() + area.width() * time.toDouble() / m_span.toDouble();
    }

    void addLanes(int place) {
        const Station& station = m_scene.workplaces[place].station;
        const std::vector<present::Lane> lanes = present::lanesOf(*m_scene.line, m_scene.study, station, {});
        QRectF rect = areaOf(place);
        rect.setHeight(m_laneHeight);
        for (const auto& entry : m_names) {
            const int number = entry.first;
            const auto own = byOperator()
                                 ? lanes.begin() + std::min<std::ptrdiff_t>(number, std::ssize(lanes))
                                 : std::ranges::find(lanes, number, [&](const present::Lane& lane) {
                                       return m_scene.line->positionOf(station.tasks[lane.places.front()]);
                                   });
            LaneBox& box = m_lanes.emplace_back(LaneBox{rect, place, number});
            for (const int order : own != lanes.end() ? own->places : std::vector<int>()) {
                const double left = xOf(rect, station.starts[order]);
                const double right =
                    xOf(rect, station.starts[order] + m_scene.line->task(station.tasks[order]).time);
                box.tasks.push_back(
                    {{left, rect.top(), std::max(1.0, right - left), rect.height()}, station.tasks[order]});
            }
            rect.translate(0, m_laneHeight);
        }
    }

    void paintStation(QPainter& painter, int place, const Theme& theme,
                      std::optional<TaskIndex> selected) const {
        const QRectF area = areaOf(place);
        const auto lanes =
            std::span(m_lanes).subspan(static_cast<std::size_t>(place) * m_names.size(), m_names.size());
        painter.setPen(theme.mutedText);
        for (const LaneBox& lane : lanes) {
            painter.fillRect(lane.rect.adjusted(0, 1, 0, -1), theme.window);
            if (place % m_columns == 0)
                painter.drawText(
                    QRectF(0, lane.rect.top(), m_labelWidth - 6, m_laneHeight),
                    Qt::AlignVCenter | Qt::AlignRight,
                    m_metrics.elidedText(m_names.at(lane.lane), Qt::ElideRight, m_labelWidth - 6));
        }
        paintTimeAxis(painter, area, m_span.toDouble(), area.bottom(), theme);
        for (const LaneBox& lane : lanes) {
            double free = lane.rect.left();
            for (const TaskBox& box : lane.tasks) {
                if (byOperator() && box.rect.left() > free + 0.5)
                    paintWaiting(painter,
                                 {QPointF(free, lane.rect.top() + 1), box.rect.bottomLeft() - QPointF(0, 1)},
                                 theme);
                free = std::max(free, box.rect.right());
                paintTask(painter, box, theme, box.task == selected);
            }
        }
        paintTitle(painter, place, theme);
        painter.setPen(QPen(theme.text, 1.4, Qt::DashLine, Qt::FlatCap));
        const double takt = xOf(area, m_scene.takt);
        painter.drawLine(QPointF(takt, area.top()), QPointF(takt, area.bottom()));
    }

    void paintWaiting(QPainter& painter, const QRectF& gap, const Theme& theme) const {
        painter.fillRect(gap, theme.attentionWash);
        painter.setPen(QPen(theme.attention, 1, Qt::DotLine));
        painter.drawLine(gap.bottomLeft(), gap.bottomRight());
        painter.drawLine(gap.topLeft(), gap.topRight());
        if (const QString text = tr("waits"); m_metrics.horizontalAdvance(text) + 2 <= gap.width())
            painter.drawText(gap, Qt::AlignCenter, text);
    }

    void paintTask(QPainter& painter, const TaskBox& box, const Theme& theme, bool selected) const {
        paintTaskGround(painter, box, theme, selected);
        const Task& task = m_scene.line->task(box.task);
        const double room = box.rect.width() - 4;
        const QString id = qString(task.id).simplified();
        const QString full = Words::task(task).simplified();
        // A shortened id would read as another task's.
        if (m_metrics.horizontalAdvance(id) + 7 * m_metrics.averageCharWidth() <= room)
            painter.drawText(box.rect, Qt::AlignCenter, m_metrics.elidedText(full, Qt::ElideRight, room));
        else if (m_metrics.horizontalAdvance(id) <= box.rect.width())
            painter.drawText(box.rect, Qt::AlignCenter, id);
    }

    void paintTitle(QPainter& painter, int place, const Theme& theme) const {
        const auto& [station, time, faulty] = m_scene.workplaces[place];
        Decimal end;
        Decimal work;
        for (std::size_t i = 0; i < station.tasks.size(); ++i) {
            const Task& task = m_scene.line->task(station.tasks[i]);
            end = std::max(end, station.starts[i] + task.time);
            work += task.time * (byOperator() ? task.people : 1);
        }
        const QRectF area = areaOf(place);
        const QRectF title(area.left(), area.top() - m_rowHeight, area.width(), m_rowHeight);
        QString figures = tr("%1 of work, done at %2").arg(m_scene.timeText(work), m_scene.timeText(end));
        if (m_metrics.horizontalAdvance(figures + m_scene.title(station)) + 8 > title.width())
            figures = tr("done at %1").arg(m_scene.timeText(end));
        painter.setPen(faulty ? theme.error : theme.text);
        painter.drawText(title, Qt::AlignVCenter,
                         m_metrics.elidedText(m_scene.title(station), Qt::ElideRight,
                                              title.width() - m_metrics.horizontalAdvance(figures) - 6));
        painter.setPen(end > m_scene.takt ? theme.error : theme.mutedText);
        painter.drawText(title, Qt::AlignVCenter | Qt::AlignRight, figures);
    }

    double m_rowHeight;
    /// Where the time axis ends.
    Decimal m_span;
    /// By operator, or by `CheckedLine::positionOf`.
    std::map<int, QString> m_names;
    double m_labelWidth = 0;
    int m_columns = 1;
    double m_columnWidth = 0;
    double m_laneHeight = 0;
};

} // namespace

std::unique_ptr<Diagram> ganttDiagram(const DiagramScene& scene, const QSizeF& room,
                                      const QFontMetricsF& metrics) {
    return std::make_unique<GanttDiagram>(scene, room, metrics);
}

} // namespace taktline::ui
