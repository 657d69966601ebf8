#pragma once

#include <map>
#include <string>
#include <vector>

// The cells of a spreadsheet or a text table, before anything is known of their meaning.

namespace taktline::io {

inline constexpr int mostGridRows = 1'048'576;
inline constexpr int mostGridColumns = 16'384;
/// Over all sheets, counting the empty cells to the left of a filled one.
inline constexpr std::size_t mostGridCells = 4'000'000;
inline constexpr std::size_t mostGridBytes = std::size_t{128} << 20;

struct GridCell {
    enum class Kind {
        /// Also a clock time, as `h:mm:ss`.
        Text,
        /// Stored as a number, and spelt with a point.
        Number,
        /// A clock time that the sheet shows without seconds.
        HoursAndMinutes,
        Date,
        /// Such as `#REF!`, or a formula whose value was never stored.
        Error
    };

    /// UTF-8, without blanks around it.
    std::string text;
    Kind kind = Kind::Text;
    /// A copy of the cell above, with which it is merged.
    bool merged = false;

    bool empty() const { return text.empty(); }
};

struct GridRow {
    /// Counted from 1.
    int number = 0;
    /// In a text table, as many as the row has fields.
    std::vector<GridCell> cells;

    /// Empty for a column that the row does not have, -1 included.
    const GridCell& operator[](int column) const;
    int width() const { return static_cast<int>(cells.size()); }
};

struct GridSheet {
    /// Empty for a text table.
    std::string name;
    bool hidden = false;
    /// Only those that hold something, in order.
    std::vector<GridRow> rows;
};

struct Grid {
    std::string fileName;
    std::vector<GridSheet> sheets;
    /// What parts the fields of a text table; 0 for a workbook.
    char separator = 0;
    /// The code page of a text table, if it had to be guessed and others would read differently.
    std::string doubtfulEncoding;
};

/// `A` for column 0, `AA` for column 26.
std::string columnName(int column);
/// The reverse, in capitals; -1 for anything else.
int columnNamed(std::string_view letters);

/// Without blanks of any script around it.
std::string_view withoutBlanks(std::string_view text);

/// Collects a file's cells, and throws `InputError` as soon as they exceed a limit.
class GridBuilder {
public:
    explicit GridBuilder(std::string fileName) { m_grid.fileName = std::move(fileName); }

    const std::string& fileName() const { return m_grid.fileName; }
    void beginSheet(std::string name, bool hidden);
    /// Rows count from 1 and columns from 0. An empty cell is not stored.
    void set(int row, int column, GridCell cell);
    /// Pads a row that holds something with empty cells.
    void widen(int row, int columns);
    /// The cell stands for those below it too, once the sheet is whole.
    void mergeDown(int row, int column, int lastRow);
    /// For text that is held apart from the cells.
    void count(std::size_t cells, std::size_t bytes);
    [[noreturn]] void fail(const std::string& message) const;
    Grid finish() &&;

private:
    struct Merge {
        int row;
        int column;
        int lastRow;
    };

    void endSheet();

    Grid m_grid;
    std::map<int, std::vector<GridCell>> m_rows;
    std::vector<Merge> m_merges;
    std::size_t m_cells = 0;
    std::size_t m_bytes = 0;
};

} // namespace taktline::io
