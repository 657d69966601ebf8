#pragma once

#include "core/io/sheets/Sheet.h"
#include "core/model/Evaluator.h"

namespace taktline::io {

/// Which tasks go from where to where.
Sheet movesSheet(const CheckedLine& line, const Design& design);

/// What to buy, by station and position. Stations have their names when rebalancing.
Sheet purchasesSheet(const CheckedLine& line, const Study& study, const Evaluation& evaluation);

/// A Gantt chart for each station, drawn in cells, with a row for each position.
Sheet ganttSheet(const CheckedLine& line, const Design& design, Decimal cycle);
/// The same with a row for each operator, if the study has crews.
Sheet ganttSheet(const CheckedLine& line, const Study& study, const Design& design, Decimal cycle);

} // namespace taktline::io
