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

/// What a design achieves in all six objectives.
struct Values {
    int stations = 0;
    Decimal cycleTime;
    Decimal area;
    Decimal equipmentCost;
    int moves = 0;
    /// Imbalance is a ratio, so it is kept as its exact parts.
    Decimal totalWork;
    Decimal heaviestWork;

    double imbalance() const;
    /// For plots and preferences; compare designs by `score`.
    double number(Objective objective) const;
    /// Exact, except imbalance, which has ten places. Always with a point.
    std::string text(Objective objective) const;
    /// Counts as they are, decimals in ticks, and for imbalance stations times the heaviest work in ticks.
    Score score(Objective objective) const;
    Scores scores() const;

    bool operator==(const Values&) const = default;
};

/// The value that a score stands for on a line with this much work.
double numberOfScore(Objective objective, Score score, Decimal totalWork);

/// The highest score that each limit allows on a line with this much work; `unlimited` without a limit.
Scores scoreLimits(const Limits& limits, Decimal totalWork);

} // namespace taktline
