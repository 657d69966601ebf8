#include "core/io/grid/NumberFormats.h"

#include "core/io/text/Encoding.h"
#include "core/io/text/Text.h"
#include "core/model/Decimal.h"

#include <array>
#include <charconv>
#include <chrono>
#include <cmath>

namespace taktline::io {
namespace {

/// The format's letters, without literal text, colours and locales. `[h]` counts as its letter.
std::string lettersOf(std::string_view code) {
    std::string letters;
    for (std::size_t i = 0; i < code.size() && code[i] != ';'; ++i) {
        if (code[i] == '"' || code[i] == '[') {
            const std::size_t end = std::min(code.find(code[i] == '"' ? '"' : ']', i + 1), code.size());
            const std::string_view inside = code.substr(i + 1, end - i - 1);
            if (code[i] == '[' && inside.find_first_not_of("hms") == std::string_view::npos)
                letters.append("[").append(inside);
            i = end;
        } else if (code[i] == '\\' || code[i] == '_' || code[i] == '*') {
            ++i;
        } else {
            letters += code[i];
        }
    }
    return letters;
}

NumberLook builtInLook(int format) {
    const auto within = [&](int first, int last) { return first <= format && format <= last; };
    if (format == 18 || format == 20 || format == 32)
        return NumberLook::HoursAndMinutes;
    if (format == 19 || format == 21 || format == 33 || within(45, 47))
        return NumberLook::Clock;
    return within(14, 22) || within(27, 36) || within(50, 58) ? NumberLook::Date : NumberLook::Plain;
}

NumberLook lookOfLetters(const std::string& letters) {
    const auto has = [&](const char* any) { return letters.find_first_of(any) != std::string::npos; };
    const bool isNumber = has("#?") || (has("0") && letters.find("s.0") == std::string::npos &&
                                        letters.find("s,0") == std::string::npos);
    if (isNumber || letters.starts_with("general") || letters.starts_with("standard"))
        return NumberLook::Plain;
    if (has("dy") || (has("m") && !has("hs[")))
        return NumberLook::Date;
    if (has("h") && has("m") && !has("s"))
        return NumberLook::HoursAndMinutes;
    return has("hms") ? NumberLook::Clock : NumberLook::Plain;
}

/// Of the format's first section, unless a condition chooses among the sections.
NumberFormat plainFormatOf(std::string_view code) {
    constexpr std::size_t longestCode = 255;
    NumberFormat format;
    bool seenNumber = false;
    bool seenPoint = false;
    for (std::size_t i = 0; i < std::min(code.size(), longestCode) && code[i] != ';'; ++i) {
        std::string& literal = seenNumber ? format.after : format.before;
        if (code[i] == '"' || code[i] == '[') {
            const std::size_t end = std::min(code.find(code[i] == '"' ? '"' : ']', i + 1), code.size());
            const std::string_view inside = code.substr(i + 1, std::min(end - i - 1, longestCode));
            if (code[i] == '[' && inside.find_first_of("<>=") == 0)
                return {};
            literal += code[i] == '"' ? inside : "";
            i = end;
        } else if (code[i] == '\\' || code[i] == '_' || code[i] == '*') {
            literal += code[i] == '\\' ? code.substr(i + 1, 1) : "";
            ++i;
        } else if (lowerCase(code.substr(i, 7)) == "general") {
            seenNumber = true;
            i += 6;
        } else if (code.substr(i, 1).find_first_of("0#?.,@") == 0) {
            if (!format.after.empty())
                return {};
            seenNumber = true;
            seenPoint = seenPoint || code[i] == '.';
            format.leastDigits += code[i] == '0' && !seenPoint ? 1 : 0;
        } else {
            format.isPercentage = format.isPercentage || code[i] == '%';
            literal += code[i];
        }
    }
    return seenNumber && isUtf8(format.before) && isUtf8(format.after) ? format : NumberFormat();
}

/// Spreadsheets keep fifteen digits, so 0.1 + 0.2 is 0.3 again.
std::string digitsOf(double value) {
    std::array<char, 32> digits{};
    return {digits.data(),
            std::to_chars(digits.data(), digits.data() + digits.size(), value, std::chars_format::general, 15)
                .ptr};
}

std::string dateText(double serial) {
    using namespace std::chrono;
    constexpr double lastSerial = 2'958'465;
    if (serial < 1 || serial > lastSerial)
        return digitsOf(serial);
    const year_month_day date(sys_days(year(1899) / 12 / 30) + days(static_cast<int>(serial)));
    const auto twoDigits = [](unsigned number) {
        return (number < 10 ? "-0" : "-") + std::to_string(number);
    };
    return std::to_string(static_cast<int>(date.year())) + twoDigits(static_cast<unsigned>(date.month())) +
           twoDigits(static_cast<unsigned>(date.day()));
}

double daysInDuration(std::string_view duration) {
    double seconds = 0;
    bool inTime = false;
    const char* const end = duration.data() + duration.size();
    for (const char* at = duration.data() + 1; at != end; ++at) {
        inTime = inTime || *at == 'T';
        if (*at == 'T')
            continue;
        double amount = 0;
        at = std::from_chars(at, end, amount).ptr;
        if (at == end || (!inTime && *at != 'D' && amount != 0))
            return std::nan("");
        seconds += amount * (*at == 'D' ? 86'400 : *at == 'H' ? 3600 : *at == 'M' ? 60 : 1);
    }
    return seconds / 86'400;
}

std::string clockText(Decimal seconds) {
    const std::int64_t minutes = seconds.wholePart() / 60;
    const Decimal rest = seconds - Decimal(minutes * 60);
    return std::to_string(minutes / 60) + (minutes % 60 < 10 ? ":0" : ":") + std::to_string(minutes % 60) +
           (rest < Decimal(10) ? ":0" : ":") + rest.toString();
}

} // namespace

void NumberFormats::define(int format, std::string_view code) {
    const std::string letters = lettersOf(lowerCase(code));
    const NumberLook look = lookOfLetters(letters);
    m_defined[format] = look == NumberLook::Plain
                            ? plainFormatOf(code)
                            : NumberFormat{look, letters.find('[') == std::string::npos};
}

NumberFormat NumberFormats::formatOf(int style) const {
    constexpr int elapsedClock = 46;
    if (style < 0 || style >= std::ssize(m_styles))
        return {};
    const int format = m_styles[style];
    if (const auto defined = m_defined.find(format); defined != m_defined.end())
        return defined->second;
    if (format == 9 || format == 10)
        return {.after = "%", .isPercentage = true};
    return {builtInLook(format), format != elapsedClock};
}

GridCell numberCell(double value, NumberLook look) {
    return formattedCell(value, {look});
}

GridCell numberCell(std::string_view text, NumberLook look) {
    return formattedCell(text, {look});
}

GridCell formattedCell(double value, const NumberFormat& format) {
    using Kind = GridCell::Kind;
    if (!std::isfinite(value))
        return {"#NUM!", Kind::Error};
    if (format.look == NumberLook::Clock || format.look == NumberLook::HoursAndMinutes) {
        const bool hidesDays = format.wrapsDays && value >= 1;
        // Beside a date, a double keeps no more than milliseconds.
        const std::optional<Decimal> seconds = Decimal::fromDouble(
            hidesDays ? std::round((value - std::floor(value)) * 86'400'000) / 1000 : value * 86'400);
        if (!seconds || value < 0)
            return {"#NUM!", Kind::Error};
        return {.text = clockText(*seconds),
                .kind = format.look == NumberLook::Clock ? Kind::Text : Kind::HoursAndMinutes,
                .hidesDays = hidesDays};
    }
    GridCell cell{digitsOf(value), format.look == NumberLook::Date ? Kind::Date : Kind::Number};
    if (cell.kind == Kind::Date) {
        cell.dressed = std::make_shared<const std::string>(dateText(value));
    } else if (format.leastDigits > 1 || !withoutBlanks(format.before).empty() ||
               !withoutBlanks(format.after).empty()) {
        std::string digits = format.isPercentage ? digitsOf(value * 100) : cell.text;
        if (isDigits(digits) && std::ssize(digits) < format.leastDigits)
            digits.insert(0, format.leastDigits - digits.size(), '0');
        cell.dressed =
            std::make_shared<const std::string>(withoutBlanks(format.before + digits + format.after));
    }
    return cell;
}

GridCell formattedCell(std::string_view text, const NumberFormat& format) {
    text = trimmed(text);
    double value = 0;
    const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (fault != std::errc() || end != text.data() + text.size())
        return {std::string(text), GridCell::Kind::Error};
    return formattedCell(value, format);
}

double daysIn(std::string_view text) {
    if (text.starts_with('P'))
        return daysInDuration(text);
    text = text.substr(text.find('T') + 1);
    const std::vector<std::string_view> parts = split(text.substr(0, text.find_first_of("Z+")), ':');
    double seconds = 0;
    for (const std::string_view part : parts) {
        const ParsedDecimal amount = parseDecimal(part);
        if (!amount.ok() || parts.size() < 2 || parts.size() > 3)
            return std::nan("");
        seconds = seconds * 60 + amount.value.toDouble();
    }
    return seconds * (parts.size() == 2 ? 60 : 1) / 86'400;
}

} // namespace taktline::io
