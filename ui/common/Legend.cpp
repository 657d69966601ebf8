#include "ui/common/Legend.h"

#include <QPainter>

namespace taktline::ui {

void paintLegend(QPainter& painter, const QRectF& area, const std::vector<LegendEntry>& entries,
                 const Theme& theme) {
    constexpr double symbolHeight = 12;
    constexpr double symbolGap = 5;
    constexpr double entryGap = 16;
    const QFontMetricsF metrics(painter.font(), painter.device());
    const auto widthOf = [&](const LegendEntry& entry) {
        return entry.symbolWidth + symbolGap + metrics.horizontalAdvance(entry.text) + entryGap;
    };
    std::size_t shown = 0;
    double x = area.right() + entryGap;
    while (shown < entries.size() && x - widthOf(entries[shown]) >= area.left())
        x -= widthOf(entries[shown++]);

    for (std::size_t i = 0; i < shown; ++i) {
        const LegendEntry& entry = entries[i];
        painter.save();
        entry.paintSymbol(painter,
                          {x, area.center().y() - symbolHeight / 2, entry.symbolWidth, symbolHeight});
        painter.restore();
        painter.setPen(theme.mutedText);
        painter.drawText(QRectF(x + entry.symbolWidth + symbolGap, area.top(), widthOf(entry), area.height()),
                         Qt::AlignVCenter, entry.text);
        x += widthOf(entry);
    }
}

} // namespace taktline::ui
