#pragma once

#include "core/io/table/ColumnGuess.h"
#include "core/io/table/TimeStudy.h"

// Tables in which a task has a row for each product, or for each reading.
namespace taktline::io {

/// Finds the column that tells a task's rows apart, and asks if ids or names repeat in blocks without one.
void guessRepeats(ColumnGuess& guess, std::optional<Repeats> repeats);

/// The column that gives the shares of the products that the rows name, or -1.
int shareColumnOf(const Layout& layout);

/// Makes one task of the tasks, one for each row, that are the same. Returns each row's task.
std::vector<int> foldRepeatedRows(Line& line, const Layout& layout, std::span<const GridRow* const> rows,
                                  Workings& workings, const Findings& findings,
                                  std::optional<char> decimalMark = std::nullopt);

} // namespace taktline::io
