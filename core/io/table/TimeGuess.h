#pragma once

#include "core/io/table/ColumnGuess.h"

namespace taktline::io {

/// Finds the columns that the tasks' times come from, and those that go with them: machine and walking time,
/// deviation, rating and allowance. `products` are those that the file lists elsewhere.
void guessTimes(ColumnGuess& guess, std::span<const Product> products);

} // namespace taktline::io
