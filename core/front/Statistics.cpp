#include "core/front/Statistics.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace taktline {
namespace {

/// Counts the ways to choose that many ranks by their sum.
double exactP(const std::vector<int>& ranks, std::size_t chosen, double mean, double deviation) {
    const int total = std::accumulate(ranks.begin(), ranks.end(), 0);
    std::vector<std::vector<double>> ways(chosen + 1, std::vector<double>(total + 1));
    ways[0][0] = 1;
    for (const int rank : ranks)
        for (std::size_t count = chosen; count > 0; --count)
            for (int sum = rank; sum <= total; ++sum)
                ways[count][sum] += ways[count - 1][sum - rank];
    double extreme = 0;
    for (int sum = 0; sum <= total; ++sum)
        extreme += std::abs(sum - mean) >= deviation ? ways[chosen][sum] : 0;
    return extreme / std::accumulate(ways[chosen].begin(), ways[chosen].end(), 0.0);
}

} // namespace

double quantile(std::vector<double> values, double share) {
    std::ranges::sort(values);
    const double place = share * static_cast<double>(values.size() - 1);
    const double low = values[static_cast<std::size_t>(std::floor(place))];
    const double high = values[static_cast<std::size_t>(std::ceil(place))];
    return low == high || std::isinf(high) ? high : std::lerp(low, high, place - std::floor(place));
}

double rankSumP(std::span<const double> first, std::span<const double> second) {
    constexpr std::size_t mostForExact = 60;
    std::vector<double> all(first.begin(), first.end());
    all.insert(all.end(), second.begin(), second.end());
    // Twice the mean rank among equals, which is whole.
    std::vector<int> ranks;
    ranks.reserve(all.size());
    for (const double value : all)
        ranks.push_back(
            static_cast<int>(2 * std::ranges::count_if(all, [&](double other) { return other < value; }) +
                             std::ranges::count(all, value) + 1));
    const auto size = static_cast<double>(all.size());
    const auto own = static_cast<double>(first.size());
    const double mean = own * (size + 1);
    const double deviation =
        std::abs(std::accumulate(ranks.begin(), ranks.begin() + std::ssize(first), 0.0) - mean);
    if (all.size() <= mostForExact || deviation == 0)
        return deviation == 0 ? 1 : exactP(ranks, first.size(), mean, deviation);
    double squares = 0;
    for (const int rank : ranks)
        squares += std::pow(rank - size - 1, 2);
    const double variance = own * (size - own) / (size * (size - 1)) * squares;
    return std::erfc((deviation - 1) / std::sqrt(2 * variance));
}

} // namespace taktline
