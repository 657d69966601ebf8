#include "core/io/grid/NumberFormats.h"

#include "core/io/text/Text.h"
#include "core/model/Decimal.h"

#include <array>
#include <charconv>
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

std::string clockText(Decimal seconds) {
    const std::int64_t minutes = seconds.wholePart() / 60;
    const Decimal rest = seconds - Decimal(minutes * 60);
    return std::to_string(minutes / 60) + (minutes % 60 < 10 ? ":0" : ":") + std::to_string(minutes % 60) +
           (rest < Decimal(10) ? ":0" : ":") + rest.toString();
}

} // namespace

void NumberFormats::define(int format, std::string_view code) {
    const std::string letters = lettersOf(lowerCase(code));
    const auto has = [&](const char* any) { return letters.find_first_of(any) != std::string::npos; };
    const bool isNumber = has("#?") || (has("0") && letters.find("s.0") == std::string::npos &&
                                        letters.find("s,0") == std::string::npos);
    if (isNumber || letters.starts_with("general") || letters.starts_with("standard"))
        m_defined[format] = NumberLook::Plain;
    else if (has("dy") || (has("m") && !has("hs[")))
        m_defined[format] = NumberLook::Date;
    else if (has("h") && has("m") && !has("s"))
        m_defined[format] = NumberLook::HoursAndMinutes;
    else
        m_defined[format] = has("hms") ? NumberLook::Clock : NumberLook::Plain;
}

NumberLook NumberFormats::lookOf(int style) const {
    if (style < 0 || style >= std::ssize(m_styles))
        return NumberLook::Plain;
    const auto defined = m_defined.find(m_styles[style]);
    return defined != m_defined.end() ? defined->second : builtInLook(m_styles[style]);
}

GridCell numberCell(double value, NumberLook look) {
    using Kind = GridCell::Kind;
    if (!std::isfinite(value))
        return {"#NUM!", Kind::Error};
    if (look == NumberLook::Clock || look == NumberLook::HoursAndMinutes) {
        const std::optional<Decimal> seconds = Decimal::fromDouble(value * 86'400);
        if (!seconds || value < 0)
            return {"#NUM!", Kind::Error};
        return {clockText(*seconds), look == NumberLook::Clock ? Kind::Text : Kind::HoursAndMinutes};
    }
    // Spreadsheets keep fifteen digits, so 0.1 + 0.2 is 0.3 again.
    std::array<char, 32> digits{};
    const auto end =
        std::to_chars(digits.data(), digits.data() + digits.size(), value, std::chars_format::general, 15);
    return {std::string(digits.data(), end.ptr), look == NumberLook::Date ? Kind::Date : Kind::Number};
}

GridCell numberCell(std::string_view text, NumberLook look) {
    text = trimmed(text);
    double value = 0;
    const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (fault != std::errc() || end != text.data() + text.size())
        return {std::string(text), GridCell::Kind::Error};
    return numberCell(value, look);
}

} // namespace taktline::io
