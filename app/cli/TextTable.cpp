#include "app/cli/TextTable.h"

#include "core/model/Decimal.h"

#include <algorithm>
#include <cmath>

namespace taktline::cli {
namespace {

std::size_t widthOf(const std::string& text) {
    return std::ranges::count_if(text, [](char byte) { return (byte & 0xC0) != 0x80; });
}

} // namespace

std::string tableText(const Table& table) {
    std::vector<std::size_t> widths(table.front().size());
    for (const std::vector<std::string>& row : table)
        for (std::size_t i = 0; i < row.size(); ++i)
            widths[i] = std::max(widths[i], widthOf(row[i]));
    std::string text;
    for (const std::vector<std::string>& row : table) {
        for (std::size_t i = 0; i < row.size(); ++i)
            text.append(2 + (i + 1 < row.size() ? widths[i] - widthOf(row[i]) : 0), ' ').append(row[i]);
        text += '\n';
    }
    return text;
}

std::string rounded(double value, double steps) {
    return Decimal::fromDouble(std::round(value * steps) / steps).value_or(Decimal()).toString();
}

std::string percent(double share) {
    const long tenths = std::lround(share * 1000);
    return std::to_string(tenths / 10) + '.' + std::to_string(tenths % 10) + '%';
}

} // namespace taktline::cli
