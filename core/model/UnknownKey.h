#pragma once

#include <string>
#include <vector>

namespace taktline {

/// A key of the project file that this version does not know. It stays with its item, so a save keeps it.
struct UnknownKey {
    /// The item's inner mapping that holds it, such as `limits`; empty for the item itself.
    std::string within;
    std::string key;
    /// The value as one line of YAML.
    std::string value;

    bool operator==(const UnknownKey&) const = default;
};

using UnknownKeys = std::vector<UnknownKey>;

} // namespace taktline
