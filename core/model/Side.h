#pragma once

#include <array>
#include <optional>
#include <string_view>

namespace taktline {

/// From where a task can be done on a two-sided line.
enum class Side { Either, Left, Right };

inline constexpr std::array allSides{Side::Either, Side::Left, Side::Right};

/// The name in files and JSON.
constexpr std::string_view keyOf(Side side) {
    constexpr std::array keys{"either", "left", "right"};
    return keys[static_cast<std::size_t>(side)];
}

/// The name in a table.
constexpr std::string_view labelOf(Side side) {
    constexpr std::array labels{"Either", "Left", "Right"};
    return labels[static_cast<std::size_t>(side)];
}

constexpr std::optional<Side> sideWithKey(std::string_view key) {
    for (const Side side : allSides)
        if (keyOf(side) == key)
            return side;
    return std::nullopt;
}

} // namespace taktline
