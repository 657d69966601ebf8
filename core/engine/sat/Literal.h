#pragma once

#include <compare>
#include <cstdint>

namespace taktline::engine::sat {

/// A Boolean variable or its negation. Variable 0 is always true.
struct Literal {
    int code = 0;

    static constexpr Literal of(int variable, bool value) { return {2 * variable + (value ? 0 : 1)}; }
    constexpr int variable() const { return code >> 1; }
    constexpr bool isPositive() const { return (code & 1) == 0; }
    constexpr Literal operator~() const { return {code ^ 1}; }
    auto operator<=>(const Literal&) const = default;
};

inline constexpr Literal always = Literal::of(0, true);
inline constexpr Literal never = ~always;

/// Adds its weight to a sum while its literal holds.
struct Term {
    Literal literal;
    std::int64_t weight = 0;
};

} // namespace taktline::engine::sat
