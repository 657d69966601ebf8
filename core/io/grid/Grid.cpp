#include "core/io/grid/Grid.h"

#include "core/model/Diagnostic.h"

#include <array>

namespace taktline::io {

const GridCell& GridRow::operator[](int column) const {
    static const GridCell none;
    return column >= 0 && column < width() ? cells[column] : none;
}

std::string columnName(int column) {
    std::string name;
    for (; column >= 0; column = column / 26 - 1)
        name.insert(name.begin(), static_cast<char>('A' + column % 26));
    return name;
}

int columnNamed(std::string_view letters) {
    int number = 0;
    for (const char letter : letters) {
        if (letter < 'A' || letter > 'Z' || letters.size() > 3)
            return -1;
        number = number * 26 + letter - 'A' + 1;
    }
    return number - 1;
}

std::string_view withoutBlanks(std::string_view text) {
    static constexpr auto blanks = std::to_array<std::string_view>(
        {" ", "\t", "\n", "\r", "\u00A0", "\u2009", "\u200B", "\u200E", "\u202F", "\u3000", "\uFEFF"});
    for (std::size_t before = 0; before != text.size();) {
        before = text.size();
        for (const std::string_view blank : blanks) {
            while (text.starts_with(blank))
                text.remove_prefix(blank.size());
            while (text.ends_with(blank))
                text.remove_suffix(blank.size());
        }
    }
    return text;
}

void GridBuilder::beginSheet(std::string name, bool hidden) {
    constexpr std::size_t mostSheets = 1000;
    endSheet();
    if (m_grid.sheets.size() == mostSheets)
        fail("The workbook has more than " + std::to_string(mostSheets) + " sheets, which is the limit.");
    m_grid.sheets.push_back({std::move(name), hidden, {}});
}

void GridBuilder::set(int row, int column, GridCell cell) {
    cell.text = std::string(withoutBlanks(cell.text));
    if (cell.empty())
        return;
    if (row < 1 || row > mostGridRows || column < 0 || column >= mostGridColumns)
        fail("The table reaches beyond " + std::to_string(mostGridRows) + " rows or " +
             std::to_string(mostGridColumns) + " columns, which are the limits.");
    count(0, cell.text.size());
    std::vector<GridCell>& cells = m_rows[row];
    widen(row, column + 1);
    cells[column] = std::move(cell);
}

void GridBuilder::widen(int row, int columns) {
    const auto found = m_rows.find(row);
    if (found == m_rows.end() || columns <= std::ssize(found->second))
        return;
    count(columns - found->second.size(), 0);
    found->second.resize(columns);
}

void GridBuilder::mergeDown(int row, int column, int lastRow) {
    count(1, 0);
    if (lastRow > row && column >= 0)
        m_merges.push_back({row, column, lastRow});
}

void GridBuilder::count(std::size_t cells, std::size_t bytes) {
    if ((m_cells += cells) > mostGridCells || (m_bytes += bytes) > mostGridBytes)
        fail("The file has more than " + std::to_string(mostGridCells) + " cells or " +
             std::to_string(mostGridBytes >> 20) +
             " MiB of text, which are the limits. Copy the task table into a file of its own.");
}

void GridBuilder::fail(const std::string& message) const {
    throw InputError(message, m_grid.fileName);
}

Grid GridBuilder::finish() && {
    endSheet();
    return std::move(m_grid);
}

void GridBuilder::endSheet() {
    for (const Merge& merge : m_merges) {
        auto row = m_rows.find(merge.row);
        if (row == m_rows.end() || merge.column >= std::ssize(row->second))
            continue;
        GridCell copy = row->second[merge.column];
        copy.merged = true;
        while (++row != m_rows.end() && row->first <= merge.lastRow) {
            count(1, 0);
            set(row->first, merge.column, copy);
        }
    }
    if (!m_grid.sheets.empty())
        for (auto& [number, cells] : m_rows)
            m_grid.sheets.back().rows.push_back({number, std::move(cells)});
    m_rows.clear();
    m_merges.clear();
}

} // namespace taktline::io
