#pragma once

#include "core/io/grid/Grid.h"

namespace taktline::io {

class Package;

/// Whether the bytes start as an `.xlsx`, `.xlsm`, `.ods` or `.xls` file does.
bool isWorkbook(std::string_view bytes);

/// Throws `InputError` for a web page, a PDF and the like, whatever the file is called.
void refuseOtherFormats(std::string_view bytes, const std::string& fileName);

/// The content decides the format. Formulas give their stored values. Throws `InputError`.
Grid readWorkbook(std::string_view bytes, const std::string& fileName, const Progress& progress = {});

inline constexpr auto passwordMessage = "The workbook is protected by a password. Save a copy without one.";
inline constexpr auto documentMessage =
    "This is a document or a presentation, not a workbook. Copy its table, and import from the clipboard.";

/// The part that lists the sheets of an Office file; empty if the package is none.
std::string mainPartOf(Package& package);

void readXlsx(Package& package, GridBuilder& grid);
void readOds(Package& package, GridBuilder& grid);
void readXls(std::string_view bytes, GridBuilder& grid);

} // namespace taktline::io
