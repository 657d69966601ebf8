#pragma once

#include <span>
#include <vector>

namespace taktline {

/// A test shows a difference below this p.
inline constexpr double significanceLevel = 0.05;

/// Between the two nearest values in order; 0.5 is the median. There must be a value.
double quantile(std::vector<double> values, double share);

/// Wilcoxon's rank-sum test: the chance that two samples from one source differ at least this much, either
/// way. It is exact, ties included, up to 60 values in all, and takes the normal approximation beyond.
double rankSumP(std::span<const double> first, std::span<const double> second);

} // namespace taktline
