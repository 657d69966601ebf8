#pragma once

#include <span>
#include <vector>

// Tests for treatments that all met the same blocks, such as methods on the same lines. Values may be
// infinite. They count to nine places, so that rounding does not part equals.

namespace taktline {

struct SignedRanks {
    /// The sums of the ranks of the pairs in which that sample is the higher.
    double ofFirst = 0;
    double ofSecond = 0;
    /// The chance of sums at least this far apart, if each difference could as well have the other sign.
    double p = 1;
    bool isExact = true;
};

/// Wilcoxon's signed-rank test on two samples of one size. Equal pairs are left out, and equal differences
/// share their mean rank. It is exact, ties included, up to 60 unequal pairs, and takes the normal
/// approximation beyond.
SignedRanks signedRankTest(std::span<const double> first, std::span<const double> second);

struct Friedman {
    /// For each treatment; the lowest value of a block has rank 1.
    std::vector<double> meanRanks;
    /// Corrected for ties.
    double chiSquared = 0;
    double p = 1;
    bool isExact = true;
};

/// Friedman's test. There must be a block, and each holds one value for each treatment. It is exact, ties
/// included, up to 100, 30, 12, 6, 4, 3 and 2 blocks for 2 to 8 treatments, and takes the chi-squared
/// distribution beyond. Blocks whose values are all equal do not count towards that.
Friedman friedmanTest(std::span<const std::vector<double>> blocks);

/// Holm's correction: p-values that may each be held against the level meant for all together.
std::vector<double> holmAdjusted(std::span<const double> pValues);

} // namespace taktline
