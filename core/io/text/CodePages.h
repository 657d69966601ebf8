#pragma once

#include <optional>
#include <string>
#include <vector>

namespace taktline::io {

/// The bytes as UTF-8; nothing if they are not text in this encoding, or there is no such encoding.
std::optional<std::string> decodedFrom(const std::string& encoding, std::string_view bytes);

/// The code pages in which spreadsheets save text, the likeliest for these bytes first.
std::vector<std::string> likelyCodePages(std::string_view bytes);

} // namespace taktline::io
