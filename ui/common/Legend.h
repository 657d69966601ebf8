#pragma once

#include "ui/common/Theme.h"

#include <QFontMetricsF>
#include <QRectF>
#include <QStringList>

#include <functional>
#include <vector>

class QPainter;

namespace taktline::ui {

struct LegendEntry {
    QString text;
    /// Draws the symbol into its box.
    std::function<void(QPainter&, const QRectF&, const Theme&)> paintSymbol;
    double symbolWidth = 14;
    /// It is the last to be left out, as with a colour that stands for a name.
    bool essential = false;
};

/// Entries in rows, set against the right edge. If they do not fit, the last says how many more there are.
class Legend {
public:
    Legend() = default;
    /// The first row leaves `indent` free at the left, for a title.
    Legend(std::vector<LegendEntry> entries, const QFontMetricsF& metrics, double width, double indent,
           int mostRows);

    /// At least one.
    int rowCount() const { return static_cast<int>(m_rows.size()); }
    /// Those that are shown.
    int entryCount() const;
    /// The names of the others, a line each, for a tooltip.
    QString leftOut() const { return m_leftOut.join(u'\n'); }
    /// The rows share the height of `area` equally.
    void paint(QPainter& painter, const QRectF& area, const Theme& theme) const;

private:
    struct Cell {
        LegendEntry entry;
        double width = 0;
    };

    bool arrange(const std::vector<LegendEntry>& entries, const QFontMetricsF& metrics, double width,
                 double indent, int mostRows);

    std::vector<std::vector<Cell>> m_rows{1};
    QStringList m_leftOut;
};

} // namespace taktline::ui
