#pragma once

#include "core/io/Export.h"
#include "core/io/sheets/Sheet.h"
#include "core/model/Evaluator.h"

namespace taktline::io {

/// A work instruction for each station, each on a page of its own. Its times follow the sheet of assignments.
Sheet instructionSheet(const ExportedDesign& design, const Evaluation& evaluation);

} // namespace taktline::io
