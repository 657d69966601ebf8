#pragma once

#include "core/io/Export.h"
#include "core/io/sheets/Sheet.h"

namespace taktline::io {

/// The summary, the design's sheets, the front if it had more than one design, and the line's own sheets.
std::vector<Sheet> designSheets(const ExportedDesign& design);

/// One table for a format without sheets: a row for each task, with its station's totals beside it.
Sheet flatDesignSheet(const ExportedDesign& design);

/// "Cycle time (s)".
std::string objectiveHeading(Objective objective, const Units& units);
std::string objectiveHeading(Objective objective, const Metrics& metrics);
Cell valueCell(const Values& values, Objective objective);

} // namespace taktline::io
