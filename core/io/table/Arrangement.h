#pragma once

#include "core/io/table/Findings.h"
#include "core/io/table/Layout.h"

namespace taktline::io {

/// A sheet's task table with one task in each row, and nothing beside it.
struct Arrangement {
    /// Null where that is the sheet as it stands.
    std::shared_ptr<GridSheet> table;
    /// Empty where every cell keeps its place.
    Origin origin;
    Direction direction = Direction::Down;
    /// Other tables to its left and right, which may hold links.
    std::vector<GridSheet> beside;
};

/// Whether each task has a column, with the headings down the side.
bool runsAcross(const GridSheet& sheet);

/// For the sheet that the findings are on. It turns a table that runs across, and stacks one that is printed
/// in several parts side by side.
Arrangement arrange(const ImportOptions& options, const Findings& findings);

/// The rows under the headings, without another table below them.
std::span<const GridRow> withoutTableBelow(const Layout& layout, const ImportOptions& options,
                                           const Findings& findings);

} // namespace taktline::io
