#include "core/io/table/TimeStudy.h"

#include "core/front/Statistics.h"
#include "core/io/text/Text.h"
#include "core/model/KeyFigures.h"

#include <algorithm>
#include <cmath>

namespace taktline::io {
namespace {

std::string percentageText(double share) {
    return nearestDecimal(share * 100).toString() + " %";
}

/// By Iglewicz and Hoaglin's modified z-score, and by a quarter at least, since steady readings often tie.
void reportOutliers(std::span<const StopwatchReading> readings, const Findings& findings) {
    std::vector<double> values(readings.size());
    std::ranges::transform(readings, values.begin(), &StopwatchReading::value);
    const double median = quantile(values, 0.5);
    for (double& value : values)
        value = std::abs(value - median);
    const double farthest = std::max(3.5 * quantile(values, 0.5) / 0.6745, median / 4);
    for (const StopwatchReading& reading : readings)
        if (std::abs(reading.value - median) > farthest)
            findings.warn(reading.spot, worded("The reading %1 lies far from the task's others, whose median "
                                               "is %2. It counts; clear the cell to leave it out.",
                                               {nearestDecimal(reading.value).toString(),
                                                nearestDecimal(median).toString()}));
}

/// Ratings or allowances as they are typed.
struct Factors {
    std::vector<std::optional<double>> values;
    std::vector<Spot> spots;
    /// Whether the value is in seconds, since its cell has a unit of time.
    std::vector<bool> isTime;
    /// Whether the cell is a number that does not show a percent sign.
    std::vector<bool> isBare;
    /// Whether the value is a fraction that its cell shows as a percentage.
    std::vector<bool> isShownInPercent;
    bool hasPercentSign = false;
    bool isHeadedInPercent = false;
    std::string title;

    bool isTypedInPercent(std::size_t i) const {
        return values[i] && !isTime[i] && !isBare[i] && !isShownInPercent[i];
    }

    void add(const std::optional<AmountReader::Factor>& factor, Spot spot) {
        values.push_back(factor ? std::optional(factor->value) : std::nullopt);
        spots.push_back(spot);
        isTime.push_back(factor && factor->isTime);
        isBare.push_back(factor && !factor->isTime && !factor->hasPercentSign && !factor->isShownInPercent);
        isShownInPercent.push_back(factor && factor->isShownInPercent);
        hasPercentSign = hasPercentSign || (factor && factor->hasPercentSign);
    }
};

Factors factorsInColumn(const Layout& layout, int column, std::span<const GridRow* const> rows,
                        AmountReader& amounts, const Findings& findings) {
    const Heading& heading = layout.header.headings[column];
    Factors factors{.isHeadedInPercent = heading.text.find('%') != std::string::npos,
                    .title = layout.title(column)};
    amounts.learn(rows, column);
    for (const GridRow* row : rows) {
        const Spot spot{row->number, column};
        factors.add(amounts.factor((*row)[column], spot, heading), spot);
    }
    if (const auto blank =
            std::ranges::find_if(rows, [&](const GridRow* row) { return meansNothing((*row)[column].text); });
        blank != rows.end())
        findings.warn({(*blank)->number, column},
                      worded("Where %1 is empty, it leaves the time as it is.", {factors.title}));
    return factors;
}

/// A label such as "Allowance" outside the tasks, with its figure beside it or after a colon.
std::optional<Factors> factorsOfSheet(const Layout& layout, Word word, std::span<const GridRow* const> rows,
                                      const AmountReader& amounts) {
    const auto below =
        std::ranges::upper_bound(layout.header.below, rows.back()->number, {}, &GridRow::number);
    for (const std::span<const GridRow> part : {layout.header.above, {below, layout.header.below.end()}}) {
        for (const GridRow& row : part.first(std::min<std::size_t>(part.size(), 100))) {
            for (int column = 0; column < std::min(row.width(), 256); ++column) {
                const std::string& text = row[column].text;
                const std::size_t colon = std::min(text.find_first_of(":="), text.size());
                if (!wordsOfHeading(text.substr(0, colon)).is(word))
                    continue;
                int place = column + 1;
                while (place < row.width() && row[place].empty())
                    ++place;
                const GridCell own{std::string(trimmed(text.substr(std::min(colon + 1, text.size()))))};
                const GridCell& figure = own.empty() ? row[place] : own;
                if (!looksLikeAmount(figure))
                    continue;
                Factors factors{.isHeadedInPercent = text.find('%') != std::string::npos,
                                .title = excerpt(text.substr(0, colon))};
                const Spot spot{row.number, own.empty() ? place : column};
                const std::optional<AmountReader::Factor> factor = amounts.factor(figure, spot, {});
                for (std::size_t i = 0; i < rows.size(); ++i)
                    factors.add(factor, spot);
                return factors;
            }
        }
    }
    return std::nullopt;
}

void applyRatings(const Factors& ratings, std::vector<Adjustment>& adjustments, const Findings& findings) {
    constexpr double slowest = 0.3;
    constexpr double fastest = 3;
    for (std::size_t i = 0; i < adjustments.size(); ++i) {
        const double typed = ratings.values[i].value_or(1);
        adjustments[i].rating = typed > fastest || ratings.isTypedInPercent(i) ? typed / 100 : typed;
        if (ratings.isTime[i])
            findings.error(
                ratings.spots[i],
                "This rating has a unit of time, but a rating is a pace. Give it like 110% or 1.1.");
        else if (adjustments[i].rating < slowest || adjustments[i].rating > fastest)
            findings.error(
                ratings.spots[i],
                worded("A rating of %1 is no pace that anybody works at. Give it like 110% or 1.1.",
                       {nearestDecimal(typed).toString()}));
    }
}

/// Allowances that rise and fall with the times are amounts of time already.
bool followTheTimes(const Factors& allowances, std::span<const double> times,
                    std::span<const Adjustment> adjustments) {
    std::set<double> amounts;
    std::set<double> shares;
    for (std::size_t i = 0; i < times.size(); ++i) {
        if (const double amount = allowances.values[i].value_or(0); amount > 0 && times[i] > 0) {
            amounts.insert(amount);
            shares.insert(amount / times[i] / adjustments[i].rating);
        }
    }
    return !allowances.hasPercentSign && std::ranges::count(allowances.isShownInPercent, true) == 0 &&
           amounts.size() > 2 && *amounts.rbegin() > 1.3 * *amounts.begin() &&
           *shares.rbegin() < 1.1 * *shares.begin();
}

/// Adds the allowances that have a unit of time in their cells, and returns the others.
Factors takeTimedAllowances(Factors allowances, std::optional<double> secondsOfUnit,
                            std::vector<Adjustment>& adjustments, const Findings& findings) {
    for (std::size_t i = 0; i < adjustments.size(); ++i) {
        if (!allowances.isTime[i])
            continue;
        if (secondsOfUnit)
            adjustments[i].addedTime += allowances.values[i].value_or(0) / *secondsOfUnit;
        else
            findings.error(allowances.spots[i],
                           "This allowance has a unit of time, but the tasks' times have none. Name theirs "
                           "in the heading, as in \"Time (s)\".",
                           "Use --time-unit UNIT for the times that have none.");
        allowances.values[i].reset();
    }
    return allowances;
}

/// Among percentages, a bare 0.15 or 1.15 may still mean 15 %.
void reportFractions(const Factors& allowances, const Findings& findings) {
    for (std::size_t i = 0; i < allowances.values.size(); ++i) {
        const double typed = allowances.values[i].value_or(0);
        if (!allowances.isBare[i] || typed <= 0 || typed == 1 ||
            typed >= (allowances.isHeadedInPercent ? 1 : 2))
            continue;
        const std::string message = worded(
            allowances.hasPercentSign
                ? "The allowance %1 stands among percentages, and could mean %2 or %3. Type it with a "
                  "percent sign."
                : "The allowance %1 is read as %2, like the others in its column. If it means %3, type that.",
            {nearestDecimal(typed).toString(), percentageText(typed / 100),
             percentageText(typed > 1 ? typed - 1 : typed)});
        if (allowances.hasPercentSign)
            findings.error(allowances.spots[i], message);
        else
            findings.warn(allowances.spots[i], message);
    }
}

void applyAllowances(Factors allowances, std::optional<double> timePerUnit,
                     std::vector<Adjustment>& adjustments, const Findings& findings) {
    double most = 0;
    for (const std::optional<double>& value : allowances.values)
        most = std::max(most, value.value_or(most));
    const bool inPercent =
        allowances.hasPercentSign || most > 2 || (allowances.isHeadedInPercent && most >= 1);
    if (inPercent && !timePerUnit) {
        reportFractions(allowances, findings);
        for (std::size_t i = 0; i < adjustments.size(); ++i)
            if (allowances.isShownInPercent[i])
                allowances.values[i] = allowances.values[i].value_or(0) * 100;
    }
    double least = Decimal::largestWhole;
    for (const std::optional<double>& value : allowances.values)
        least = std::min(least, value.value_or(least));
    for (std::size_t i = 0; i < adjustments.size(); ++i) {
        const double typed = allowances.values[i].value_or(0);
        double share = inPercent ? typed / 100 : typed;
        // 115 % and 1.15 include the time itself.
        share -= allowances.values[i] && least >= (inPercent ? 100 : 1) ? 1 : 0;
        if (timePerUnit && (allowances.isTypedInPercent(i) || allowances.isShownInPercent[i]))
            findings.error(
                allowances.spots[i],
                worded("This allowance is a percentage, but those in %1 are times. Give it as a time too.",
                       {allowances.title}));
        else if (timePerUnit)
            adjustments[i].addedTime += typed * *timePerUnit;
        else if (share >= 0 && share < 1)
            adjustments[i].allowance += share;
        else
            findings.error(allowances.spots[i],
                           worded("An allowance of %1 is no share of a time. Give it like 15%.",
                                  {nearestDecimal(typed).toString()}));
    }
}

} // namespace

Decimal nearestDecimal(double value) {
    return Decimal::fromDouble(value).value_or(Decimal(Decimal::largestWhole));
}

TimeStage stageOf(const Layout& layout) {
    const int time = layout.column(Role::Time);
    if (time < 0)
        return layout.column(Role::Reading) >= 0 && layout.column(Role::ProductTime) < 0
                   ? TimeStage::Observed
                   : TimeStage::Standard;
    const Phrase words = wordsOfHeading(layout.header.headings[time].text);
    if (words.contains(Word::StandardTime))
        return TimeStage::Standard;
    if (words.contains(Word::NormalTime))
        return TimeStage::Normal;
    return words.contains(Word::Observed) ? TimeStage::Observed : TimeStage::Standard;
}

MeanTime meanOf(std::span<const StopwatchReading> readings, const Findings& findings) {
    constexpr std::size_t mostSpeltOut = 6;
    const auto count = static_cast<double>(readings.size());
    double sum = 0;
    std::string terms;
    for (const StopwatchReading& reading : readings) {
        sum += reading.value;
        if (readings.size() <= mostSpeltOut)
            terms.append(terms.empty() ? "" : " + ").append(nearestDecimal(reading.value).toString());
    }
    if (readings.size() == 1)
        return {sum, std::nullopt, terms};
    double squares = 0;
    for (const StopwatchReading& reading : readings)
        squares += std::pow(reading.value - sum / count, 2);
    if (readings.size() > 2)
        reportOutliers(readings, findings);
    return {sum / count, std::sqrt(squares / (count - 1)),
            (terms.empty() ? nearestDecimal(sum).toString() : '(' + terms + ')') + " ÷ " +
                std::to_string(readings.size())};
}

std::string Adjustment::working() const {
    return (rating == 1 ? "" : " × " + percentageText(rating)) +
           (allowance == 0 ? "" : " × (1 + " + percentageText(allowance) + ')') +
           (addedTime == 0 ? "" : " + " + nearestDecimal(addedTime).toString());
}

std::vector<Adjustment> readAdjustments(const Layout& layout, std::span<const GridRow* const> rows,
                                        std::span<const double> times, const std::string& unit,
                                        AmountReader& amounts, const Findings& findings) {
    std::vector<Adjustment> adjustments(rows.size());
    const TimeStage stage = stageOf(layout);
    const int rating = layout.column(Role::Rating);
    if (const std::optional<Factors> ratings =
            rating >= 0                    ? factorsInColumn(layout, rating, rows, amounts, findings)
            : stage == TimeStage::Observed ? factorsOfSheet(layout, Word::Rating, rows, amounts)
                                           : std::nullopt) {
        applyRatings(*ratings, adjustments, findings);
        findings.warn(ratings->spots.front(),
                      worded("Each time is multiplied by the rating in %1.", {ratings->title}));
    }
    const auto allow = [&](const Factors& allowances, std::optional<double> timePerUnit) {
        applyAllowances(takeTimedAllowances(allowances, secondsPerUnit(unit), adjustments, findings),
                        timePerUnit, adjustments, findings);
        findings.warn(allowances.spots.front(),
                      worded("The allowance in %1 is added to each time.", {allowances.title}));
    };
    for (const int column : layout.columns(Role::Allowance)) {
        const Heading& heading = layout.header.headings[column];
        const Factors allowances = factorsInColumn(layout, column, rows, amounts, findings);
        const std::optional<double> own = secondsPerUnit(timeUnitOf(heading.unit));
        allow(allowances, own ? std::optional(*own / secondsPerUnit(unit).value_or(*own))
                          : followTheTimes(allowances, times, adjustments) ? std::optional(1.0)
                                                                           : std::nullopt);
    }
    if (layout.column(Role::Allowance) < 0 && stage != TimeStage::Standard)
        if (const std::optional<Factors> allowances = factorsOfSheet(layout, Word::Allowance, rows, amounts))
            allow(*allowances, std::nullopt);
    return adjustments;
}

} // namespace taktline::io
