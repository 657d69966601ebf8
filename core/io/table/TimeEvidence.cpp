#include "core/io/table/TimeEvidence.h"

#include "core/model/KeyFigures.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace taktline::io {
namespace {

/// Fewer rows agree by chance too often.
constexpr std::size_t leastRowsOfEvidence = 3;

std::vector<double> presentOf(const ColumnGuess::Numbers& numbers) {
    std::vector<double> present;
    for (const std::optional<double>& number : numbers)
        if (number)
            present.push_back(*number);
    return present;
}

std::vector<std::pair<double, double>> pairsOf(const ColumnGuess& guess, int column, int other) {
    const ColumnGuess::Numbers& first = guess.numbersOf(column);
    const ColumnGuess::Numbers& second = guess.numbersOf(other);
    std::vector<std::pair<double, double>> pairs;
    for (std::size_t row = 0; row < first.size(); ++row)
        if (first[row].value_or(0) > 0 && second[row].value_or(0) > 0)
            pairs.emplace_back(first[row].value_or(0), second[row].value_or(0));
    return pairs;
}

bool agreeAsRounded(double one, double other) {
    return std::abs(one - other) <= std::min(0.11, 0.02 * std::max(one, other));
}

bool isRunningTotalOf(const ColumnGuess& guess, int column, int other) {
    const std::vector<std::pair<double, double>> pairs = pairsOf(guess, column, other);
    double before = 0;
    return pairs.size() >= leastRowsOfEvidence && std::ranges::all_of(pairs, [&](const auto& pair) {
               return agreeAsRounded(std::exchange(before, pair.first) + pair.second, pair.first);
           });
}

} // namespace

TimeDoubt doubtAbout(const ColumnGuess& guess, int column) {
    const std::vector<double> numbers = presentOf(guess.numbersOf(column));
    if (numbers.size() < leastRowsOfEvidence)
        return TimeDoubt::None;
    const auto steps = [&](double step) {
        return std::ranges::adjacent_find(
                   numbers, [&](double one, double next) { return next - one != step; }) == numbers.end();
    };
    const Heading& heading = guess.heading(column);
    const auto hasRival = [&](int other) {
        return other != column && guess.heading(other).hasTimeUnit && guess.isNumeric(other);
    };
    if (heading.hasTimeUnit &&
        std::ranges::min(numbers) * secondsPerUnit(timeUnitOf(heading.unit)).value_or(0) >= shiftSeconds &&
        (steps(0) || !guess.openColumns(hasRival).empty()))
        return TimeDoubt::LongAsShift;
    if (numbers.size() == leastRowsOfEvidence)
        return TimeDoubt::None;
    if (steps(0))
        return TimeDoubt::AllEqual;
    if (steps(1) && numbers[0] <= 1)
        return TimeDoubt::CountsRows;
    if (std::ranges::is_sorted(numbers))
        for (int other = 0; other < guess.layout.header.width(); ++other)
            if (other != column && isRunningTotalOf(guess, column, other))
                return TimeDoubt::RunningTotal;
    return TimeDoubt::None;
}

bool isSumOf(const ColumnGuess& guess, int total, std::span<const int> parts) {
    const ColumnGuess::Numbers& totals = guess.numbersOf(total);
    std::size_t agreeing = 0;
    for (std::size_t row = 0; row < totals.size(); ++row) {
        double sum = 0;
        for (const int part : parts)
            sum += guess.numbersOf(part)[row].value_or(0);
        if (!totals[row] || sum == 0)
            continue;
        if (!agreeAsRounded(sum, totals[row].value_or(0)))
            return false;
        ++agreeing;
    }
    return parts.size() > 1 && agreeing > 1;
}

bool isMultipleOf(const ColumnGuess& guess, int column, int other) {
    const std::vector<std::pair<double, double>> pairs = pairsOf(guess, column, other);
    double sum = 0;
    double otherSum = 0;
    for (const auto& [own, others] : pairs) {
        sum += own;
        otherSum += others;
    }
    return pairs.size() >= leastRowsOfEvidence && !agreeAsRounded(sum, otherSum) &&
           std::ranges::all_of(pairs, [&](const auto& pair) {
               return agreeAsRounded(pair.first, pair.second * sum / otherSum);
           });
}

bool isNeverLessThan(const ColumnGuess& guess, int column, int other) {
    const std::vector<std::pair<double, double>> pairs = pairsOf(guess, column, other);
    return pairs.size() >= leastRowsOfEvidence &&
           std::ranges::all_of(pairs, [](const auto& pair) { return pair.first >= pair.second; });
}

bool scatterLikeReadings(const ColumnGuess& guess, std::span<const int> columns) {
    std::size_t close = 0;
    std::size_t all = 0;
    for (std::size_t row = 0; row < guess.numbersOf(columns.front()).size(); ++row) {
        std::vector<double> numbers;
        for (const int column : columns)
            if (const double number = guess.numbersOf(column)[row].value_or(0); number > 0)
                numbers.push_back(number);
        std::ranges::sort(numbers);
        // Among many, one slip of the watch or of the hand is to be expected.
        const std::size_t spared = numbers.size() > 3 ? 1 : 0;
        all += numbers.empty() ? 0 : 1;
        close += numbers.size() > 1 && numbers[numbers.size() - 1 - spared] <= 1.6 * numbers.front() ? 1 : 0;
    }
    return close > 0 && close * 10 >= all * 7;
}

bool excludeEachOther(const ColumnGuess& guess, std::span<const int> columns) {
    std::size_t single = 0;
    std::size_t all = 0;
    std::set<int> used;
    for (const GridRow* row : guess.sample()) {
        std::vector<int> filled;
        std::ranges::copy_if(columns, std::back_inserter(filled), [&](int column) {
            return !(*row)[column].empty() && (*row)[column].text != "0" && (*row)[column].text != "-";
        });
        if (filled.empty() || isLabelledAsSummary(*row))
            continue;
        ++all;
        single += filled.size() == 1 ? 1 : 0;
        used.insert(filled.front());
    }
    return used.size() > 1 && single * 10 >= all * 7;
}

} // namespace taktline::io
