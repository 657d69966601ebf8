#pragma once

#include "core/front/PairedTests.h"
#include "core/run/Assessment.h"

namespace taktline {

/// One of several lines on which the same contenders have run.
struct ComparedLine {
    std::string name;
    Metrics metrics;
    Comparison comparison;
    Assessment assessment;
};

/// How contenders stand over several lines in one indicator. A line counts once, by its median over the
/// seeds, since runs on one line say nothing of another.
struct Standings {
    struct Pair {
        std::size_t first = 0;
        std::size_t second = 0;
        /// The lines on which each is the better, and the sums of their ranks.
        int wins = 0;
        int losses = 0;
        double winningRanks = 0;
        double losingRanks = 0;
        /// Of the signed-rank test, by itself and with Holm's correction for all pairs.
        double p = 1;
        double adjustedP = 1;
        bool isExact = true;

        /// Nothing unless the corrected test shows a difference.
        std::optional<std::size_t> better() const;
    };

    /// There must be a line.
    Standings(std::span<const ComparedLine> lines, Indicator tested);

    Indicator indicator;
    /// The best contender on a line has rank 1.
    Friedman friedman;
    std::vector<Pair> pairs;
};

} // namespace taktline
