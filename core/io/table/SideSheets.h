#pragma once

#include "core/io/table/References.h"
#include "core/io/table/Vocabulary.h"
#include "core/model/Line.h"

// The sheets beside the task table that hold the rest of a line, as Taktline's own workbooks have them.

namespace taktline::io {

enum class SideSheet { Products, Equipment, Rules, CurrentLine, Details, Staff };

/// By its name alone. A workbook that has this sheet is one of Taktline's own.
bool isDetailsSheet(const GridSheet& sheet);

/// By the sheet's name and its headings.
std::optional<SideSheet> sideSheetKind(const GridSheet& sheet);

/// Each reads the sheet that the findings are on.
std::vector<Product> readProducts(const Findings& findings, std::optional<char> decimalMark);
void readEquipment(Line& line, const Findings& findings, std::optional<char> decimalMark);
void readRules(Line& line, const References& tasks, const Findings& findings);
void readCurrentLine(Line& line, const References& tasks, const Findings& findings);
void readDetails(Line& line, const Findings& findings);

} // namespace taktline::io
