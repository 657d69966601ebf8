#pragma once

#include "core/io/sheets/Sheet.h"
#include "core/present/Table.h"

namespace taktline::io {

Cell sheetCell(const present::Value& value);
/// The cell with a formula behind it, if there is one and the value is a number.
Cell liveCell(const present::Value& value, const std::string& formula);
Sheet sheetOf(std::string name, const present::Table& table);

} // namespace taktline::io
