#pragma once

#include "core/model/Diagnostic.h"
#include "core/model/Line.h"
#include "core/model/Study.h"

#include <vector>

namespace taktline {

/// Sizes up to which every sum and product of the model fits 64 bits.
inline constexpr int mostTasks = 100'000;
inline constexpr int mostLinks = 2'000'000;
inline constexpr int mostStations = 100'000;
inline constexpr int mostProducts = 64;
inline constexpr int mostLoads = 100;
inline constexpr int mostCopies = 50;
inline constexpr int mostInCrew = 16;
inline constexpr int mostStaff = 1000;
/// A pace that is not 0 lies between these.
inline constexpr Decimal slowestPace = Decimal::fromTicks(Decimal::ticksPerUnit / 100);
inline constexpr Decimal fastestPace{5};
inline constexpr Decimal mostTotalTime{1'000'000'000};
inline constexpr Decimal mostTotalArea{1'000'000'000};
inline constexpr Decimal mostTotalCost{100'000'000'000'000};

/// Everything that is wrong or doubtful in the line's data. A line without errors can be solved.
std::vector<Diagnostic> validate(const Line& line);

/// What makes the study nonsense for this line. A study that merely cannot be met is not nonsense.
/// `studyIndex` becomes the subject of each diagnostic.
std::vector<Diagnostic> validate(const Line& line, const Study& study, int studyIndex = 0);

} // namespace taktline
