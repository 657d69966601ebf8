#pragma once

#include "core/io/grid/Grid.h"
#include "core/io/table/ImportOptions.h"
#include "core/model/Diagnostic.h"

namespace taktline::io {

/// One way to settle a finding.
struct Answer {
    std::string label;
    std::function<void(ImportOptions&)> give;
};

/// The answer that gives these columns a role, and the one that says whether these rows are tasks.
Answer roleAnswer(std::string label, std::vector<int> columns, Role role);
Answer rowsAnswer(std::string label, std::vector<RowRange> rows, bool areTasks);

/// The pattern with `%1` to `%9` filled in.
std::string worded(std::string_view pattern, std::initializer_list<std::string> arguments);

/// Where a spot of a rearranged table stands in its sheet.
using Origin = std::function<Spot(Spot)>;

/// Something that the user must settle, or should know, about a table.
struct Finding {
    Severity severity = Severity::Error;
    std::string message;
    /// The options of the command line that would settle it, as a sentence.
    std::string flags;
    std::string place;
    /// Into the grid that was imported, or the rearranged table.
    const GridSheet* sheet = nullptr;
    Spot spot;
    std::vector<Answer> answers;
};

/// Notes the findings on one sheet, up to a number that a person could read.
class Findings {
public:
    Findings(std::vector<Finding>& list, const Grid& grid, const GridSheet& sheet, Origin origin = {})
        : m_list(list), m_grid(grid), m_sheet(sheet), m_origin(std::move(origin)) {}

    /// The same list, for another sheet.
    Findings on(const Grid& grid, const GridSheet& sheet) const { return {m_list, grid, sheet}; }
    const Grid& grid() const { return m_grid; }
    const GridSheet& sheet() const { return m_sheet; }

    void error(Spot spot, std::string message, std::string flags = {},
               std::vector<Answer> answers = {}) const;
    void warn(Spot spot, std::string message, std::string flags = {}, std::vector<Answer> answers = {}) const;
    bool hasErrors() const;
    /// No more would be shown, so costly advice is wasted.
    bool isFull() const;
    /// Such as `bike.xlsx, sheet Tasks, cell D10`.
    std::string placeOf(Spot spot) const;
    Spot originOf(Spot spot) const { return m_origin ? m_origin(spot) : spot; }
    /// As the options take them, such as `7,9-12`.
    std::string rowsText(std::span<const RowRange> rows) const;

private:
    void add(Severity severity, Spot spot, std::string message, std::string flags,
             std::vector<Answer> answers) const;

    std::vector<Finding>& m_list;
    const Grid& m_grid;
    const GridSheet& m_sheet;
    Origin m_origin;
};

/// Rising row numbers as runs.
std::vector<RowRange> runsOf(std::span<const int> rows);

} // namespace taktline::io
