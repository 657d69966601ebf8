#include "core/io/grid/Aligned.h"

#include "core/io/text/Text.h"

#include <algorithm>

namespace taktline::io {
namespace {

constexpr int widestLine = 1000;

/// Text between runs of two or more blanks, and the characters that it covers.
struct AlignedField {
    std::string_view text;
    int start = 0;
    int end = 0;
};

std::vector<AlignedField> fieldsOf(std::string_view line) {
    std::vector<AlignedField> fields;
    if (line.find_first_not_of("-=_+ ") == std::string_view::npos)
        return fields;
    int column = 0;
    for (std::size_t at = 0, start = 0;
         (start = line.find_first_not_of(' ', at)) != std::string_view::npos;) {
        const std::string_view text = line.substr(start, line.find("  ", start) - start);
        column += static_cast<int>(start - at);
        fields.push_back({text, column, column + displayWidth(text)});
        column = fields.back().end;
        at = start + text.size();
    }
    return fields;
}

} // namespace

std::optional<Grid> readAligned(std::string_view text, const std::string& fileName) {
    if (std::ranges::count(text, '\n') > mostGridRows || text.find('"') != std::string_view::npos)
        return std::nullopt;
    const std::vector<std::string_view> lines = split(text, '\n');
    std::vector<int> columnAt(widestLine + 1, -1);
    for (const std::string_view line : lines) {
        if (line.size() > widestLine)
            return std::nullopt;
        const std::vector<AlignedField> fields = fieldsOf(line);
        for (std::size_t i = 0; fields.size() > 1 && i < fields.size(); ++i)
            std::fill(columnAt.begin() + std::min(fields[i].start, widestLine),
                      columnAt.begin() + std::min(fields[i].end, widestLine), 0);
    }
    int columns = 0;
    for (std::size_t at = 0; at < columnAt.size(); ++at)
        if (columnAt[at] >= 0)
            columnAt[at] = at > 0 && columnAt[at - 1] >= 0 ? columnAt[at - 1] : columns++;
    GridBuilder grid(fileName);
    grid.beginSheet({}, false);
    std::size_t mostFields = 0;
    for (int row = 1; row <= std::ssize(lines); ++row) {
        const std::vector<AlignedField> fields = fieldsOf(lines[row - 1]);
        mostFields = std::max(mostFields, fields.size());
        for (int previous = -1; const AlignedField& field : fields) {
            const int column = std::max(0, columnAt[std::min(field.start, widestLine)]);
            if (column == previous)
                return std::nullopt;
            grid.set(row, previous = column, {std::string(field.text)});
        }
    }
    if (columns < 2 || static_cast<std::size_t>(columns) != mostFields)
        return std::nullopt;
    Grid aligned = std::move(grid).finish();
    // As with tabs, an empty cell keeps its place.
    aligned.separator = '\t';
    return aligned;
}

} // namespace taktline::io
