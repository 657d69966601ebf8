#pragma once

#include "core/io/table/Findings.h"
#include "core/io/table/Layout.h"

#include <set>

namespace taktline::io {

/// A layout while its columns get their roles, with the evidence that their cells give.
class ColumnGuess {
public:
    using CellTest = std::function<bool(const GridCell&)>;
    /// For each sampled row that is no total; nothing where it has no number.
    using Numbers = std::vector<std::optional<double>>;

    ColumnGuess(const Header& header, const Findings& sheetFindings);

    const Heading& heading(int column) const { return layout.header.headings[column]; }
    Spot headingSpot(int column = -1) const { return {layout.header.row, column}; }

    void assign(int column, Role role);
    /// These three do nothing for a role that is `chosen`. The last asks if several columns could have it.
    void takeAll(Role role, const std::vector<int>& columns);
    void takeFirst(Role role, int column);
    void takeOnly(Role role, const std::vector<int>& columns, const std::string& noun);
    bool has(Role role) const { return layout.column(role) >= 0; }

    /// Those without a role yet.
    std::vector<int> openColumns(const std::function<bool(int)>& test = {}) const;
    std::vector<int> headed(Word word, bool exact) const;
    /// The first open column that is headed exactly by one of the words, in their order; -1 if there is none.
    int firstOf(std::initializer_list<Word> words) const;

    /// From now on the evidence comes from the rows that have a time and are no totals.
    void keepTimedRows();
    std::span<const GridRow* const> rows() const { return m_rows; }
    std::span<const GridRow* const> sample() const;
    /// Row numbers for no column.
    std::vector<std::string> textsOf(int column) const;
    /// The part of the rows that fills the column.
    double filled(int column) const;
    /// Of those filled cells, the part that passes the test.
    double share(int column, const CellTest& test) const;
    bool isNumeric(int column) const;
    const Numbers& numbersOf(int column) const;

    Layout layout;
    const Findings& findings;
    /// Roles that are not to be guessed.
    std::set<Role> chosen;
    /// The columns to which the user has given a role.
    std::set<int> given;

private:
    std::vector<bool> m_settled;
    std::vector<const GridRow*> m_rows;
    std::vector<const GridRow*> m_body;
    mutable std::map<int, Numbers> m_numbers;
};

/// Whether the row's first text says that it is a total or a figure about the line.
bool isLabelledAsSummary(const GridRow& row);

} // namespace taktline::io
