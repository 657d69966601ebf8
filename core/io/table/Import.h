#pragma once

#include "core/edit/SheetUpdate.h"
#include "core/io/ProjectFile.h"
#include "core/io/table/Findings.h"
#include "core/io/table/ImportOptions.h"

namespace taktline::io {

/// How a table was read, as far as it could be.
struct TableImport {
    /// Into the grid; null if it has no sheet with cells.
    const GridSheet* sheet = nullptr;
    int headingRow = 0;
    std::vector<Role> roles;
    /// The numbers of the rows that are tasks.
    std::vector<int> taskRows;
    std::vector<Finding> findings;
    /// A column, a sheet or a file gave links.
    bool hasPrecedence = false;
    Line line;
    Places places;
    Direction direction = Direction::Down;
    /// Where the sheet had to be turned or stacked: the table that the rows and roles above refer to, and
    /// where its cells came from.
    std::shared_ptr<GridSheet> rearranged;
    Origin origin;
    /// How a time was worked out, by the number of its row.
    std::map<int, std::string> workings;

    /// There must be a `sheet`.
    const GridSheet& shownSheet() const { return rearranged ? *rearranged : *sheet; }

    /// False while something has to be settled.
    bool isUsable() const;
};

/// The one importer of task tables. It throws nothing but what `progress` does: what stands in the way is
/// among the findings. `precedence` is the grid of `ImportOptions::precedence`.
TableImport importTable(const Grid& grid, const ImportOptions& options, const Grid* precedence = nullptr,
                        const Progress& progress = {});

/// The fields of a task that the table speaks of.
SheetCoverage coverageOf(const TableImport& table);

enum class Advice { None, Flags };

/// The project, with the warnings and all that `validate` finds. Throws `InputError` unless it is usable.
LoadedProject projectOf(TableImport table, Advice advice);

} // namespace taktline::io
