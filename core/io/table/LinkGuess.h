#pragma once

#include "core/io/table/ColumnGuess.h"

namespace taktline::io {

/// Finds the column of the ids and those of the links, each by the other, and checks which way the links run.
void guessIdAndLinks(ColumnGuess& guess);

} // namespace taktline::io
