#include "app/cli/TextTable.h"

#include "core/io/text/Text.h"
#include "core/model/Decimal.h"

#include <algorithm>
#include <cmath>

namespace taktline::cli {

std::string tableText(const Table& table) {
    std::vector<int> widths(table.front().size());
    for (const std::vector<std::string>& row : table)
        for (std::size_t i = 0; i < row.size(); ++i)
            widths[i] = std::max(widths[i], io::displayWidth(row[i]));
    std::string text;
    for (const std::vector<std::string>& row : table) {
        for (std::size_t i = 0; i < row.size(); ++i)
            text.append(2 + (i + 1 < row.size() ? widths[i] - io::displayWidth(row[i]) : 0), ' ')
                .append(row[i]);
        text += '\n';
    }
    return text;
}

std::string rounded(double value, double steps) {
    return Decimal::fromDouble(std::round(value * steps) / steps).value_or(Decimal()).toString();
}

std::string numberText(double value) {
    return rounded(value, Decimal::ticksPerUnit);
}

std::string percent(double share) {
    const long tenths = std::lround(share * 1000);
    return std::to_string(tenths / 10) + '.' + std::to_string(tenths % 10) + '%';
}

} // namespace taktline::cli
