#pragma once

#include "core/model/Line.h"

namespace taktline {

/// The tasks' times without rounding. A demand-weighted time such as a third of 20 has no four-place decimal,
/// so these count in *fine ticks*, of which a tick of `Decimal` has `scale`.
struct ExactTimes {
    /// 1 unless the product mix needs more.
    std::int64_t scale = 1;
    std::vector<std::int64_t> ofTask;
    std::int64_t total = 0;

    /// Limits are decimals, so a time keeps a limit exactly if it does so rounded up.
    Decimal roundedUp(std::int64_t fine) const { return Decimal::fromTicks((fine + scale - 1) / scale); }
    Decimal roundedDown(std::int64_t fine) const { return Decimal::fromTicks(fine / scale); }
};

/// For a valid line with its mix applied. Where the shares need a finer scale than the sums can hold, times
/// are rounded down at the finest that they can, so that rounding still costs no station.
ExactTimes exactTimesOf(const Line& line);

} // namespace taktline
