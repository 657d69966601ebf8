#include "ui/stations/StationLayout.h"

#include "ui/common/Text.h"
#include "ui/stations/StationLegend.h"

#include <algorithm>
#include <cmath>

namespace taktline::ui {

StationLayout::StationLayout(const StationBars& chart, const QRectF& area, const QFontMetricsF& metrics,
                             double leastColumnWidth, double scroll)
    : m_chart(chart), m_area(area), m_rowHeight(std::ceil(metrics.height() * 1.4)),
      m_top(std::max({chart.highest, chart.limit.value_or(Decimal()), chart.leastTop,
                      Decimal::fromTicks(chart.highestProduct.ticks() / 20 * 21), Decimal::fromTicks(1)})
                .toDouble()) {
    if (!chart.bars.empty())
        m_legend = Legend(StationLegend::entries(chart), metrics, area.width() - 2,
                          metrics.horizontalAdvance(StationLegend::title(chart)) + 16,
                          static_cast<int>(area.height() / 4 / m_rowHeight));
    const double axisWidth =
        std::max(metrics.horizontalAdvance(numberText(m_top)), metrics.horizontalAdvance("0.00"));
    m_plot = area.adjusted(std::ceil(axisWidth + metrics.height()),
                           (m_legend.rowCount() + 1) * m_rowHeight + 2, 0, -m_rowHeight);
    const double count = std::max<double>(1, chart.bars.size());
    m_columnWidth =
        std::max({std::min(m_plot.width() / count, 16 * metrics.height()), leastColumnWidth, 0.1});
    m_firstColumnLeft = m_plot.left() + std::max(0.0, (m_plot.width() - count * m_columnWidth) / 2) - scroll;

    double widestName = 0;
    std::size_t largestTeam = 0;
    for (const StationBar& bar : chart.bars) {
        largestTeam = std::max(largestTeam, bar.people.size());
        for (const std::string& name : bar.people)
            widestName = std::max(widestName, metrics.horizontalAdvance(qString(name)));
    }
    m_peopleStandUpright = widestName + 4 > m_columnWidth && m_columnWidth < 9 * metrics.averageCharWidth();
    const double forPeople =
        m_peopleStandUpright
            ? std::min(widestName + 4, area.height() / 4)
            : metrics.height() * static_cast<double>(std::min<std::size_t>(largestTeam, 3)) + 2;
    m_plot.setBottom(m_plot.bottom() - std::ceil(largestTeam > 0     ? forPeople
                                                 : chart.hasCopies() ? m_rowHeight
                                                                     : 0));
}

double StationLayout::overflow() const {
    return std::max(0.0, m_chart.bars.size() * m_columnWidth - m_plot.width());
}

std::pair<int, int> StationLayout::visibleBars() const {
    const auto barAt = [&](double x) {
        return std::clamp<double>((x - m_firstColumnLeft) / m_columnWidth, 0, m_chart.bars.size());
    };
    return {static_cast<int>(barAt(m_plot.left())), static_cast<int>(std::ceil(barAt(m_plot.right())))};
}

double StationLayout::yOf(double value) const {
    return std::round(m_plot.bottom() - value / m_top * m_plot.height());
}

QRectF StationLayout::column(int bar) const {
    const double gap = std::min(m_columnWidth * 0.06, 8.0);
    const double left = m_firstColumnLeft + bar * m_columnWidth;
    return {QPointF(std::round(left + gap), m_plot.top()),
            QPointF(std::round(left + m_columnWidth - gap), m_plot.bottom())};
}

QRectF StationLayout::stack(int bar) const {
    const QRectF whole = column(bar);
    const double forProducts =
        m_chart.hasProducts() ? std::min(whole.width() * 0.4, 9.0 * m_chart.line->productCount()) : 0;
    return whole.adjusted(0, 0, -std::round(forProducts) - copyEdgeWidth() * copyEdges(bar), 0);
}

int StationLayout::copyEdges(int bar) const {
    return std::min(m_chart.bars[bar].copies - 1, 3);
}

double StationLayout::copyEdgeWidth() const {
    return std::clamp(std::floor(m_columnWidth / 14), 1.0, 5.0);
}

std::vector<QRectF> StationLayout::segments(int bar) const {
    std::vector<QRectF> boxes;
    QRectF box = stack(bar);
    const int divisor = m_chart.divisorOf(m_chart.bars[bar]);
    Decimal level;
    for (const TaskIndex task : m_chart.bars[bar].tasks) {
        box.setBottom(yOf(level.toDouble() / divisor));
        level += m_chart.amountOf(task);
        box.setTop(yOf(level.toDouble() / divisor));
        boxes.push_back(box);
    }
    return boxes;
}

std::optional<StationHit> StationLayout::hitAt(const QPointF& point) const {
    const int bar = static_cast<int>(std::floor((point.x() - m_firstColumnLeft) / m_columnWidth));
    if (!m_plot.adjusted(0, -m_rowHeight, 0, m_rowHeight).contains(point) || bar < 0 ||
        bar >= std::ssize(m_chart.bars))
        return std::nullopt;
    const std::vector<QRectF> boxes = segments(bar);
    for (std::size_t i = 0; i < boxes.size(); ++i)
        if (boxes[i].top() <= point.y() && point.y() < boxes[i].bottom())
            return StationHit{bar, m_chart.bars[bar].tasks[i]};
    return StationHit{bar};
}

} // namespace taktline::ui
