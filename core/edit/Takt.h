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

/// The time in which the line runs on that day, in that unit and rounded down. Throws as `taktFor` does.
Decimal availableTimeOf(const WorkingDay& day, std::string_view timeUnit);

/// A span of time in a unit of its own, such as 7.5 h.
struct Duration {
    Decimal amount;
    std::string unit;
};

/// The available time divided by the demand, in the line's unit and rounded down. Throws `InputError` for a
/// unit that is not known and for a result out of range.
Decimal taktFor(const Duration& available, Decimal demand, std::string_view timeUnit);

} // namespace taktline
