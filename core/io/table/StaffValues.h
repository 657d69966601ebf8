#pragma once

#include "core/io/table/StaffImport.h"

namespace taktline::io {

/// One cell of a skill matrix, before it is known what its numbers are.
struct StaffCell {
    enum class Kind { Blank, Tick, Number, Percentage, Word, Unreadable };

    /// `timeUnit` may follow a number.
    StaffCell(const GridCell& cell, const std::string& timeUnit);

    bool isNumeric() const { return kind == Kind::Number || kind == Kind::Percentage; }

    Kind kind = Kind::Word;
    Decimal number;
    /// Folded, and for a number in its plainest spelling.
    std::string level;
    /// The standard time, in the column of a task.
    std::optional<Decimal> standard;
};

/// What these cells could all be. With more or less than one answer, the user must say.
std::vector<StaffValues> likelyValues(std::span<const StaffCell> cells);

} // namespace taktline::io
