#include "core/run/Standings.h"

#include "core/front/Statistics.h"

namespace taktline {
namespace {

/// `costs` is by line and then by contender, lower being better.
Standings::Pair pairAcross(const std::vector<std::vector<double>>& costs, std::size_t first,
                           std::size_t second) {
    Standings::Pair pair{first, second};
    std::vector<double> own;
    std::vector<double> other;
    for (const std::vector<double>& line : costs) {
        own.push_back(line[first]);
        other.push_back(line[second]);
        // The test decides what counts as equal.
        const SignedRanks alone = signedRankTest({&own.back(), 1}, {&other.back(), 1});
        pair.wins += alone.ofSecond > 0 ? 1 : 0;
        pair.losses += alone.ofFirst > 0 ? 1 : 0;
    }
    const SignedRanks test = signedRankTest(own, other);
    pair.winningRanks = test.ofSecond;
    pair.losingRanks = test.ofFirst;
    pair.p = test.p;
    pair.isExact = test.isExact;
    return pair;
}

} // namespace

std::optional<std::size_t> Standings::Pair::better() const {
    if (adjustedP >= significanceLevel)
        return std::nullopt;
    return winningRanks > losingRanks ? first : second;
}

Standings::Standings(std::span<const ComparedLine> lines, Indicator tested) : indicator(tested) {
    const std::size_t contenders = lines.front().comparison.methods.size();
    std::vector<std::vector<double>> costs(lines.size());
    for (std::size_t line = 0; line < lines.size(); ++line)
        for (std::size_t contender = 0; contender < contenders; ++contender)
            costs[line].push_back(lines[line].assessment.median(contender, tested) *
                                  (infoOf(tested).higherIsBetter ? -1 : 1));
    friedman = friedmanTest(costs);
    std::vector<double> pValues;
    for (std::size_t first = 0; first < contenders; ++first)
        for (std::size_t second = first + 1; second < contenders; ++second)
            pValues.push_back(pairs.emplace_back(pairAcross(costs, first, second)).p);
    const std::vector<double> adjusted = holmAdjusted(pValues);
    for (std::size_t i = 0; i < pairs.size(); ++i)
        pairs[i].adjustedP = adjusted[i];
}

} // namespace taktline
