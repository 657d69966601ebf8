#pragma once

#include "core/io/sheets/Sheet.h"
#include "core/run/Assessment.h"

namespace taktline::io {

Cell indicatorCell(Indicator indicator, double value);

/// A row for each method, with the median of each indicator.
Sheet mediansSheet(const Comparison& comparison, const Assessment& assessment);

/// A row for each two methods: coverage and epsilon both ways, and the rank-sum test on the indicator.
Sheet pairsSheet(const Comparison& comparison, const Assessment& assessment, Indicator tested);

/// Those two, then every run, every front, and the attainment surfaces.
std::vector<Sheet> comparisonSheets(const Comparison& comparison, const Assessment& assessment,
                                    const Units& units);
/// The same for objectives that may be loads.
std::vector<Sheet> comparisonSheets(const Comparison& comparison, const Assessment& assessment,
                                    const Metrics& metrics);
/// The same with the pairs tested on another indicator than the hypervolume ratio.
std::vector<Sheet> comparisonSheets(const Comparison& comparison, const Assessment& assessment,
                                    const Metrics& metrics, Indicator tested);

} // namespace taktline::io
