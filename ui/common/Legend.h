#pragma once

#include "ui/common/Theme.h"

#include <QFontMetricsF>
#include <QRectF>

#include <functional>
#include <vector>

class QPainter;

namespace taktline::ui {

struct LegendEntry {
    QString text;
    /// Draws the symbol into its box.
    std::function<void(QPainter&, const QRectF&, const Theme&)> paintSymbol;
    double symbolWidth = 14;
    /// The chart cannot be read without it, as with a colour that stands for a name.
    bool essential = false;
};

/// Entries in rows, set against the right edge. Only essential entries earn another row; what does not fit is
/// left out from the end.
class Legend {
public:
    Legend() = default;
    /// The first row leaves `indent` free at the left, for a title.
    Legend(std::vector<LegendEntry> entries, const QFontMetricsF& metrics, double width, double indent,
           int mostRows);

    /// At least one.
    int rowCount() const { return static_cast<int>(m_rows.size()); }
    int entryCount() const;
    /// The rows share the height of `area` equally.
    void paint(QPainter& painter, const QRectF& area, const Theme& theme) const;

private:
    struct Cell {
        LegendEntry entry;
        double width = 0;
    };

    std::vector<std::vector<Cell>> m_rows{1};
};

} // namespace taktline::ui
