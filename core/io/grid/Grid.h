#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <vector>

// The cells of a spreadsheet or a text table, before anything is known of their meaning.

namespace taktline::io {

inline constexpr int mostGridRows = 1'048'576;
inline constexpr int mostGridColumns = 16'384;
/// Over all sheets, counting the empty cells to the left of a filled one.
inline constexpr std::size_t mostGridCells = 4'000'000;
inline constexpr std::size_t mostGridBytes = std::size_t{128} << 20;

/// Is told now and then which part of a file has been read, from 0 to 1. What it throws ends the reading.
using Progress = std::function<void(double)>;

/// A cell, or with a part left out, a row, a column or a sheet. Rows count from 1 and columns from 0.
struct Spot {
    int row = 0;
    int column = -1;

    auto operator<=>(const Spot&) const = default;
};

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
    /// A clock time whose value also counts whole days. The sheet does not show them, and `text` leaves them
    /// out.
    bool hidesDays = false;
    /// How many columns to its right are merged with it. Those stay empty.
    std::uint16_t alsoCovers = 0;
    /// Where its format makes more of a number, such as `OP010`, `1.5 min` or `15%`.
    std::shared_ptr<const std::string> dressed;

    bool empty() const { return text.empty(); }
    /// As the user sees it.
    const std::string& shown() const { return dressed ? *dressed : text; }
};

struct GridRow {
    /// Counted from 1.
    int number = 0;
    /// In a text table, as many as the row has fields.
    std::vector<GridCell> cells;
    bool hidden = false;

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
    /// The first and the last of each run.
    std::vector<std::pair<int, int>> hiddenColumns;
    /// Formulas that store a zero or empty text, in a file that gives reason to doubt them.
    std::vector<Spot> doubtfulFormulas;

    /// Null if it holds nothing.
    const GridRow* rowNumbered(int number) const;
    bool isColumnHidden(int column) const;
    /// Makes room for the cell if there is none, which may move the rows.
    GridCell& cellAt(Spot spot);
};

struct Grid {
    std::string fileName;
    std::vector<GridSheet> sheets;
    /// What parts the fields of a text table; 0 for a workbook.
    char separator = 0;
    /// The code page of a text table, if it had to be guessed and others would read differently.
    std::string doubtfulEncoding;
    /// It lists the links of a drawing, so its rows are no places in the file.
    bool isDrawing = false;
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
    explicit GridBuilder(std::string fileName, Progress progress = {}) : m_progress(std::move(progress)) {
        m_grid.fileName = std::move(fileName);
    }

    const std::string& fileName() const { return m_grid.fileName; }
    void beginSheet(std::string name, bool hidden);
    /// Rows count from 1 and columns from 0. An empty cell is not stored.
    void set(int row, int column, GridCell cell);
    /// Pads a row that holds something with empty cells.
    void widen(int row, int columns);
    /// The cell stands for those below it too, once the sheet is whole.
    void mergeDown(int row, int column, int lastRow);
    /// The same for a block of cells.
    void merge(Spot first, Spot last);
    void hideRows(int first, int last);
    void hideColumns(int first, int last);
    /// Call this for every formula, with the value that the file stores for it.
    void noteFormula(Spot spot, const GridCell& stored);
    /// The file says that its stored values are not to be trusted.
    void noteRecalculation() { m_wantsRecalculation = true; }
    void report(std::size_t done, std::size_t all) const;
    /// For text that is held apart from the cells.
    void count(std::size_t cells, std::size_t bytes);
    [[noreturn]] void fail(const std::string& message) const;
    Grid finish() &&;

private:
    struct Merge {
        Spot first;
        Spot last;
    };

    void endSheet();
    void judgeFormulas();

    Progress m_progress;
    Grid m_grid;
    std::map<int, std::vector<GridCell>> m_rows;
    std::vector<Merge> m_merges;
    std::vector<std::pair<int, int>> m_hiddenRows;
    bool m_hasWorkedFormula = false;
    bool m_wantsRecalculation = false;
    std::size_t m_cells = 0;
    std::size_t m_bytes = 0;
};

} // namespace taktline::io
