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

/// Text across several columns, which follow as empty cells.
struct Bar {
    std::string text;
    int columns = 1;
    /// Otherwise it has the style of its row.
    bool filled = true;
};

/// Text is always written as text, whatever it looks like.
using Cell = std::variant<std::monostate, std::string, Decimal, Share, Bar>;

enum class RowStyle { Plain, Shaded, Title, Header, Total };

struct SheetRow {
    std::vector<Cell> cells;
    RowStyle style = RowStyle::Plain;
};

/// What is to be exported, apart from any file format.
struct Sheet {
    std::string name;
    /// A table starts with a header and gets filters. Other sheets are lists of labels and values.
    bool isTable = true;
    std::vector<SheetRow> rows;
    /// In characters, for a sheet that is a drawing. Without them the columns fit their contents.
    std::vector<double> widths;
};

/// Both replace the file whole or throw `WriteError`.
void writeWorkbook(std::span<const Sheet> sheets, const std::filesystem::path& path);
void writeCsv(const Sheet& sheet, const std::filesystem::path& path);

} // namespace taktline::io
