#include "ui/common/Legend.h"

#include <QCoreApplication>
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
    for (LegendEntry& entry : entries)
        entry.text = metrics.elidedText(entry.text, Qt::ElideMiddle, width * 0.8);
    while (!arrange(entries, metrics, width, indent, mostRows) &&
           entries.size() > (m_leftOut.isEmpty() ? 0 : 1)) {
        if (!m_leftOut.isEmpty())
            entries.pop_back();
        const auto spare = std::find_if(entries.rbegin(), entries.rend(),
                                        [](const LegendEntry& entry) { return !entry.essential; });
        const auto dropped = std::prev(spare == entries.rend() ? entries.end() : spare.base());
        m_leftOut.prepend(dropped->text);
        entries.erase(dropped);
        entries.push_back({QCoreApplication::translate("Legend", "and %1 more").arg(m_leftOut.size()),
                           [](QPainter&, const QRectF&, const Theme&) {}, 0});
    }
}

bool Legend::arrange(const std::vector<LegendEntry>& entries, const QFontMetricsF& metrics, double width,
                     double indent, int mostRows) {
    m_rows.assign(1, {});
    double room = width - indent;
    for (const LegendEntry& entry : entries) {
        const double needed = entry.symbolWidth + symbolGap + metrics.horizontalAdvance(entry.text);
        if (needed > room) {
            if (rowCount() >= mostRows)
                return false;
            m_rows.emplace_back();
            room = width;
        }
        room -= needed + entryGap;
        m_rows.back().push_back({entry, needed});
    }
    return true;
}

int Legend::entryCount() const {
    std::size_t count = 0;
    for (const std::vector<Cell>& row : m_rows)
        count += row.size();
    return static_cast<int>(count) - (m_leftOut.isEmpty() || count == 0 ? 0 : 1);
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
