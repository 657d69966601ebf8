#include "core/front/PairedTests.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <map>
#include <numbers>
#include <numeric>

namespace taktline {
namespace {

double inBillionths(double value) {
    return std::round(value * 1e9);
}

/// Twice the mean rank among equals, which is whole.
std::vector<int> doubledRanks(std::vector<double> values) {
    std::ranges::transform(values, values.begin(), inBillionths);
    std::vector<double> sorted = values;
    std::ranges::sort(sorted);
    std::vector<int> ranks(values.size());
    std::ranges::transform(values, ranks.begin(), [&](double value) {
        return static_cast<int>((std::ranges::lower_bound(sorted, value) - sorted.begin()) +
                                (std::ranges::upper_bound(sorted, value) - sorted.begin()) + 1);
    });
    return ranks;
}

double sumOfSquares(const std::vector<int>& values) {
    return std::accumulate(values.begin(), values.end(), 0.0,
                           [](double sum, double value) { return sum + value * value; });
}

/// The chance that the ranks, each taken or not, sum to no more than that.
double chanceOfSumUpTo(const std::vector<int>& ranks, int most) {
    std::vector<double> chances(most + 1);
    chances[0] = 1;
    for (const int rank : ranks)
        for (int sum = most; sum >= 0; --sum)
            chances[sum] = (chances[sum] + (sum >= rank ? chances[sum - rank] : 0)) / 2;
    return std::accumulate(chances.begin(), chances.end(), 0.0);
}

/// The chance that the squares of the treatments' sums reach that, with each block in any order. Treatments
/// are then alike, so sums that differ only in their order are counted together.
double chanceOfSquaresFrom(std::vector<std::vector<int>> blocks, double least) {
    std::map<std::vector<int>, double> ways{{std::vector<int>(blocks.front().size()), 1}};
    double extreme = 0;
    double all = 0;
    std::vector<int> sums(blocks.front().size());
    for (std::vector<int>& ranks : blocks) {
        std::map<std::vector<int>, double> next;
        std::ranges::sort(ranks);
        for (const auto& [before, count] : ways) {
            do {
                std::ranges::transform(before, ranks, sums.begin(), std::plus());
                if (&ranks == &blocks.back()) {
                    all += count;
                    extreme += sumOfSquares(sums) >= least ? count : 0;
                } else {
                    std::ranges::sort(sums);
                    next[sums] += count;
                }
            } while (std::next_permutation(ranks.begin(), ranks.end()));
        }
        ways = std::move(next);
    }
    return extreme / all;
}

/// The upper tail, two degrees of freedom at a time.
double chiSquaredTail(double value, std::size_t freedom) {
    const bool isOdd = freedom % 2 == 1;
    double tail = isOdd ? std::erfc(std::sqrt(value / 2)) : 0;
    double term = std::exp(-value / 2) * (isOdd ? std::sqrt(2 * value / std::numbers::pi) : 1);
    for (std::size_t reached = isOdd ? 3 : 2; reached <= freedom; reached += 2) {
        tail += term;
        term *= value / static_cast<double>(reached);
    }
    return std::min(tail, 1.0);
}

} // namespace

SignedRanks signedRankTest(std::span<const double> first, std::span<const double> second) {
    constexpr std::size_t mostForExact = 60;
    std::vector<double> sizes;
    std::vector<bool> firstIsHigher;
    for (std::size_t i = 0; i < first.size(); ++i) {
        if (first[i] == second[i] || inBillionths(first[i] - second[i]) == 0)
            continue;
        sizes.push_back(std::abs(first[i] - second[i]));
        firstIsHigher.push_back(first[i] > second[i]);
    }
    const std::vector<int> ranks = doubledRanks(sizes);
    SignedRanks test{.isExact = ranks.size() <= mostForExact};
    for (std::size_t i = 0; i < ranks.size(); ++i)
        (firstIsHigher[i] ? test.ofFirst : test.ofSecond) += ranks[i] / 2.0;
    if (test.isExact)
        test.p = 2 * chanceOfSumUpTo(ranks, static_cast<int>(2 * std::min(test.ofFirst, test.ofSecond)));
    else
        test.p = std::erfc((std::abs(test.ofFirst - test.ofSecond) - 1) / std::sqrt(sumOfSquares(ranks) / 2));
    test.p = std::min(test.p, 1.0);
    return test;
}

Friedman friedmanTest(std::span<const std::vector<double>> blocks) {
    constexpr std::array<std::size_t, 9> mostForExact{0, 0, 100, 30, 12, 6, 4, 3, 2};
    const std::size_t treatments = blocks.front().size();
    const int middle = static_cast<int>(treatments) + 1;
    // Doubled ranks less their mean, of the blocks that tell any treatments apart.
    std::vector<std::vector<int>> telling;
    std::vector<int> sums(treatments);
    double spread = 0;
    for (const std::vector<double>& block : blocks) {
        std::vector<int> ranks = doubledRanks(block);
        for (std::size_t i = 0; i < treatments; ++i) {
            ranks[i] -= middle;
            sums[i] += ranks[i];
        }
        spread += sumOfSquares(ranks);
        if (sumOfSquares(ranks) > 0)
            telling.push_back(std::move(ranks));
    }
    Friedman test;
    for (const int sum : sums)
        test.meanRanks.push_back((sum / static_cast<double>(blocks.size()) + middle) / 2);
    if (telling.empty())
        return test;
    test.chiSquared = static_cast<double>(treatments - 1) * sumOfSquares(sums) / spread;
    // Every order of a single block gives the same statistic.
    if (telling.size() == 1)
        return test;
    test.isExact = treatments < mostForExact.size() && telling.size() <= mostForExact[treatments];
    test.p = test.isExact ? chanceOfSquaresFrom(std::move(telling), sumOfSquares(sums))
                          : chiSquaredTail(test.chiSquared, treatments - 1);
    return test;
}

std::vector<double> holmAdjusted(std::span<const double> pValues) {
    std::vector<std::size_t> order(pValues.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](std::size_t test) { return pValues[test]; });
    std::vector<double> adjusted(pValues.size());
    double highest = 0;
    for (std::size_t place = 0; place < order.size(); ++place) {
        highest = std::max(highest, static_cast<double>(order.size() - place) * pValues[order[place]]);
        adjusted[order[place]] = std::min(highest, 1.0);
    }
    return adjusted;
}

} // namespace taktline
