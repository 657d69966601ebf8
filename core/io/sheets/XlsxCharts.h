#pragma once

#include "core/io/sheets/Sheet.h"

#include <xlsxwriter.h>

namespace taktline::io {

/// Null if memory ran out.
lxw_chart* makeChart(lxw_workbook* book, const Chart& chart);

} // namespace taktline::io
