#include "core/edit/Takt.h"

#include "core/model/Diagnostic.h"
#include "core/model/KeyFigures.h"

#include <cmath>

namespace taktline {
namespace {

void require(bool condition, const char* complaint) {
    if (!condition)
        throw InputError(complaint);
}

} // namespace

Decimal taktFor(const WorkingDay& day, std::string_view timeUnit) {
    const Decimal zero;
    const Decimal wholeDay(24);
    const double unitSeconds = secondsPerUnit(timeUnit).value_or(0);
    require(unitSeconds > 0, "The time unit is not known. Use s, min or h.");
    require(day.demand > zero, "The demand must be above 0.");
    require(day.shifts.isWhole() && day.shifts > zero && day.shifts <= wholeDay,
            "The number of shifts must be a whole number from 1 to 24.");
    require(day.shiftHours > zero, "A shift must last longer than 0 hours.");
    require(day.shiftHours * day.shifts.wholePart() <= wholeDay, "The shifts add up to more than 24 hours.");
    require(day.breakMinutes >= zero && day.breakMinutes < day.shiftHours * 60,
            "The breaks must be at least 0 and shorter than the shift.");
    require(day.availabilityPercent > zero && day.availabilityPercent <= Decimal(100),
            "The availability must be above 0 and at most 100 %.");

    // Whole numbers throughout: a double could land just below an exact takt. The product is below 10^16.
    constexpr std::int64_t millisecondsPerPercentOfMinute = 600;
    const Decimal minutes = (day.shiftHours * 60 - day.breakMinutes) * day.shifts.wholePart();
    const std::int64_t running =
        minutes.ticks() * day.availabilityPercent.ticks() * millisecondsPerPercentOfMinute;
    const Decimal takt = Decimal::fromTicks(running / day.demand.ticks() / std::llround(unitSeconds * 1000));
    require(takt > zero, "The takt is below 0.0001. Lower the demand or use a smaller time unit.");
    return takt;
}

Decimal availableTimeOf(const WorkingDay& day, std::string_view timeUnit) {
    WorkingDay forOneUnit = day;
    forOneUnit.demand = Decimal(1);
    return taktFor(forOneUnit, timeUnit);
}

Decimal taktFor(const Duration& available, Decimal demand, std::string_view timeUnit) {
    const std::int64_t given = std::llround(1000 * secondsPerUnit(available.unit).value_or(0));
    const std::int64_t wanted = std::llround(1000 * secondsPerUnit(timeUnit).value_or(0));
    require(given > 0, "The available time needs its unit, as in 27000s, 450min or 7.5h.");
    require(wanted > 0,
            "The line's time unit is not known. State it as s, min or h, or give the takt itself.");
    require(demand > Decimal(), "The demand must be above 0.");
    constexpr std::int64_t millisecondsPerYear = 366LL * 24 * 3600 * 1000;
    require(available.amount > Decimal() &&
                available.amount.ticks() <= millisecondsPerYear * Decimal::ticksPerUnit / given,
            "The available time must be above 0 and at most a year.");

    // Whole numbers throughout, as above. The product is below 4 * 10^18.
    const std::int64_t ticks =
        available.amount.ticks() * given * Decimal::ticksPerUnit / demand.ticks() / wanted;
    require(ticks > 0, "The takt is below 0.0001. Lower the demand or use a smaller time unit.");
    require(ticks <= Decimal(Decimal::largestWhole).ticks(),
            "The time is too long for the line's unit. Use a shorter period.");
    return Decimal::fromTicks(ticks);
}

} // namespace taktline
