#include "core/io/table/Amounts.h"

#include "core/io/text/Text.h"
#include "core/model/KeyFigures.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <set>
#include <utility>

namespace taktline::io {
namespace {

using Kind = GridCell::Kind;

constexpr auto decimalFlags = "Use --decimal point or --decimal comma.";

bool isDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

bool startsNumber(std::string_view text) {
    const std::size_t digit = text.find_first_not_of("+-.,");
    return digit <= 2 && isDigit(text[digit]);
}

/// Takes the number off the text, without the blanks and apostrophes that group its thousands.
std::string takeDigits(std::string_view& text) {
    std::string digits(text.substr(0, 1));
    std::size_t at = 1;
    for (; at < text.size(); ++at) {
        const std::string_view next = text.substr(at + 1);
        const bool groups = (text[at] == ' ' || text[at] == '\'') && next.size() >= 3 &&
                            isDigits(next.substr(0, 3)) && (next.size() == 3 || !isDigit(next[3]));
        const bool exponent = ((text[at] == 'e' || text[at] == 'E') && startsNumber(next)) ||
                              ((text[at] == '+' || text[at] == '-') && lowerCase(digits).ends_with('e'));
        if (isDigit(text[at]) || text[at] == '.' || text[at] == ',' || exponent)
            digits += text[at];
        else if (!groups)
            break;
    }
    text = trimmed(text.substr(std::min(at, text.size())));
    return digits;
}

/// Whether every such mark is followed by three digits, and the first stands after one to three.
bool couldGroup(std::string_view digits, char mark) {
    digits = digits.substr(std::min(digits.find_first_not_of("+-"), digits.size()));
    const std::vector<std::string_view> groups =
        split(digits.substr(0, digits.find(mark == ',' ? '.' : ',')), mark);
    return groups.size() > 1 && isDigits(groups[0]) && groups[0].size() <= 3 && groups[0][0] != '0' &&
           std::all_of(groups.begin() + 1, groups.end(),
                       [](std::string_view group) { return group.size() == 3 && isDigits(group); });
}

/// The decimal mark that the number shows by itself, if it does.
std::optional<char> ownMark(std::string_view digits) {
    const std::size_t last = digits.find_last_of(".,");
    if (last == std::string_view::npos)
        return std::nullopt;
    const char mark = digits[last];
    const char other = mark == ',' ? '.' : ',';
    if (digits.find(other) != std::string_view::npos || !couldGroup(digits, mark))
        return mark;
    return std::ranges::count(digits, mark) > 1 ? std::optional(other) : std::nullopt;
}

/// What the format of a number puts after it.
std::string unitShownIn(const GridCell& cell) {
    return cell.dressed
               ? std::string(withoutBlanks(
                     std::string_view(*cell.dressed).substr(cell.dressed->find_last_of("0123456789") + 1)))
               : "";
}

/// Whether it stores 0.15 and shows `15%`. A format may also just append the sign to 15.
bool showsFractionInPercent(const GridCell& cell) {
    return unitShownIn(cell) == "%" && roughNumber({*cell.dressed}) != roughNumber({cell.text});
}

/// Whether it has a sign of a range, a sum, a rate or a doubt.
bool qualifiesNumber(std::string_view text) {
    const auto has = [&](std::string_view mark) { return text.find(mark) != std::string_view::npos; };
    return std::ranges::any_of(std::array{"+", "-", "/", "?", "~", "–", "—", "−", "±"}, has);
}

/// A project planner's working day, which has no fixed length.
constexpr auto dayUnit = "d";

} // namespace

std::optional<double> roughNumber(const GridCell& cell) {
    if (!looksLikeAmount(cell) || cell.kind == Kind::Date)
        return std::nullopt;
    const std::string text = plainWidth(std::string_view(cell.text).substr(0, 40));
    double number = 0;
    std::string unit = unitShownIn(cell);
    for (std::string_view part : split(text, ':')) {
        std::string digits = takeDigits(part);
        if (ownMark(digits).value_or(',') == ',' && digits.find(',') != std::string::npos) {
            std::erase(digits, '.');
            std::ranges::replace(digits, ',', '.');
        }
        std::erase(digits, ',');
        number = number * 60 + parseDecimal(digits).value.toDouble();
        unit = part.empty() ? unit : part;
    }
    return unit.empty() ? number : number * secondsPerUnit(timeUnitOf(unit)).value_or(1);
}

bool holdsZero(const GridCell& cell) {
    return roughNumber(cell) == 0.0 && (cell.kind == Kind::Number || plainWidth(cell.text).find_first_of(
                                                                         "123456789") == std::string::npos);
}

bool looksLikeAmount(const GridCell& cell) {
    return cell.kind != Kind::Error && startsNumber(plainWidth(std::string_view(cell.text).substr(0, 12)));
}

void AmountReader::learn(Rows rows, int column) {
    for (const GridRow* row : rows) {
        const GridCell& cell = (*row)[column];
        if (cell.kind != Kind::Text || !looksLikeAmount(cell))
            continue;
        const std::string text = plainWidth(cell.text);
        std::string_view rest = text;
        const std::optional<char> mark = ownMark(takeDigits(rest));
        m_sawDecimalPoint = m_sawDecimalPoint || mark == '.';
        m_sawDecimalComma = m_sawDecimalComma || mark == ',';
    }
}

/// For a number such as 1,250, which may be either.
std::optional<char> AmountReader::markFor(char only, const std::string& digits, Spot spot) const {
    if (m_given)
        return m_given;
    const char separator = m_findings.grid().separator;
    const bool pointIsUsual = only == '.' && !m_sawDecimalComma && separator != ';';
    if (m_sawDecimalPoint == m_sawDecimalComma && !pointIsUsual) {
        m_findings.error(spot,
                         "The number " + digits + " could have three decimal places, or be in the thousands.",
                         decimalFlags);
        return std::nullopt;
    }
    const char mark = m_sawDecimalComma ? ',' : '.';
    if (mark != only)
        warnOnce(m_warnedOfMark, spot,
                 digits + " is read as a number in the thousands, like others of its form.", decimalFlags);
    else if (!m_sawDecimalPoint && !m_sawDecimalComma && separator != ',')
        warnOnce(m_warnedOfMark, spot, "The point in " + digits + " is read as a decimal point.",
                 decimalFlags);
    return mark;
}

std::optional<double> AmountReader::number(std::string digits, Spot spot) const {
    const std::string typed = digits;
    if (const std::size_t last = digits.find_last_of(".,"); last != std::string::npos) {
        std::optional<char> mark = ownMark(digits);
        if (!mark && !(mark = markFor(digits[last], digits, spot)))
            return std::nullopt;
        if (const char group = mark == ',' ? '.' : ','; couldGroup(digits, group))
            std::erase(digits, group);
        if (mark == ',' && digits.find('.') == std::string::npos)
            std::ranges::replace(digits, ',', '.');
    }
    double value = 0;
    const char* const end = digits.data() + digits.size();
    const auto [stop, fault] = std::from_chars(digits.data() + (digits[0] == '+' ? 1 : 0), end, value);
    if (fault == std::errc() && stop == end)
        return value;
    m_findings.error(spot, excerpt(typed) + " is not a number.");
    return std::nullopt;
}

std::vector<AmountReader::Term> AmountReader::terms(const GridCell& cell, Spot spot,
                                                    const std::string& noun) const {
    const auto refuse = [&](const std::string& cause) {
        m_findings.error(spot, "The " + noun + cause);
        return std::vector<Term>();
    };
    if (cell.kind == Kind::Date)
        return refuse(" has been turned into a date. Format the cell as a number, and type it again.");
    if (cell.kind == Kind::Error)
        return refuse(" is " + printable(cell.text) +
                      ". Let a spreadsheet program work it out, and save again.");
    if (cell.merged)
        return refuse(" is in a cell that several rows share. Give each row its own.");
    if (cell.kind == Kind::Number) {
        double value = 0;
        std::from_chars(cell.text.data(), cell.text.data() + cell.text.size(), value);
        return {{value, ""}};
    }
    std::string text = plainWidth(cell.text);
    // A project planner marks an estimate so: "2 mins?".
    if (text.size() > 2 && text.ends_with('?') &&
        text.find_last_of("0123456789 ?", text.size() - 2) != text.size() - 2)
        text.pop_back();
    std::vector<Term> found;
    for (std::string_view rest = text; !rest.empty();) {
        if (!startsNumber(rest) || (!found.empty() && timeUnitOf(found.back().unit).empty()))
            return refuse(", " + excerpt(cell.text) + ", is not a number.");
        const std::optional<double> value = number(takeDigits(rest), spot);
        if (!value)
            return {};
        const std::size_t unitEnd =
            rest == "m2" ? 2 : std::min(rest.find_first_of("0123456789"), rest.size());
        const std::string_view unit = trimmed(rest.substr(0, unitEnd));
        if (qualifiesNumber(unit) || unit.find_first_of(":,") != std::string_view::npos)
            return refuse(", " + excerpt(cell.text) + ", is not a number.");
        found.push_back({*value, std::string(unit)});
        rest.remove_prefix(unitEnd);
    }
    return found;
}

std::optional<AmountReader::Term> AmountReader::clockTime(const std::string& text, Spot spot,
                                                          const Heading& heading) const {
    const std::vector<std::string_view> parts = split(text, ':');
    double seconds = 0;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        std::string part(trimmed(parts[i]));
        std::ranges::replace(part, ',', '.');
        double value = -1;
        const bool whole =
            std::from_chars(part.data(), part.data() + part.size(), value).ptr == part.data() + part.size();
        if (parts.size() > 3 || !whole || !(i + 1 < parts.size() ? isDigits(part) : startsNumber(part)) ||
            value < 0 || (i > 0 && value >= 60)) {
            m_findings.error(spot,
                             "The time, " + excerpt(text) + ", is not a clock time such as 1:30 or 0:01:30.");
            return std::nullopt;
        }
        seconds = seconds * 60 + value;
    }
    const std::string hint = folded(heading.text);
    const auto says = [&](const char* format) { return hint.find(format) != std::string::npos; };
    if (parts.size() == 2 && !says("m:s") && !says("min:s")) {
        if (says("h:m") || heading.unit == "h")
            return Term{seconds * 60, "s"};
        warnOnce(m_warnedOfClock, spot, "Times such as " + text + " are read as minutes and seconds.");
    }
    return Term{seconds, "s"};
}

std::optional<AmountReader::Term> AmountReader::time(const GridCell& cell, Spot spot,
                                                     const Heading& heading) const {
    if (cell.kind == Kind::HoursAndMinutes)
        warnOnce(m_warnedOfClock, spot,
                 "The sheet holds this time as hours and minutes, " + cell.text +
                     ", and so it is read. For minutes and seconds, type it like 0:01:30.");
    if (cell.hidesDays)
        warnOnce(m_warnedOfDays, spot,
                 worded("This cell also holds whole days that its format hides. Such times are read as they "
                        "are shown, this one as %1.",
                        {cell.text}));
    if (cell.kind == Kind::Number && !cell.merged) {
        Term term = terms(cell, spot, "time").front();
        term.unit = cell.dressed ? timeUnitOf(unitShownIn(cell)) : "";
        return term;
    }
    const std::string text = plainWidth(cell.text);
    if (text.find(':') != std::string::npos && cell.kind != Kind::Date && cell.kind != Kind::Error &&
        !cell.merged)
        return clockTime(text, spot, heading);
    std::vector<Term> parts = terms(cell, spot, "time");
    double seconds = 0;
    for (Term& part : parts) {
        const std::string unit =
            parts.size() == 1 && means(part.unit, Word::Days) ? dayUnit : timeUnitOf(part.unit);
        if (unit.empty() && (!part.unit.empty() || parts.size() > 1)) {
            m_findings.error(spot,
                             "The time, " + excerpt(cell.text) + ", is not a number with a unit of time.");
            return std::nullopt;
        }
        part.unit = unit;
        seconds += part.value * secondsPerUnit(unit).value_or(0);
    }
    if (parts.empty())
        return std::nullopt;
    return parts.size() == 1 ? parts.front() : Term{seconds, "s"};
}

std::string AmountReader::unitIn(const GridRow& row, int column) const {
    const std::string& text = row[column].text;
    if (text.empty() || meansNothing(text))
        return {};
    std::string unit = timeUnitOf(text);
    if (unit.empty())
        m_findings.error({row.number, column}, excerpt(text) + " is not a unit of time, such as s or min.");
    return unit;
}

std::string AmountReader::unitIn(const Heading& heading, Spot spot) const {
    std::string unit = heading.hasTimeUnit ? timeUnitOf(heading.unit) : "";
    if (!heading.otherUnit.empty())
        m_findings.error(spot, "This heading gives the unit " + unit + ", and the cell below it " +
                                   heading.otherUnit + ". Keep the right one.");
    if (heading.factor.empty())
        return unit;
    m_findings.warn(spot, "With " + excerpt(heading.factor) + " in this heading, the times are not in " +
                              unit + ". They are read as they stand, without a unit.");
    return {};
}

AmountReader::Amounts AmountReader::times(Rows rows, std::span<const int> columns, const Header& header,
                                          int unitColumn) const {
    std::vector<std::string> rowUnits;
    for (const GridRow* row : rows)
        rowUnits.push_back(unitIn(*row, unitColumn));
    std::vector<std::vector<std::optional<Term>>> read;
    std::set<std::string> units;
    std::optional<Spot> bare;
    for (const int column : columns) {
        Heading heading = header.headings[column];
        // An X10 that tells this column from the others is a product's name.
        if (heading.factor.starts_with('X') && std::ranges::any_of(columns, [&](int other) {
                return header.headings[other].factor != heading.factor;
            }))
            heading.factor.clear();
        const std::string headingUnit = unitIn(heading, {header.row, column});
        read.emplace_back();
        for (const GridRow* row : rows) {
            const Spot spot{row->number, column};
            const std::string& rowUnit = rowUnits[read.back().size()];
            std::optional<Term>& term = read.back().emplace_back();
            if (m_passedOver.contains(spot) ||
                ((*row)[column].kind == Kind::Text && meansNothing((*row)[column].text)))
                continue;
            term = time((*row)[column], spot, heading).value_or(Term());
            if (term->unit.empty())
                term->unit = rowUnit.empty() ? headingUnit : rowUnit;
            if (!term->unit.empty())
                units.insert(term->unit);
            else if (!bare && term->value != 0)
                bare = spot;
        }
    }
    if (bare && !units.empty())
        m_findings.error(*bare,
                         "This time has no unit, but others have. Give it one, or name the unit in the "
                         "heading, as in \"Time (s)\".",
                         "Use --time-unit UNIT for the times that have none.");
    if (units.size() > 1 && units.contains(dayUnit))
        m_findings.error({0, columns.front()}, "Some times are in days and others are not, and a working day "
                                               "has no fixed length. Give all of them in one unit.");
    Amounts amounts{{}, units.size() == 1 ? *units.begin() : units.empty() ? "" : "s"};
    for (std::size_t i = 0; i < columns.size(); ++i) {
        amounts.values.emplace_back(rows.size());
        for (std::size_t row = 0; row < rows.size(); ++row)
            if (const std::optional<Term>& term = read[i][row])
                amounts.values[i][row] =
                    rounded(term->value * (units.size() > 1 ? secondsPerUnit(term->unit).value_or(1) : 1),
                            {rows[row]->number, columns[i]});
    }
    return amounts;
}

AmountReader::Amounts AmountReader::others(Rows rows, int column, std::string unit,
                                           const std::string& noun) const {
    Amounts amounts{{std::vector<std::optional<Decimal>>(rows.size())}, std::move(unit)};
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const GridCell& cell = (*rows[i])[column];
        const Spot spot{rows[i]->number, column};
        if (cell.kind == Kind::Text && meansNothing(cell.text))
            continue;
        const std::vector<Term> parts = terms(cell, spot, noun);
        const Term term = parts.empty() ? Term() : parts.front();
        if (amounts.unit.empty())
            amounts.unit = term.unit;
        if (parts.size() > 1 || (!term.unit.empty() && folded(term.unit) != folded(amounts.unit)))
            m_findings.error(spot, "The " + noun + ", " + excerpt(cell.text) + ", is not a number in " +
                                       printable(amounts.unit) + " like the others.");
        amounts.values[0][i] = rounded(term.value, spot);
    }
    return amounts;
}

std::optional<AmountReader::Factor> AmountReader::factor(GridCell cell, Spot spot,
                                                         const Heading& heading) const {
    if (meansNothing(cell.text))
        return std::nullopt;
    // Unlike a task's time, it holds for each of the rows that share its cell.
    cell.merged = false;
    if (looksLikeAmount(cell) && cell.kind != Kind::Date) {
        const std::string text = plainWidth(cell.text);
        std::string_view rest = text;
        const std::string digits = takeDigits(rest);
        const std::string unit = cell.kind == Kind::Number
                                     ? unitShownIn(cell)
                                     : std::string(rest.substr(0, rest.find_first_of("0123456789")));
        if ((unit == ":" || !timeUnitOf(unit).empty()) && !qualifiesNumber(rest)) {
            const std::optional<Term> term = time(cell, spot, heading);
            if (!term)
                return std::nullopt;
            return Factor{.value = term->value * secondsPerUnit(term->unit).value_or(1), .isTime = true};
        }
        if (cell.kind == Kind::Number)
            return Factor{.value = terms(cell, spot, "factor").front().value,
                          .isShownInPercent = showsFractionInPercent(cell)};
        if (rest.empty() || rest == "%") {
            const std::optional<double> value = number(digits, spot);
            if (!value)
                return std::nullopt;
            return Factor{.value = *value, .hasPercentSign = !rest.empty()};
        }
    }
    m_findings.error(spot, worded("%1 is no rating or allowance. Type one percentage and nothing else, such "
                                  "as 110% for a rating or 15% for an allowance.",
                                  {excerpt(cell.shown())}));
    return std::nullopt;
}

std::optional<AmountReader::Share> AmountReader::share(const GridCell& cell, Spot spot) const {
    if (cell.kind == Kind::Text && meansNothing(cell.text))
        return std::nullopt;
    if (cell.kind == Kind::Number) {
        double value = 0;
        std::from_chars(cell.text.data(), cell.text.data() + cell.text.size(), value);
        return Share{rounded(showsFractionInPercent(cell) ? value * 100 : value, spot),
                     unitShownIn(cell) == "%" ? "%" : ""};
    }
    if (cell.kind == Kind::Text && looksLikeAmount(cell)) {
        const std::string text = plainWidth(cell.text);
        std::string_view unit = text;
        const std::string digits = takeDigits(unit);
        if (!qualifiesNumber(unit) && std::ranges::none_of(unit, isDigit)) {
            const std::optional<double> value = number(digits, spot);
            if (!value)
                return std::nullopt;
            return Share{rounded(*value, spot), folded(unit)};
        }
    }
    m_findings.error(
        spot, worded("%1 is no share of demand. Type one number and nothing else, such as 60% or 1200.",
                     {excerpt(cell.shown())}));
    return std::nullopt;
}

Decimal AmountReader::rounded(double value, Spot spot) const {
    const std::optional<Decimal> exact = Decimal::fromDouble(value);
    if (!exact)
        m_findings.error(spot,
                         "The number is beyond the limit of " + std::to_string(Decimal::largestWhole) + '.');
    else if (std::abs(exact->toDouble() - value) > 1e-12 * std::abs(value))
        warnOnce(m_warnedOfRounding, spot,
                 "Numbers with more than four decimal places are rounded, this one to " + exact->toString() +
                     '.');
    return exact.value_or(Decimal());
}

void AmountReader::warnOnce(bool& warned, Spot spot, const std::string& message,
                            const std::string& flags) const {
    if (!std::exchange(warned, true))
        m_findings.warn(spot, message, flags);
}

/// A typed 60% counts 60, and one that a workbook only shows so counts 0.6.
void ShareScale::check(const GridCell& cell, Decimal value, Spot spot, const Findings& findings) {
    const auto isMixed = [&] {
        return (m_typedPercent && (m_storedPercent || m_fraction)) || (m_storedPercent && m_count);
    };
    if (value == Decimal() || isMixed())
        return;
    if (cell.kind == Kind::Number && showsFractionInPercent(cell))
        m_storedPercent = true;
    else if (trimmed(plainWidth(cell.shown())).ends_with('%'))
        m_typedPercent = true;
    else
        (value < Decimal(1) ? m_fraction : m_count) = true;
    if (isMixed())
        findings.error(
            spot,
            worded("The share %1 is not in the unit of the others. Write all alike, such as 60% and 40%.",
                   {excerpt(cell.shown())}));
}

} // namespace taktline::io
