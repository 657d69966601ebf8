#pragma once

#include <array>
#include <optional>
#include <string_view>

namespace taktline {

/// The kind of work that a task is, in lean terms.
enum class Category { Unset, ValueAdding, Necessary, Waste };

/// In the order in which charts stack and list them.
inline constexpr std::array allCategories{Category::ValueAdding, Category::Necessary, Category::Waste,
                                          Category::Unset};

/// The name in files and JSON, such as `value_adding`; empty for `Unset`.
constexpr std::string_view keyOf(Category category) {
    constexpr std::array keys{"", "value_adding", "necessary", "waste"};
    return keys[static_cast<std::size_t>(category)];
}

/// The name in a table, such as "Value-adding".
constexpr std::string_view labelOf(Category category) {
    constexpr std::array labels{"Unclassified", "Value-adding", "Necessary", "Waste"};
    return labels[static_cast<std::size_t>(category)];
}

constexpr std::optional<Category> categoryWithKey(std::string_view key) {
    for (const Category category : allCategories)
        if (keyOf(category) == key)
            return category;
    return std::nullopt;
}

} // namespace taktline
