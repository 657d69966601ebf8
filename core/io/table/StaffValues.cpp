#include "core/io/table/StaffValues.h"

#include "core/io/table/Vocabulary.h"
#include "core/io/text/Text.h"

namespace taktline::io {
namespace {

bool isAmong(std::string_view text, std::initializer_list<std::string_view> texts) {
    return std::ranges::count(texts, text) > 0;
}

double medianOf(std::vector<double> numbers) {
    std::ranges::sort(numbers);
    return numbers.empty() ? 0 : numbers[numbers.size() / 2];
}

std::vector<StaffValues> likelyNumbers(std::span<const StaffCell> cells) {
    std::vector<double> numbers;
    std::vector<double> againstStandard;
    bool areWhole = true;
    bool areOfTasks = true;
    for (const StaffCell& cell : cells) {
        if (cell.kind != StaffCell::Kind::Number || cell.number == Decimal())
            continue;
        numbers.push_back(cell.number.toDouble());
        areWhole = areWhole && cell.number.isWhole();
        areOfTasks = areOfTasks && cell.standard;
        if (cell.standard > Decimal())
            againstStandard.push_back(numbers.back() / cell.standard->toDouble());
    }
    const double highest = numbers.empty() ? 0 : std::ranges::max(numbers);
    if (areWhole && highest <= 1)
        return {StaffValues::Ticks};
    std::vector<StaffValues> likely;
    if (areWhole && highest <= 10)
        likely.push_back(StaffValues::Levels);
    if (!areWhole && highest <= 2)
        likely.push_back(StaffValues::Factors);
    if (medianOf(numbers) >= 40 && highest <= 200)
        likely.push_back(StaffValues::Percentages);
    if (const double ratio = medianOf(againstStandard); areOfTasks && ratio >= 0.5 && ratio <= 2.2)
        likely.push_back(StaffValues::Times);
    return likely;
}

} // namespace

std::string_view keyOf(StaffValues values) {
    constexpr std::array keys{"percent", "factors", "times", "ticks", "levels"};
    return keys[static_cast<std::size_t>(values)];
}

StaffCell::StaffCell(const GridCell& cell, const std::string& timeUnit) : level(folded(cell.text)) {
    std::string digits = plainWidth(cell.text);
    const bool isPercentage = digits.ends_with('%');
    if (isPercentage || (!timeUnit.empty() && digits.ends_with(timeUnit)))
        digits = trimmed(digits.substr(0, digits.size() - (isPercentage ? 1 : timeUnit.size())));
    // "1,250" may be either of two numbers.
    const std::size_t comma = digits.find(',');
    const bool isDoubtful =
        comma != std::string::npos && digits.size() == comma + 4 && !digits.starts_with('0');
    std::ranges::replace(digits, ',', '.');
    const ParsedDecimal parsed = parseDecimal(digits);
    if ((cell.kind != GridCell::Kind::Text && cell.kind != GridCell::Kind::Number) ||
        (parsed.ok() && (isDoubtful || parsed.value < Decimal()))) {
        kind = Kind::Unreadable;
    } else if (parsed.ok()) {
        kind = isPercentage ? Kind::Percentage : Kind::Number;
        number = parsed.value;
        level = number.toString() + (isPercentage ? "%" : "");
    } else if (isAmong(cell.text, {"✓", "✔", "☑", "√", "✅"}) || means(cell.text, Word::Yes)) {
        kind = Kind::Tick;
    } else if (isAmong(level, {"", "-", "–", "—", "n/a", "inf", "∞", "☐"}) || means(cell.text, Word::No) ||
               (level.size() > 1 && means(cell.text, Word::None))) {
        kind = Kind::Blank;
    }
}

std::vector<StaffValues> likelyValues(std::span<const StaffCell> cells) {
    using Kind = StaffCell::Kind;
    const auto count = [&](Kind kind) { return std::ranges::count(cells, kind, &StaffCell::kind); };
    const auto numbers = count(Kind::Number) + count(Kind::Percentage);
    // A stray word among numbers is then refused where it stands.
    if (count(Kind::Word) + count(Kind::Tick) > numbers)
        return {count(Kind::Word) > 0 ? StaffValues::Levels : StaffValues::Ticks};
    return count(Kind::Percentage) > 0 ? std::vector{StaffValues::Percentages} : likelyNumbers(cells);
}

} // namespace taktline::io
