#pragma once

#include "core/io/grid/Grid.h"

namespace taktline::io {

/// What a cell's number stands for, going by how the sheet shows it.
enum class NumberLook { Plain, Clock, HoursAndMinutes, Date };

/// What a number format does to a number.
struct NumberFormat {
    NumberLook look = NumberLook::Plain;
    /// A clock whose hours start again each day.
    bool wrapsDays = false;
    /// The literal text around the number.
    std::string before;
    std::string after;
    int leastDigits = 0;
    bool isPercentage = false;
};

/// The number formats of an Excel workbook.
class NumberFormats {
public:
    void define(int format, std::string_view code);
    /// Styles are numbered in the order of these calls.
    void addStyle(int format) { m_styles.push_back(format); }
    NumberLook lookOf(int style) const { return formatOf(style).look; }
    NumberFormat formatOf(int style) const;

private:
    std::map<int, NumberFormat> m_defined;
    std::vector<int> m_styles;
};

/// A clock time counts in days, as it does in a spreadsheet.
GridCell numberCell(double value, NumberLook look);

/// For the text of a number in a workbook's XML. Anything else makes an error cell.
GridCell numberCell(std::string_view text, NumberLook look);

GridCell formattedCell(double value, const NumberFormat& format);
GridCell formattedCell(std::string_view text, const NumberFormat& format);

/// The days in ISO 8601's `PT1M30S`, `00:01:30` or `1899-12-31T00:01:30`. Not a number for anything else.
double daysIn(std::string_view text);

} // namespace taktline::io
