#include "app/cli/Json.h"

#include <nlohmann/json.hpp>

#include <charconv>

namespace taktline::cli {

Json stringOf(std::string_view text) {
    return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

Json truthOf(bool value) {
    return value ? "true" : "false";
}

Json fixedOf(double value, int places) {
    std::array<char, 400> digits{};
    const auto end =
        std::to_chars(digits.data(), digits.data() + digits.size(), value, std::chars_format::fixed, places);
    return std::isfinite(value) ? Json(digits.data(), end.ptr) : "null";
}

Json objectOf(const Members& members) {
    Json json = "{";
    for (const auto& [key, value] : members)
        json.append(json.size() > 1 ? ", " : "").append(stringOf(key)).append(": ").append(value);
    return json + '}';
}

} // namespace taktline::cli
