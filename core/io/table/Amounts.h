#pragma once

#include "core/io/table/Findings.h"
#include "core/io/table/Headings.h"

#include <set>

namespace taktline::io {

/// Whether the cell starts as a number, a time or a duration does.
bool looksLikeAmount(const GridCell& cell);

/// A cell's number, good enough to weigh what a row or a column is. One that has a unit of time is in
/// seconds. Other text after the number is ignored, so take values from `AmountReader`.
std::optional<double> roughNumber(const GridCell& cell);

/// Whether the cell's amount is zero in all its parts, unlike `0 min 30 s`.
bool holdsZero(const GridCell& cell);

/// Reads the numbers of one table. Its cells together settle what a comma and a point mean.
class AmountReader {
public:
    using Rows = std::span<const GridRow* const>;

    AmountReader(const Findings& findings, std::optional<char> decimalMark)
        : m_findings(findings), m_given(decimalMark) {}

    /// Call this for every column of numbers before any is read.
    void learn(Rows rows, int column);

    /// The cell counts as a blank.
    void passOver(Spot spot) { m_passedOver.insert(spot); }

    struct Amounts {
        /// By column, then by row. Nothing for a blank, and zero after an error.
        std::vector<std::vector<std::optional<Decimal>>> values;
        std::string unit;
    };
    /// Times in different units, and clock times, all become seconds. A cell's own unit counts first, then
    /// that in `unitColumn`, then the heading's.
    Amounts times(Rows rows, std::span<const int> columns, const Header& header, int unitColumn = -1) const;
    /// Any unit will do, as long as it is the same throughout. `noun` is for messages.
    Amounts others(Rows rows, int column, std::string unit, const std::string& noun) const;

    /// A rating or an allowance.
    struct Factor {
        /// As typed, so 15 for `15%`. A time is in seconds.
        double value = 0;
        bool isTime = false;
        bool hasPercentSign = false;
        /// A workbook shows it as `15%`, and the value is 0.15.
        bool isShownInPercent = false;
    };
    /// The whole cell must be a number, a percentage or a time. Nothing for a blank, and after an error.
    std::optional<Factor> factor(GridCell cell, Spot spot, const Heading& heading) const;

    struct Share {
        /// As shown, so 60 for `60%`.
        Decimal value;
        std::string unit;
    };
    /// The whole cell must be one number, with a unit or without. Nothing for a blank, and after an error.
    std::optional<Share> share(const GridCell& cell, Spot spot) const;

private:
    struct Term {
        double value = 0;
        std::string unit;
    };

    std::optional<double> number(std::string digits, Spot spot) const;
    std::optional<char> markFor(char only, const std::string& digits, Spot spot) const;
    /// Empty after an error. `noun` is for messages. A stored number comes without a unit.
    std::vector<Term> terms(const GridCell& cell, Spot spot, const std::string& noun) const;
    std::optional<Term> time(const GridCell& cell, Spot spot, const Heading& heading) const;
    std::optional<Term> clockTime(const std::string& text, Spot spot, const Heading& heading) const;
    /// Empty for a blank, and after an error.
    std::string unitIn(const GridRow& row, int column) const;
    std::string unitIn(const Heading& heading, Spot spot) const;
    Decimal rounded(double value, Spot spot) const;
    void warnOnce(bool& warned, Spot spot, const std::string& message, const std::string& flags = {}) const;

    Findings m_findings;
    std::optional<char> m_given;
    std::set<Spot> m_passedOver;
    bool m_sawDecimalPoint = false;
    bool m_sawDecimalComma = false;
    mutable bool m_warnedOfRounding = false;
    mutable bool m_warnedOfClock = false;
    mutable bool m_warnedOfDays = false;
    mutable bool m_warnedOfMark = false;
};

/// Takes the shares of one list in turn, and reports one that is on another scale than an earlier one.
class ShareScale {
public:
    void check(const GridCell& cell, Decimal value, Spot spot, const Findings& findings);

private:
    bool m_typedPercent = false;
    bool m_storedPercent = false;
    bool m_fraction = false;
    bool m_count = false;
};

} // namespace taktline::io
