#pragma once

#include "core/io/table/TaskRows.h"

// The checks that an engineer would make of a table once it is read, whatever the user has chosen.
namespace taktline::io {

/// Warns of times that are all equal, as long as a shift, ever rising, or out of all proportion.
void checkTimes(const Line& line, const Layout& layout, const Findings& findings);

/// Reports what the sheet, `source`, does not show as it is read: hidden rows and columns, and doubtful
/// formulas.
void checkHiddenCells(const GridSheet& source, const Layout& layout, const TaskRows& rows,
                      const Findings& findings);

} // namespace taktline::io
