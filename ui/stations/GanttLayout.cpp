#include "ui/stations/GanttLayout.h"

#include "ui/common/Text.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace taktline::ui {
namespace {

constexpr double columnGap = 22;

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

} // namespace taktline::ui
