#pragma once

#include "core/model/Decimal.h"

#include <filesystem>
#include <span>
#include <variant>
#include <vector>

namespace taktline::io {

/// A part of a whole, from 0 to 1, shown as a percentage.
struct Share {
    double value = 0;
};

/// A number that is not exact, shown to six places.
struct Real {
    double value = 0;
};

/// Text across several columns, which follow as empty cells.
struct Bar {
    std::string text;
    int columns = 1;
    /// Otherwise it has the style of its row.
    bool filled = true;
};

/// A live formula with the value that it has now. It must never hold a user's text.
struct Formula {
    std::string expression;
    std::variant<std::string, Decimal, Share> value;
    /// Its text is a bar drawn with letters.
    bool isGauge = false;
};

/// Text is always written as text, whatever it looks like.
using Cell = std::variant<std::monostate, std::string, Decimal, Share, Real, Bar, Formula>;

enum class RowStyle { Plain, Shaded, Title, Header, Total };

struct SheetRow {
    std::vector<Cell> cells;
    RowStyle style = RowStyle::Plain;
};

/// A native chart of a table's columns. The headings name the series. Rows and columns count from 0.
struct Chart {
    enum class Kind { Columns, StackedColumns, Points };
    struct Series {
        int column = 0;
        std::uint32_t colour = 0;
    };

    Kind kind = Kind::Columns;
    std::string title;
    std::string acrossTitle;
    std::string upTitle;
    /// The table's sheet, and how many rows under its header are drawn.
    std::string source;
    int rows = 0;
    int acrossColumn = 0;
    std::vector<Series> series;
    /// It holds one value throughout, which is drawn as a line.
    std::optional<int> limitColumn;
    /// The point to pick out.
    std::optional<int> markedRow;
};

/// What is to be exported, apart from any file format.
struct Sheet {
    std::string name;
    /// A table starts with a header and gets filters. Other sheets are lists of labels and values.
    bool isTable = true;
    std::vector<SheetRow> rows;
    /// In characters, for a sheet that is a drawing. Without them the columns fit their contents.
    std::vector<double> widths;
    /// Whatever is typed into these stays text, so that `2,10` does not become a number.
    std::vector<int> textColumns;
    /// To the right of the cells, one below the other.
    std::vector<Chart> charts;
    /// Long texts take several lines.
    bool wraps = false;
    /// The rows that start a new page in print.
    std::vector<int> pageBreaks;
};

/// "Time (s)", or "Time" without a unit.
inline std::string titled(const std::string& title, const std::string& unit) {
    return unit.empty() ? title : title + " (" + unit + ')';
}

inline std::string yesOrNo(bool value) {
    return value ? "yes" : "no";
}

/// Both replace the file whole or throw `WriteError`.
void writeWorkbook(std::span<const Sheet> sheets, const std::filesystem::path& path);
void writeCsv(const Sheet& sheet, const std::filesystem::path& path);

} // namespace taktline::io
