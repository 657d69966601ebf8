#include "core/io/sheets/LongCells.h"

#include "core/io/text/Text.h"

namespace taktline::io {
namespace {

constexpr std::string_view continuationHeading = "Rest of column ";
/// In bytes, with room for escapes.
constexpr std::size_t longestPiece = 30'000;
/// Stands at both ends of a cut, since a reader drops the blanks around a cell.
constexpr std::string_view cutMark = "…";

/// Leaves the start in `text`.
std::vector<std::string> cutOffRest(std::string& text) {
    std::vector<std::string> pieces;
    for (std::string_view rest = text; !rest.empty();) {
        const std::size_t length = startWithin(rest, longestPiece).size();
        std::string piece(pieces.empty() ? "" : cutMark);
        pieces.push_back(piece.append(rest.substr(0, length)).append(length < rest.size() ? cutMark : ""));
        rest.remove_prefix(length);
    }
    text = std::move(pieces.front());
    pieces.erase(pieces.begin());
    return pieces;
}

} // namespace

Sheet withLongCellsContinued(Sheet sheet) {
    const std::size_t width = sheet.isTable && !sheet.rows.empty() ? sheet.rows.front().cells.size() : 0;
    for (std::size_t column = 0; column < width; ++column) {
        const std::size_t first = sheet.rows.front().cells.size();
        for (std::size_t row = 1; row < sheet.rows.size(); ++row) {
            std::vector<Cell>& cells = sheet.rows[row].cells;
            auto* text = column < cells.size() ? std::get_if<std::string>(&cells[column]) : nullptr;
            if (text == nullptr || text->size() <= longestPiece)
                continue;
            const std::vector<std::string> rest = cutOffRest(*text);
            cells.resize(first);
            cells.insert(cells.end(), rest.begin(), rest.end());
            std::vector<Cell>& headings = sheet.rows.front().cells;
            headings.resize(std::max(headings.size(), cells.size()),
                            std::string(continuationHeading) + columnName(static_cast<int>(column)));
        }
    }
    return sheet;
}

void joinContinuedCells(GridSheet& sheet) {
    while (!sheet.rows.empty() && sheet.rows.front().width() > 1) {
        const int last = sheet.rows.front().width() - 1;
        const std::string& heading = sheet.rows.front()[last].text;
        const int origin = heading.starts_with(continuationHeading)
                               ? columnNamed(heading.substr(continuationHeading.size()))
                               : -1;
        if (origin < 0 || origin >= last)
            return;
        const int before = sheet.rows.front()[last - 1].text == heading ? last - 1 : origin;
        for (GridRow& row : sheet.rows) {
            if (&row != &sheet.rows.front() && !row[last].empty()) {
                std::string& start = row.cells[before].text;
                const std::string_view rest = row[last].text;
                start.resize(start.size() - (start.ends_with(cutMark) ? cutMark.size() : 0));
                start += rest.substr(rest.starts_with(cutMark) ? cutMark.size() : 0);
            }
            row.cells.resize(std::min(row.width(), last));
        }
    }
}

} // namespace taktline::io
