#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace taktline::io::yaml {

/// A YAML value with its scalars as they were typed, and its aliases and merges resolved.
struct Node {
    enum class Kind { Scalar, List, Map };

    Kind kind = Kind::Scalar;
    std::string text;
    /// A scalar without quotes, which other programs may take for a number, a truth value or nothing.
    bool plain = true;
    /// Counted from 1; 0 for a node that was not read.
    int line = 0;
    /// A list's items or a map's values.
    std::vector<Node> items;
    /// This node's key in its map, and the key's line.
    std::string key;
    int keyLine = 0;

    bool isScalar() const { return kind == Kind::Scalar; }
    bool isList() const { return kind == Kind::List; }
    bool isMap() const { return kind == Kind::Map; }
    /// Nothing was typed.
    bool isBlank() const { return isScalar() && plain && text.empty(); }
    bool isNull() const {
        return isScalar() && plain &&
               (text.empty() || text == "~" || text == "null" || text == "Null" || text == "NULL");
    }

    /// Adds an entry to a map.
    Node& add(std::string_view name, Node value) {
        value.key = name;
        return items.emplace_back(std::move(value));
    }
};

} // namespace taktline::io::yaml
