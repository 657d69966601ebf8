#pragma once

#include "ui/common/Legend.h"
#include "ui/stations/StationLayout.h"

namespace taktline::ui {

/// Beside a station's stack, a thin bar for each product, with a flag on those over the takt.
void paintProductBars(QPainter& painter, const StationLayout& layout, int bar, const Theme& theme);

/// Empty for a chart without products.
std::vector<LegendEntry> productLegend(const StationBars& chart);

} // namespace taktline::ui
