#pragma once

#include "core/model/Decimal.h"
#include "core/model/Study.h"

#include <cstdint>
#include <limits>

namespace taktline {

/// A whole number that orders the designs of one line exactly as an objective does.
using Score = std::int64_t;
using Scores = PerObjective<Score>;

inline constexpr Score unlimited = std::numeric_limits<Score>::max();

/// What a design achieves in every metric.
struct Values {
    int stations = 0;
    Decimal cycleTime;
    Decimal area;
    Decimal equipmentCost;
    int moves = 0;
    /// Imbalance is a ratio, so it is kept as its exact parts.
    Decimal totalWork;
    Decimal heaviestWork;
    /// Both are rounded up, by these many fine ticks; see `ExactTimes`.
    std::int64_t timeScale = 1;
    std::int64_t totalRounding = 0;
    std::int64_t heaviestRounding = 0;
    /// The scores of the metrics that have a demand.
    Scores ofDemands;
    /// One for each copy of a station, or each member of a crew, that has tasks.
    int operators = 0;
    int extraCopies = 0;
    /// With staff, the people who are present and have a station today, but do not stand there.
    int transfers = 0;

    /// In fine ticks.
    std::int64_t exactTotalWork() const { return totalWork.ticks() * timeScale - totalRounding; }
    std::int64_t exactHeaviestWork() const { return heaviestWork.ticks() * timeScale - heaviestRounding; }
    double imbalance() const;
    /// For plots and preferences; compare designs by `score`.
    double number(Objective objective) const;
    /// Exact, except imbalance, which has ten places. Always with a point.
    std::string text(Objective objective) const;
    /// Counts as they are, decimals in ticks, and for imbalance stations times the exact heaviest work.
    Score score(Objective objective) const;
    Scores scores() const;

    bool operator==(const Values&) const = default;
};

/// For a count or an amount.
inline Decimal valueOfScore(Objective objective, Score score) {
    return isCount(objective) ? Decimal(score) : Decimal::fromTicks(score);
}

/// The value that a score stands for on a line with this much work, in fine ticks.
double numberOfScore(Objective objective, Score score, std::int64_t exactWork);

/// The highest score that each limit allows on a line with this much work; `unlimited` without a limit.
/// It has as many rows as `limits`.
Scores scoreLimits(const Limits& limits, std::int64_t exactWork);

/// The same for a line whose times need no finer scale than ticks.
inline double numberOfScore(Objective objective, Score score, Decimal totalWork) {
    return numberOfScore(objective, score, totalWork.ticks());
}
inline Scores scoreLimits(const Limits& limits, Decimal totalWork) {
    return scoreLimits(limits, totalWork.ticks());
}

} // namespace taktline
