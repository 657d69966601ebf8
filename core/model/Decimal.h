#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace taktline {

/// An exact decimal of four places, so that 0.1 + 0.2 fits a takt of 0.3.
class Decimal {
public:
    static constexpr int places = 4;
    static constexpr std::int64_t ticksPerUnit = 10'000;
    /// The largest magnitude that is read from text.
    static constexpr std::int64_t largestWhole = 1'000'000'000'000;

    constexpr Decimal() = default;
    constexpr explicit Decimal(std::int64_t whole) : m_ticks(whole * ticksPerUnit) {}

    static constexpr Decimal fromTicks(std::int64_t ticks) {
        Decimal value;
        value.m_ticks = ticks;
        return value;
    }
    /// The nearest decimal; nothing if `value` is not finite or beyond `largestWhole`.
    static std::optional<Decimal> fromDouble(double value);

    constexpr std::int64_t ticks() const { return m_ticks; }
    constexpr bool isWhole() const { return m_ticks % ticksPerUnit == 0; }
    constexpr std::int64_t wholePart() const { return m_ticks / ticksPerUnit; }
    constexpr double toDouble() const { return static_cast<double>(m_ticks) / ticksPerUnit; }
    /// The shortest exact spelling, with a point whatever the locale.
    std::string toString() const;

    constexpr Decimal& operator+=(Decimal other) { return *this = *this + other; }
    constexpr Decimal& operator-=(Decimal other) { return *this = *this - other; }
    friend constexpr Decimal operator+(Decimal a, Decimal b) { return fromTicks(a.m_ticks + b.m_ticks); }
    friend constexpr Decimal operator-(Decimal a, Decimal b) { return fromTicks(a.m_ticks - b.m_ticks); }
    friend constexpr Decimal operator*(Decimal a, std::int64_t n) { return fromTicks(a.m_ticks * n); }
    friend constexpr auto operator<=>(Decimal, Decimal) = default;

private:
    std::int64_t m_ticks = 0;
};

enum class DecimalReading { Exact, Rounded, NotANumber, TooLarge };

struct ParsedDecimal {
    Decimal value;
    DecimalReading reading = DecimalReading::NotANumber;

    bool ok() const { return reading == DecimalReading::Exact || reading == DecimalReading::Rounded; }
};

/// Reads `12`, `-0.5`, `.19` or `1e3`, rounding half away from zero. No blanks, commas or units.
ParsedDecimal parseDecimal(std::string_view text);

} // namespace taktline
