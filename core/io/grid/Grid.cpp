#include "core/io/grid/Grid.h"

#include "core/model/Diagnostic.h"

#include <algorithm>
#include <array>

namespace taktline::io {

const GridCell& GridRow::operator[](int column) const {
    static const GridCell none;
    return column >= 0 && column < width() ? cells[column] : none;
}

const GridRow* GridSheet::rowNumbered(int number) const {
    const auto row = std::ranges::lower_bound(rows, number, {}, &GridRow::number);
    return row != rows.end() && row->number == number ? &*row : nullptr;
}

bool GridSheet::isColumnHidden(int column) const {
    return std::ranges::any_of(hiddenColumns,
                               [&](const auto& run) { return run.first <= column && column <= run.second; });
}

GridCell& GridSheet::cellAt(Spot spot) {
    auto row = std::ranges::lower_bound(rows, spot.row, {}, &GridRow::number);
    if (row == rows.end() || row->number != spot.row)
        row = rows.insert(row, {spot.row});
    row->cells.resize(std::max(row->width(), spot.column + 1));
    return row->cells[spot.column];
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
    const auto isPlain = [](char letter) { return letter > ' ' && letter <= '~'; };
    if (text.empty() || (isPlain(text.front()) && isPlain(text.back())))
        return text;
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
    if (const std::string_view text = withoutBlanks(cell.text); text.size() < cell.text.size())
        cell.text = std::string(text);
    if (cell.empty())
        return;
    if (row < 1 || row > mostGridRows || column < 0 || column >= mostGridColumns)
        fail("The table reaches beyond " + std::to_string(mostGridRows) + " rows or " +
             std::to_string(mostGridColumns) + " columns, which are the limits.");
    count(0, cell.text.size() + (cell.dressed ? cell.dressed->size() : 0));
    // Rows mostly come in order, and are as wide as the one before.
    const auto entry = !m_rows.empty() && m_rows.rbegin()->first == row
                           ? std::prev(m_rows.end())
                           : m_rows.try_emplace(m_rows.end(), row);
    std::vector<GridCell>& cells = entry->second;
    if (cells.empty() && entry != m_rows.begin())
        cells.reserve(std::prev(entry)->second.size());
    if (column >= std::ssize(cells)) {
        count(column + 1 - cells.size(), 0);
        cells.resize(column + 1);
    }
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
    merge({row, column}, {lastRow, column});
}

void GridBuilder::merge(Spot first, Spot last) {
    count(1, 0);
    if (first.column >= 0 && (last.row > first.row || last.column > first.column))
        m_merges.push_back({first, last});
}

void GridBuilder::hideRows(int first, int last) {
    count(1, 0);
    m_hiddenRows.emplace_back(first, last);
}

void GridBuilder::hideColumns(int first, int last) {
    if (!m_grid.sheets.empty() && m_grid.sheets.back().hiddenColumns.size() < mostGridColumns)
        m_grid.sheets.back().hiddenColumns.emplace_back(first, last);
}

void GridBuilder::noteFormula(Spot spot, const GridCell& stored) {
    if (stored.kind == GridCell::Kind::Error || m_grid.sheets.empty())
        return;
    if (!stored.empty() && stored.text != "0" && stored.text != "0:00:00") {
        m_hasWorkedFormula = true;
    } else if (spot.column >= 0 && spot.column < mostGridColumns) {
        count(stored.empty() ? 1 : 0, 0);
        m_grid.sheets.back().doubtfulFormulas.push_back(spot);
    }
}

/// Libraries that write workbooks store a blank for every formula, and leave the work to the spreadsheet.
void GridBuilder::judgeFormulas() {
    for (GridSheet& sheet : m_grid.sheets) {
        if (m_hasWorkedFormula != m_wantsRecalculation) {
            for (const Spot spot : m_wantsRecalculation ? sheet.doubtfulFormulas : std::vector<Spot>()) {
                if (const GridRow* row = sheet.rowNumbered(spot.row)) {
                    count(std::max(0, spot.column + 1 - row->width()), 0);
                    sheet.cellAt(spot) = {"a formula that was never worked out", GridCell::Kind::Error};
                }
            }
            sheet.doubtfulFormulas.clear();
        }
    }
}

void GridBuilder::report(std::size_t done, std::size_t all) const {
    if (m_progress)
        m_progress(done < all ? static_cast<double>(done) / static_cast<double>(all) : 1);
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
    judgeFormulas();
    return std::move(m_grid);
}

void GridBuilder::endSheet() {
    for (const auto& [first, last] : m_merges) {
        auto row = m_rows.find(first.row);
        if (row == m_rows.end() || first.column >= std::ssize(row->second))
            continue;
        GridCell& anchor = row->second[first.column];
        anchor.alsoCovers =
            static_cast<std::uint16_t>(std::clamp(last.column - first.column, 0, mostGridColumns));
        GridCell copy = anchor;
        copy.merged = true;
        while (++row != m_rows.end() && row->first <= last.row) {
            count(1, 0);
            set(row->first, first.column, copy);
        }
    }
    if (!m_grid.sheets.empty()) {
        std::ranges::sort(m_hiddenRows);
        auto run = m_hiddenRows.begin();
        for (auto& [number, cells] : m_rows) {
            while (run != m_hiddenRows.end() && run->second < number)
                ++run;
            m_grid.sheets.back().rows.push_back(
                {number, std::move(cells), run != m_hiddenRows.end() && run->first <= number});
        }
    }
    m_rows.clear();
    m_merges.clear();
    m_hiddenRows.clear();
}

} // namespace taktline::io
