#pragma once

#include "core/io/table/Layout.h"

namespace taktline::io {

/// Reads "Time M" as the time of a product M, not as minutes, where the table shows that it is one: by the
/// list of products, a share, the column's role, or a "Time L" beside it. `open` lists the columns whose role
/// is yet to be guessed.
void tellNamesFromUnits(Layout& layout, std::span<const Product> products, const std::vector<int>& open);

} // namespace taktline::io
