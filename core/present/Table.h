#pragma once

#include "core/model/Decimal.h"

#include <variant>
#include <vector>

// What the terminal, the workbook, the window and the report show, apart from how each of them shows it.
namespace taktline::present {

/// A part of a whole, from 0 to 1, shown as a percentage.
struct Share {
    double value = 0;
    int places = 1;
};

/// Text is the user's or is translated already, and always stays text.
using Value = std::variant<std::monostate, std::string, Decimal, Share>;

struct Column {
    std::string heading;
    bool isNumber = false;
    /// Its texts say what they are, and so need no heading where they stand among others.
    bool speaksForItself = false;
};

struct Table {
    std::vector<Column> columns;
    std::vector<std::vector<Value>> rows;
    /// It takes the room that the others leave.
    int wideColumn = 0;
};

} // namespace taktline::present
