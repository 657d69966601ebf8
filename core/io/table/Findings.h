#pragma once

#include "core/io/grid/Grid.h"
#include "core/model/Diagnostic.h"

namespace taktline::io {

/// A cell, or with a part left out, a row, a column or a sheet.
struct Spot {
    int row = 0;
    int column = -1;
};

/// Something that the user must settle, or should know, about a table.
struct Finding {
    Severity severity = Severity::Error;
    std::string message;
    /// The options of the command line that would settle it, as a sentence.
    std::string flags;
    std::string place;
    /// Into the grid that was imported.
    const GridSheet* sheet = nullptr;
    Spot spot;
};

/// Notes the findings on one sheet, up to a number that a person could read.
class Findings {
public:
    Findings(std::vector<Finding>& list, const Grid& grid, const GridSheet& sheet)
        : m_list(list), m_grid(grid), m_sheet(sheet) {}

    /// The same list, for another sheet.
    Findings on(const Grid& grid, const GridSheet& sheet) const { return {m_list, grid, sheet}; }
    const Grid& grid() const { return m_grid; }
    const GridSheet& sheet() const { return m_sheet; }

    void error(Spot spot, std::string message, std::string flags = {}) const;
    void warn(Spot spot, std::string message, std::string flags = {}) const;
    bool hasErrors() const;
    /// No more would be shown, so costly advice is wasted.
    bool isFull() const;
    /// Such as `bike.xlsx, sheet Tasks, cell D10`.
    std::string placeOf(Spot spot) const;

private:
    void add(Severity severity, Spot spot, std::string message, std::string flags) const;

    std::vector<Finding>& m_list;
    const Grid& m_grid;
    const GridSheet& m_sheet;
};

} // namespace taktline::io
