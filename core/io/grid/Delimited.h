#pragma once

#include "core/io/grid/Grid.h"

namespace taktline::io {

/// Splits UTF-8 text with `\n` line ends into one sheet. A blank as the separator stands for a run of blanks:
/// of two or more if the text has one. Throws `InputError`.
Grid readDelimited(std::string_view text, char separator, const std::string& fileName,
                   const Progress& progress = {});

/// Whether a spreadsheet would run the text as a formula, once any apostrophes before it are gone.
/// Such a field is written with one more apostrophe, and read with one fewer.
bool needsFormulaGuard(std::string_view text);

} // namespace taktline::io
