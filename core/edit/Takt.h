#pragma once

#include "core/model/Decimal.h"

namespace taktline {

/// What a line must make in a day, and the time it has for that.
struct WorkingDay {
    Decimal demand;
    Decimal shifts{1};
    Decimal shiftHours{8};
    /// In each shift.
    Decimal breakMinutes;
    /// The share of the working time in which the line runs.
    Decimal availabilityPercent{100};
};

/// The longest cycle time that meets the demand, in a time unit such as `s` or `min`. It is rounded down, so
/// a line that keeps it never falls short. Throws `InputError` if the day or the unit makes no sense.
Decimal taktFor(const WorkingDay& day, std::string_view timeUnit);

} // namespace taktline
