#include "ui/common/Legend.h"

#include <QPainter>

#include <algorithm>

namespace taktline::ui {
namespace {

constexpr double symbolHeight = 12;
constexpr double symbolGap = 5;
constexpr double entryGap = 16;

} // namespace

Legend::Legend(std::vector<LegendEntry> entries, const QFontMetricsF& metrics, double width, double indent,
               int mostRows) {
    double room = width - indent;
    for (auto entry = entries.begin(); entry != entries.end(); ++entry) {
        if (entry->essential)
            entry->text = metrics.elidedText(entry->text, Qt::ElideMiddle, width / 2);
        const double needed = entry->symbolWidth + symbolGap + metrics.horizontalAdvance(entry->text);
        if (needed > room) {
            if (rowCount() >= mostRows || std::ranges::none_of(entry, entries.end(), &LegendEntry::essential))
                return;
            m_rows.emplace_back();
            room = width;
        }
        room -= needed + entryGap;
        m_rows.back().push_back({std::move(*entry), needed});
    }
}

int Legend::entryCount() const {
    std::size_t count = 0;
    for (const std::vector<Cell>& row : m_rows)
        count += row.size();
    return static_cast<int>(count);
}

void Legend::paint(QPainter& painter, const QRectF& area, const Theme& theme) const {
    const double rowHeight = area.height() / rowCount();
    double top = area.top();
    for (const std::vector<Cell>& row : m_rows) {
        double x = area.right() + entryGap;
        for (const Cell& cell : row)
            x -= cell.width + entryGap;
        for (const auto& [entry, width] : row) {
            painter.save();
            entry.paintSymbol(
                painter, {x, top + (rowHeight - symbolHeight) / 2, entry.symbolWidth, symbolHeight}, theme);
            painter.restore();
            painter.setPen(theme.mutedText);
            painter.drawText(QRectF(x + entry.symbolWidth + symbolGap, top, width, rowHeight),
                             Qt::AlignVCenter, entry.text);
            x += width + entryGap;
        }
        top += rowHeight;
    }
}

} // namespace taktline::ui
