#pragma once

#include "ui/compare/Figures.h"

class QWidget;

namespace taktline::ui {

/// Bars for each figure in which the designs differ, as a share of the highest among them.
QWidget* makeComparisonChart(const std::vector<Candidate>& candidates, const std::vector<FigureRow>& rows);

} // namespace taktline::ui
