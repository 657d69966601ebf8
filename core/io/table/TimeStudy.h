#pragma once

#include "core/io/table/Amounts.h"
#include "core/io/table/Findings.h"
#include "core/io/table/Layout.h"

// From stopwatch readings to a standard time: mean × rating × (1 + allowance).
namespace taktline::io {

/// How each time was worked out, by the number of its row.
using Workings = std::map<int, std::string>;

/// What a table's times still lack: a rating and an allowance, only the allowance, or nothing.
enum class TimeStage { Observed, Normal, Standard };

TimeStage stageOf(const Layout& layout);

struct StopwatchReading {
    double value = 0;
    Spot spot;
};

struct MeanTime {
    double mean = 0;
    /// Of the sample; nothing for a single reading.
    std::optional<double> deviation;
    /// Such as `(13 + 15) ÷ 2`.
    std::string working;
};

/// There must be a reading. Those far from the others are reported, and count all the same.
MeanTime meanOf(std::span<const StopwatchReading> readings, const Findings& findings);

/// What a row's rating and allowances make of its time.
struct Adjustment {
    double rating = 1;
    double allowance = 0;
    double addedTime = 0;

    double factor() const { return rating * (1 + allowance); }
    /// Such as ` × 110 % × (1 + 15 %)`.
    std::string working() const;
};

/// One for each row, from the columns or else from a figure given once on the sheet. `times` are the rows'
/// own, in `unit`.
std::vector<Adjustment> readAdjustments(const Layout& layout, std::span<const GridRow* const> rows,
                                        std::span<const double> times, const std::string& unit,
                                        AmountReader& amounts, const Findings& findings);

/// To four places.
Decimal nearestDecimal(double value);

} // namespace taktline::io
