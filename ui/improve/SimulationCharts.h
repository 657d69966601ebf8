#pragma once

#include "core/front/Simulated.h"
#include "core/model/Line.h"

#include <QCoreApplication>

#include <span>

class QChart;

namespace taktline::ui {

class SimulationCharts {
    Q_DECLARE_TR_FUNCTIONS(SimulationCharts)

public:
    /// A bar for each station, parted into busy, blocked and starved.
    static QChart* shares(const Simulated& run);
    /// Output against buffer size, with its interval, the planned output, and a mark at the size in use.
    /// There must be a run.
    static QChart* buffers(const Units& units, std::span<const Simulated> runs, int inUse);
};

} // namespace taktline::ui
