#include "core/io/sheets/PresentedSheets.h"

#include <algorithm>

namespace taktline::io {

Cell sheetCell(const present::Value& value) {
    return std::visit(
        []<typename Kind>(const Kind& held) -> Cell {
            if constexpr (std::is_same_v<Kind, present::Share>)
                return Share{held.value};
            else
                return held;
        },
        value);
}

Sheet sheetOf(std::string name, const present::Table& table) {
    Sheet sheet{.name = std::move(name), .rows = {{{}, RowStyle::Header}}};
    for (const present::Column& column : table.columns)
        sheet.rows.front().cells.emplace_back(column.heading);
    for (const std::vector<present::Value>& row : table.rows)
        std::ranges::transform(row, std::back_inserter(sheet.rows.emplace_back().cells), sheetCell);
    return sheet;
}

Cell liveCell(const present::Value& value, const std::string& formula) {
    if (const auto* exact = std::get_if<Decimal>(&value); exact != nullptr && !formula.empty())
        return Formula{formula, *exact};
    if (const auto* share = std::get_if<present::Share>(&value); share != nullptr && !formula.empty())
        return Formula{formula, Share{share->value}};
    return sheetCell(value);
}

} // namespace taktline::io
