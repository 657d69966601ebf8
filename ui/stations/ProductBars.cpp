#include "ui/stations/ProductBars.h"

#include "ui/common/Theme.h"
#include "ui/common/Words.h"

#include <QPainter>

namespace taktline::ui {
namespace {

/// Without the green, yellow and red of the kinds of work.
QColor productColour(int product) {
    constexpr std::array colours{0x1F5FA8, 0x9A6FD0, 0x56B4E9, 0x7A8594, 0xCC79A7, 0x8C6D31};
    return QColor(colours[product % colours.size()]);
}

void paintFlag(QPainter& painter, const QPointF& foot, const Theme& theme) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.error);
    painter.drawPolygon(QPolygonF({foot + QPointF(-4, 0), foot + QPointF(4, 0), foot + QPointF(0, -7)}));
}

} // namespace

void paintProductBars(QPainter& painter, const StationLayout& layout, int bar, const Theme& theme) {
    const StationBars& chart = layout.chart();
    const std::vector<Decimal>& times = chart.bars[bar].productTimes;
    const double left = layout.stack(bar).right() + 1;
    const double width =
        (layout.column(bar).right() - left) / static_cast<double>(std::max<std::size_t>(1, times.size()));
    for (int product = 0; product < std::ssize(times); ++product) {
        const QRectF box(
            QPointF(left + product * width + (width > 3 ? 1 : 0), layout.yOf(times[product].toDouble())),
            QPointF(left + (product + 1) * width, layout.plot().bottom()));
        painter.fillRect(box, productColour(product));
        if (times[product] > chart.productTakt)
            paintFlag(painter, {box.center().x(), box.top() - 1}, theme);
    }
}

std::vector<LegendEntry> productLegend(const StationBars& chart) {
    std::vector<LegendEntry> entries;
    for (int product = 0; chart.hasProducts() && product < chart.line->productCount(); ++product)
        entries.push_back({.text = Words::product(chart.line->data().products[product]),
                           .paintSymbol =
                               [product](QPainter& painter, const QRectF& box, const Theme& /*theme*/) {
                                   painter.fillRect(box, productColour(product));
                               },
                           .symbolWidth = 5,
                           .essential = true});
    if (chart.highestProduct > chart.productTakt)
        entries.push_back({QCoreApplication::translate("ProductBars", "Over takt"),
                           [](QPainter& painter, const QRectF& box, const Theme& theme) {
                               paintFlag(painter, box.center() + QPointF(0, 4), theme);
                           },
                           8});
    return entries;
}

} // namespace taktline::ui
