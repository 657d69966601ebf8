#pragma once

#include "core/io/grid/Grid.h"
#include "core/io/table/Heading.h"
#include "core/io/table/ImportOptions.h"

namespace taktline::io {

/// A table's headings and the rows under them.
struct Header {
    /// Counted from 1; 0 if there are no headings.
    int row = 0;
    /// Up to the last column that has a heading; without headings, one for each column.
    std::vector<Heading> headings;
    std::span<const GridRow> above;
    std::span<const GridRow> below;

    int width() const { return static_cast<int>(headings.size()); }
    /// Adds blank headings over the columns that only the rows have.
    void coverRows();
    /// The first column that is headed exactly so; -1 if there is none.
    int columnOf(Word word) const;
    bool mentions(Word word) const;
    bool hasTime() const { return mentions(Word::Time) || mentions(Word::WeakTime); }
    /// Readings, stations or kinds of work head several columns, which may hold the times.
    bool hasTimeSeries() const;
    bool namesTasks() const {
        return mentions(Word::Id) || mentions(Word::Task) || mentions(Word::Name) ||
               mentions(Word::Description);
    }
    /// How much this looks like the header of a table of ours; 0 if not at all.
    int likeness() const;
};

/// Without any known word, it takes the first row for headings unless that holds a number.
Header findHeader(const GridSheet& sheet, const ImportOptions& options = {});

} // namespace taktline::io
