#include "core/model/Decimal.h"

#include <algorithm>
#include <cmath>

namespace taktline {
namespace {

bool takeSign(std::string_view& text) {
    const bool negative = text.starts_with('-');
    if (negative || text.starts_with('+'))
        text.remove_prefix(1);
    return negative;
}

std::string_view takeDigits(std::string_view& text) {
    const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
    text.remove_prefix(digits.size());
    return digits;
}

std::optional<std::int64_t> takeExponent(std::string_view& text) {
    if (!text.starts_with('e') && !text.starts_with('E'))
        return 0;
    text.remove_prefix(1);
    const bool negative = takeSign(text);
    const std::string_view digits = takeDigits(text);
    if (digits.empty())
        return std::nullopt;
    std::int64_t exponent = 0;
    for (const char digit : digits)
        exponent = std::min(exponent * 10 + (digit - '0'), Decimal::largestWhole);
    return negative ? -exponent : exponent;
}

} // namespace

std::optional<Decimal> Decimal::fromDouble(double value) {
    if (!std::isfinite(value) || std::abs(value) > static_cast<double>(largestWhole))
        return std::nullopt;
    return fromTicks(std::llround(value * ticksPerUnit));
}

std::string Decimal::toString() const {
    const std::int64_t magnitude = std::abs(m_ticks);
    std::string text = m_ticks < 0 ? "-" : "";
    text += std::to_string(magnitude / ticksPerUnit);
    if (!isWhole()) {
        text += '.';
        text += std::to_string(ticksPerUnit + magnitude % ticksPerUnit).substr(1);
        text.erase(text.find_last_not_of('0') + 1);
    }
    return text;
}

ParsedDecimal parseDecimal(std::string_view text) {
    const bool negative = takeSign(text);
    std::string digits(takeDigits(text));
    auto tickDigits = std::ssize(digits) + Decimal::places;
    if (text.starts_with('.')) {
        text.remove_prefix(1);
        digits += takeDigits(text);
    }
    const std::optional<std::int64_t> exponent = takeExponent(text);
    if (digits.empty() || !exponent || !text.empty())
        return {};

    const std::size_t leadingZeros = digits.find_first_not_of('0');
    if (leadingZeros == std::string::npos)
        return {Decimal(), DecimalReading::Exact};
    digits.erase(0, leadingZeros);
    tickDigits += *exponent - static_cast<std::int64_t>(leadingZeros);
    if (tickDigits < 0)
        return {Decimal(), DecimalReading::Rounded};

    std::int64_t ticks = 0;
    for (std::int64_t i = 0; i < tickDigits; ++i) {
        ticks = ticks * 10 + (i < std::ssize(digits) ? digits[i] - '0' : 0);
        if (ticks > Decimal::largestWhole * Decimal::ticksPerUnit)
            return {Decimal(), DecimalReading::TooLarge};
    }
    const bool rounded = digits.find_first_not_of('0', tickDigits) != std::string::npos;
    if (rounded && digits[tickDigits] >= '5')
        ++ticks;
    return {Decimal::fromTicks(negative ? -ticks : ticks),
            rounded ? DecimalReading::Rounded : DecimalReading::Exact};
}

} // namespace taktline
