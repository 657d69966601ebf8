#pragma once

#include "core/io/table/Findings.h"
#include "core/io/table/Layout.h"

namespace taktline::io {

struct TaskRows {
    std::vector<const GridRow*> tasks;
    /// The row that gives the products' shares; null if there is none.
    const GridRow* shares = nullptr;
};

/// What the rest of the file says about the table.
struct TableContext {
    /// Taktline wrote it, so even a row with the id "Total" is a task unless it adds the others up.
    bool isOwnTable = false;
    bool hasShares = false;
};

/// Tells the tasks from titles, totals, section headings and footers, and reports each row that it passes
/// over. A row that may be a task counts as one, so that what it lacks becomes an error.
TaskRows findTaskRows(const Layout& layout, TableContext context, const Findings& findings);

} // namespace taktline::io
