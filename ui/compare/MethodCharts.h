#pragma once

#include "core/model/Metric.h"
#include "core/run/Assessment.h"

class QChart;

namespace taktline::ui {

/// Which attainment surface is drawn through each method's points.
enum class Attainment { Best, Median, Worst };

struct OverlayAxes {
    /// Places among the comparison's objectives.
    std::size_t across = 0;
    std::size_t up = 1;
    /// Shows how far each point lies above the reference front, where the fronts themselves would overlap.
    bool gaps = false;
};

/// Every run's points, and a step line for each method. The caller owns both charts.
QChart* overlayChart(const Comparison& comparison, const Assessment& assessment, const Metrics& metrics,
                     OverlayAxes axes, Attainment attainment);

/// A box for each method: the median, the quartiles and the extremes over the seeds.
QChart* boxChart(const Comparison& comparison, const Assessment& assessment, Indicator indicator);

} // namespace taktline::ui
