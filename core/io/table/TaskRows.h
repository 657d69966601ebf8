#pragma once

#include "core/io/table/Findings.h"
#include "core/io/table/Layout.h"

namespace taktline::io {

/// A row of an outline that stands for the tasks from `first` up to `end`.
struct SummaryRow {
    const GridRow* row = nullptr;
    int first = 0;
    int end = 0;
    /// Its place among the rows, counted from 1.
    std::size_t number = 0;
};

struct TaskRows {
    std::vector<const GridRow*> tasks;
    /// The row that gives the products' shares; null if there is none.
    const GridRow* shares = nullptr;
    std::vector<SummaryRow> summaries;
    /// Where a planner's outline numbers its summaries too, the tasks' numbers.
    std::vector<std::size_t> numbers;
    /// The column of that outline's levels; -1 if there is none.
    int levelColumn = -1;
};

/// What the rest of the file says about the table.
struct TableContext {
    /// Taktline wrote it, so even a row with the id "Total" is a task unless it adds the others up.
    bool isOwnTable = false;
    bool hasShares = false;
    /// Null if the user has said nothing of the rows.
    const ImportOptions* options = nullptr;

    std::optional<bool> isTask(const GridRow& row) const {
        return options ? options->isTask(row.number) : std::nullopt;
    }
};

/// The time in a row, good enough to tell a sum; 0 if it has none.
double roughTimeOf(const Layout& layout, const GridRow& row);

/// The row's first cells, for a message.
std::string startOf(const GridRow& row);

/// Tells the tasks from titles, totals, section headings and footers, and reports each row that it passes
/// over. A row that may be a task counts as one, so that what it lacks becomes an error.
TaskRows findTaskRows(const Layout& layout, TableContext context, const Findings& findings);

} // namespace taktline::io
