#pragma once

#include <optional>
#include <string>
#include <string_view>

// yaml-cpp refuses two things that YAML and JSON allow: a question mark within plain text in brackets, and a
// character that is escaped as a surrogate pair. Unicode's noncharacters stand in for them while it parses.
namespace taktline::io::yaml {

/// Nothing if there is no need, or if the text has those noncharacters itself. No line changes its number.
std::optional<std::string> masked(std::string_view source);

/// A value that was read from masked text, as it was meant. Nothing if it has half a pair.
std::optional<std::string> unmasked(std::string_view value);

} // namespace taktline::io::yaml
