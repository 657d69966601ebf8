#pragma once

#include "ui/common/Legend.h"
#include "ui/stations/StationBars.h"

#include <QCoreApplication>

namespace taktline::ui {

/// The words above a station chart. The chart must have a line.
class StationLegend {
    Q_DECLARE_TR_FUNCTIONS(StationLegend)

public:
    static QString title(const StationBars& chart);
    static std::vector<LegendEntry> entries(const StationBars& chart);
};

} // namespace taktline::ui
