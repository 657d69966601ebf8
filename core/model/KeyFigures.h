#pragma once

#include "core/model/Evaluator.h"

#include <optional>
#include <string_view>

namespace taktline {

/// What an engineer reads off a design besides its objective values. All refer to its own cycle time.
struct KeyFigures {
    /// Nothing if the time unit is not known or the cycle time is zero.
    std::optional<double> unitsPerHour;
    /// The share of the time of all stations and their copies that is spent busy, from 0 to 1.
    double efficiency = 0;
    /// Summed over the stations, for one cycle.
    Decimal idleTime;
    /// The root of the sum of squared idle times; 0 is perfectly even.
    double smoothness = 0;
    /// The number of the first station with the longest time; 0 if there is none.
    int bottleneck = 0;
};

KeyFigures keyFigures(const Evaluation& evaluation, const Units& units);

/// The same time seen against a takt, at which the line runs if it follows the demand.
struct TaktFigures {
    /// Above 1 if the work is more than the stations can do at this takt.
    double efficiency = 0;
    Decimal idleTime;
};

TaktFigures taktFigures(const Evaluation& evaluation, Decimal takt);

/// The whole units that the design can make in that time; nothing if its cycle time is zero.
std::optional<std::int64_t> outputIn(Decimal availableTime, const Values& values);

/// Whether a report should show the objective: the study involves it, or the line has data for it.
bool isWorthShowing(const CheckedLine& line, const Study& study, Objective objective);

/// Whether a station of the current line stands more than once.
bool hasCopies(const Line& line);

/// Whether the study speaks of operators or may give a station several.
bool countsPeople(const Study& study);

/// The copies of a station with which the longest task would keep the takt; nothing if the study allows as
/// many.
std::optional<int> copiesNeeded(const CheckedLine& line, const Study& study);

/// Nothing if the time unit is unknown, or the cycle time 0.
std::optional<double> outputAnHour(double cycleTime, const Units& units);

/// How many seconds a unit such as `s`, `min`, `h` or `TMU` lasts.
std::optional<double> secondsPerUnit(std::string_view timeUnit);

} // namespace taktline
