#include "app/cli/TextTable.h"

#include "core/io/text/Text.h"
#include "core/model/Decimal.h"
#include "core/present/Language.h"

#include <algorithm>
#include <cmath>

namespace taktline::cli {

namespace {

std::string aligned(const Table& table, const std::vector<bool>& toTheRight) {
    std::vector<int> widths(table.front().size());
    for (const std::vector<std::string>& row : table)
        for (std::size_t i = 0; i < row.size(); ++i)
            widths[i] = std::max(widths[i], io::displayWidth(row[i]));
    std::string text;
    for (const std::vector<std::string>& row : table) {
        for (std::size_t i = 0; i < row.size(); ++i) {
            const std::string padding(widths[i] - io::displayWidth(row[i]), ' ');
            text.append("  ").append(toTheRight[i] ? padding + row[i] : row[i] + padding);
        }
        text.erase(text.find_last_not_of(' ') + 1) += '\n';
    }
    return text;
}

} // namespace

std::string tableText(const Table& table) {
    std::vector<bool> toTheRight(table.front().size(), true);
    toTheRight.back() = false;
    return aligned(table, toTheRight);
}

std::string tableText(const present::Table& table) {
    Table texts(1);
    std::vector<bool> toTheRight;
    for (const present::Column& column : table.columns) {
        texts.front().push_back(io::printable(column.heading));
        toTheRight.push_back(column.isNumber);
    }
    for (const std::vector<present::Value>& row : table.rows) {
        texts.emplace_back();
        for (const present::Value& value : row)
            texts.back().push_back(io::printable(present::Language().text(value)));
    }
    return aligned(texts, toTheRight);
}

std::string rounded(double value, double steps) {
    return Decimal::fromDouble(std::round(value * steps) / steps).value_or(Decimal()).toString();
}

std::string numberText(double value) {
    return rounded(value, Decimal::ticksPerUnit);
}

std::string percent(double share) {
    return present::Language().percent({share});
}

} // namespace taktline::cli
