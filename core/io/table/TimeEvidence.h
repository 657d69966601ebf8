#pragma once

#include "core/io/table/ColumnGuess.h"

// What the numbers of a table say for and against a way of reading its times.
namespace taktline::io {

/// Less than any shift, and more than a task of any but the slowest lines.
inline constexpr double shiftSeconds = 6 * 3600;

enum class TimeDoubt { None, AllEqual, LongAsShift, CountsRows, RunningTotal };

/// What speaks against the column being the tasks' times.
TimeDoubt doubtAbout(const ColumnGuess& guess, int column);

/// In every row that has numbers in both.
bool isSumOf(const ColumnGuess& guess, int total, std::span<const int> parts);
bool isMultipleOf(const ColumnGuess& guess, int column, int other);
bool isNeverLessThan(const ColumnGuess& guess, int column, int other);

/// Whether a row's numbers lie as close together as stopwatch readings do.
bool scatterLikeReadings(const ColumnGuess& guess, std::span<const int> columns);
/// Whether nearly every row fills just one of the columns, and several are filled.
bool excludeEachOther(const ColumnGuess& guess, std::span<const int> columns);

} // namespace taktline::io
