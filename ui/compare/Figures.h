#pragma once

#include "ui/compare/Shortlist.h"

#include <functional>

namespace taktline::ui {

/// One figure of every shortlisted design.
struct FigureRow {
    QString name;
    std::vector<double> values;
    std::function<QString(double)> text;
    bool higherIsBetter = false;
};

/// The figures that mean something for this line. There must be a candidate.
std::vector<FigureRow> figureRows(const CheckedLine& line, const std::vector<Candidate>& candidates);

} // namespace taktline::ui
