#pragma once

#include <functional>
#include <string>
#include <vector>

// Values are put together as text, because a JSON library holds numbers as doubles, which are not exact.

namespace taktline::cli {

using Json = std::string;
using Members = std::vector<std::pair<std::string_view, Json>>;

Json stringOf(std::string_view text);
Json truthOf(bool value);
/// `null` for infinity.
Json fixedOf(double value, int places);
Json objectOf(const Members& members);

template <typename Items, typename Write>
Json arrayOf(const Items& items, Write write, std::string_view gap = " ") {
    Json json = "[";
    for (const auto& item : items) {
        if (json.size() > 1)
            json.append(",").append(gap);
        else if (gap != " ")
            json += gap;
        json += std::invoke(write, item);
    }
    return json + ']';
}

} // namespace taktline::cli
