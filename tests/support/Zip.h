#pragma once

#include <map>
#include <string>

namespace taktline::test {

/// The bytes of a zip file with these parts.
std::string zipOf(const std::map<std::string, std::string>& parts, bool compressed = true);

/// A workbook of one sheet, Sheet1, with these XML rows. Style 1 is a date, and style 2 is `h:mm`.
std::string xlsxOf(const std::string& rows);

/// An OpenDocument spreadsheet of one sheet with these XML rows.
std::string odsOf(const std::string& rows);

} // namespace taktline::test
