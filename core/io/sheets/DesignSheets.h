#pragma once

#include "core/io/Export.h"
#include "core/io/sheets/Sheet.h"

namespace taktline::io {

/// Summary, Assignments, Stations, and Front if there was more than one design to choose from.
std::vector<Sheet> designSheets(const ExportedDesign& design);

/// One table for a format without sheets: a row for each task, with its station's totals beside it.
Sheet flatDesignSheet(const ExportedDesign& design);

} // namespace taktline::io
