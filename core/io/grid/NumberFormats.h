#pragma once

#include "core/io/grid/Grid.h"

namespace taktline::io {

/// What a cell's number stands for, going by how the sheet shows it.
enum class NumberLook { Plain, Clock, HoursAndMinutes, Date };

/// The number formats of an Excel workbook.
class NumberFormats {
public:
    void define(int format, std::string_view code);
    /// Styles are numbered in the order of these calls.
    void addStyle(int format) { m_styles.push_back(format); }
    NumberLook lookOf(int style) const;

private:
    std::map<int, NumberLook> m_defined;
    std::vector<int> m_styles;
};

/// A clock time counts in days, as it does in a spreadsheet.
GridCell numberCell(double value, NumberLook look);

/// For the text of a number in a workbook's XML. Anything else makes an error cell.
GridCell numberCell(std::string_view text, NumberLook look);

} // namespace taktline::io
