#pragma once

#include "core/io/table/Findings.h"
#include "core/io/table/ImportOptions.h"

namespace taktline::io {

/// The sheet that holds the tasks, or the likeliest if the findings say that it is in doubt.
/// Null if there is none to show.
const GridSheet* chooseSheet(const Grid& grid, const ImportOptions& options, std::vector<Finding>& findings);

} // namespace taktline::io
