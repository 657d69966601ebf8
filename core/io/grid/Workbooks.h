#pragma once

#include "core/io/grid/Grid.h"

namespace taktline::io {

class Package;

/// Whether the bytes start as an `.xlsx`, `.xlsm`, `.ods` or `.xls` file does.
bool isWorkbook(std::string_view bytes);

/// The content decides the format. Formulas give their stored values. Throws `InputError`.
Grid readWorkbook(std::string_view bytes, const std::string& fileName);

void readXlsx(Package& package, GridBuilder& grid);
void readOds(Package& package, GridBuilder& grid);
void readXls(std::string_view bytes, GridBuilder& grid);

} // namespace taktline::io
