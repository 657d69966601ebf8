#pragma once

#include "core/model/Design.h"

#include <QFontMetricsF>
#include <QRectF>

#include <memory>

namespace taktline::ui {

/// What the Gantt charts of a design show, whatever they are drawn on.
struct GanttScene {
    /// Null for an empty chart.
    std::shared_ptr<const CheckedLine> line;
    std::vector<Station> stations;
    /// The positions in use, by `CheckedLine::positionOf`, each with its name.
    std::vector<std::pair<int, std::string>> lanes;
    /// Where the dashed line stands.
    Decimal takt;
    /// Where the time axis ends.
    Decimal span;
};

GanttScene ganttScene(std::shared_ptr<const CheckedLine> line, const Design& design,
                      std::optional<Decimal> takt);

/// Sets a small chart for each station in as many columns as the width allows. It must not outlive its scene.
class GanttLayout {
public:
    /// The lanes grow to fill `size`, and the charts may then be higher than it.
    GanttLayout(const GanttScene& scene, const QSizeF& size, const QFontMetricsF& metrics);

    const GanttScene& scene() const { return m_scene; }
    double height() const;
    double rowHeight() const { return m_rowHeight; }
    double labelWidth() const { return m_labelWidth; }
    double laneHeight() const { return m_laneHeight; }
    bool startsRow(int station) const { return station % m_columns == 0; }
    /// The lanes of the station at this place. Its title stands above them, and its time axis below.
    QRectF lanes(int station) const;
    double xOf(int station, double time) const;
    QRectF bar(int station, int order) const;
    /// The places of a station and of a task within it.
    std::optional<std::pair<int, int>> taskAt(const QPointF& point) const;

private:
    double chartHeight() const;

    const GanttScene& m_scene;
    double m_rowHeight;
    double m_labelWidth = 0;
    int m_columns = 1;
    double m_columnWidth = 0;
    double m_laneHeight = 0;
};

} // namespace taktline::ui
