#pragma once

#include "core/io/grid/Grid.h"
#include "core/io/sheets/Sheet.h"

// A cell of a workbook holds 32,767 characters. In a table, a longer text goes on in columns at the end,
// whose headings say which column they continue.
namespace taktline::io {

Sheet withLongCellsContinued(Sheet sheet);

/// The reverse, for a sheet that has been read.
void joinContinuedCells(GridSheet& sheet);

} // namespace taktline::io
