#pragma once

#include "ui/common/Theme.h"

#include <QRectF>

#include <functional>
#include <vector>

class QPainter;

namespace taktline::ui {

struct LegendEntry {
    QString text;
    /// Draws the symbol into its box.
    std::function<void(QPainter&, const QRectF&)> paintSymbol;
    double symbolWidth = 14;
};

/// One row, set against the right edge of `area`. Entries that do not fit are left out from the end.
void paintLegend(QPainter& painter, const QRectF& area, const std::vector<LegendEntry>& entries,
                 const Theme& theme);

} // namespace taktline::ui
