#include "core/io/table/ImportOptions.h"

#include "core/io/grid/Grid.h"
#include "core/io/text/Text.h"

#include <algorithm>
#include <array>
#include <utility>

namespace taktline::io {
namespace {

constexpr auto roleKeys = std::to_array<std::string_view>(
    {"unused",    "id",      "name",         "time",    "area",  "predecessors", "successors",   "equipment",
     "position",  "station", "category",     "product", "unit",  "load",         "machine_time", "walk",
     "side",      "people",  "skill",        "detail",  "notes", "deviation",    "reading",      "rating",
     "allowance", "part",    "station_time", "model",   "level"});

/// Letters, digits or both. What is left out is -1 or 0.
std::optional<Spot> cornerOf(std::string_view text) {
    std::string letters;
    for (text = trimmed(text); !text.empty() && !isDigits(text.substr(0, 1)); text.remove_prefix(1))
        if (text[0] != '$')
            letters += text[0] >= 'a' && text[0] <= 'z' ? static_cast<char>(text[0] - 'a' + 'A') : text[0];
    const std::int64_t row = isDigits(text) ? parseDecimal(text).value.wholePart() : 0;
    if ((!letters.empty() && columnNamed(letters) < 0) ||
        (text.empty() ? letters.empty() : row < 1 || row > std::int64_t{mostGridRows}))
        return std::nullopt;
    return Spot{static_cast<int>(row), columnNamed(letters)};
}

} // namespace

std::optional<CellRange> parseCellRange(std::string_view text) {
    const std::vector<std::string_view> corners = split(text, ':');
    const std::optional<Spot> first = cornerOf(corners.front());
    const std::optional<Spot> last = cornerOf(corners.back());
    if (corners.size() != 2 || !first || !last)
        return std::nullopt;
    const CellRange range{{std::max(first->row, 1), last->row > 0 ? last->row : mostGridRows},
                          std::max(first->column, 0),
                          last->column >= 0 ? last->column : mostGridColumns - 1};
    return range.rows.first <= range.rows.last && range.firstColumn <= range.lastColumn ? std::optional(range)
                                                                                        : std::nullopt;
}

std::string textOf(const CellRange& range) {
    const bool allRows = range.rows.first == 1 && range.rows.last == mostGridRows;
    const bool allColumns = !allRows && range.firstColumn == 0 && range.lastColumn == mostGridColumns - 1;
    const auto corner = [&](int row, int column) {
        return (allColumns ? "" : columnName(column)) + (allRows ? "" : std::to_string(row));
    };
    return corner(range.rows.first, range.firstColumn) + ':' + corner(range.rows.last, range.lastColumn);
}

std::optional<RowRange> parseRowRange(std::string_view text) {
    const auto numberOf = [](std::string_view end) {
        const std::optional<Spot> spot = cornerOf(end);
        return !spot || (spot->row > 0 && spot->column >= 0) ? 0 : spot->row + spot->column + 1;
    };
    const std::vector<std::string_view> ends = split(text, '-');
    const RowRange range{numberOf(ends.front()),
                         ends.size() == 2 && ends[1].empty() ? mostGridRows : numberOf(ends.back())};
    return ends.size() <= 2 && range.first > 0 && range.first <= range.last ? std::optional(range)
                                                                            : std::nullopt;
}

std::optional<bool> ImportOptions::isTask(int row) const {
    const auto holdsRow = [row](RowRange rows) { return rows.first <= row && row <= rows.last; };
    if (std::ranges::any_of(skippedRows, holdsRow))
        return false;
    return std::ranges::any_of(taskRows, holdsRow) ? std::optional(true) : std::nullopt;
}

void ImportOptions::chooseRows(RowRange rows, bool areTasks) {
    for (const RowRange skipped : std::exchange(skippedRows, {})) {
        if (skipped.first < rows.first)
            skippedRows.push_back({skipped.first, std::min(skipped.last, rows.first - 1)});
        if (skipped.last > rows.last)
            skippedRows.push_back({std::max(skipped.first, rows.last + 1), skipped.last});
    }
    (areTasks ? taskRows : skippedRows).push_back(rows);
}

void ImportOptions::chooseRole(int column, Role role) {
    if (!isRepeatable(role))
        std::erase_if(roles, [&](const auto& choice) { return choice.second == role; });
    roles[column] = role;
}

std::string_view keyOf(Role role) {
    return roleKeys[static_cast<std::size_t>(role)];
}

std::vector<Role> allRoles() {
    std::vector<Role> roles;
    for (std::size_t i = 0; i < roleKeys.size(); ++i)
        roles.push_back(static_cast<Role>(i));
    return roles;
}

} // namespace taktline::io
