#pragma once

#include "core/io/table/LinkSheets.h"

namespace taktline::io {

/// A column whose cells each hold whole links, such as `1;2`, `(1, 2)` or `1 -> 2 -> 3`.
struct LinkPairs {
    /// Earlier task first, as written.
    std::vector<Link> links;
    bool hasArrows = false;
    /// The rows of the cells that hold something else.
    std::vector<int> strayRows;
    std::size_t cells = 0;
};

LinkPairs linkPairsIn(std::span<const GridRow> rows, int column, const References& tasks);

/// Reports the stray cells, and says how the pairs are read.
std::vector<Link> takeLinkPairs(LinkPairs pairs, int column, const Findings& findings);

} // namespace taktline::io
