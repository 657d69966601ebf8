#pragma once

#include "ui/common/Legend.h"
#include "ui/stations/StationBars.h"

#include <QFontMetricsF>
#include <QRectF>

namespace taktline::ui {

struct StationHit {
    /// The place in `StationBars::bars`.
    int bar = 0;
    /// Nothing over the idle part of a station.
    std::optional<TaskIndex> task;
};

/// Where the parts of a station chart lie. It is cheap to make, and must not outlive its bars.
class StationLayout {
public:
    /// Columns get at least `leastColumnWidth`; those that then do not fit are reached with `scroll`.
    StationLayout(const StationBars& chart, const QRectF& area, const QFontMetricsF& metrics,
                  double leastColumnWidth = 0, double scroll = 0);

    const StationBars& chart() const { return m_chart; }
    const QRectF& area() const { return m_area; }
    /// The part that holds the bars. Above it are a row of totals and the legend, below it the station
    /// numbers and any copies.
    const QRectF& plot() const { return m_plot; }
    const Legend& legend() const { return m_legend; }
    double rowHeight() const { return m_rowHeight; }
    double columnWidth() const { return m_columnWidth; }
    /// How far the columns can be scrolled.
    double overflow() const;
    /// The first bar in view, and the one after the last.
    std::pair<int, int> visibleBars() const;

    /// The value at the top of the plot.
    double top() const { return m_top; }
    double yOf(double value) const;
    /// The bar's whole height of the plot, without the gaps to its neighbours.
    QRectF column(int bar) const;
    /// The part of that which the tasks take. The rest is for the products' bars.
    QRectF stack(int bar) const;
    /// Further copies show as edges beside the stack, like cards behind it.
    int copyEdges(int bar) const;
    double copyEdgeWidth() const;
    /// One for each of the bar's tasks.
    std::vector<QRectF> segments(int bar) const;
    std::optional<StationHit> hitAt(const QPointF& point) const;
    /// Their names have no room to lie under the bars.
    bool peopleStandUpright() const { return m_peopleStandUpright; }

private:
    const StationBars& m_chart;
    QRectF m_area;
    QRectF m_plot;
    Legend m_legend;
    double m_rowHeight;
    double m_top;
    double m_columnWidth = 1;
    double m_firstColumnLeft = 0;
    bool m_peopleStandUpright = false;
};

} // namespace taktline::ui
