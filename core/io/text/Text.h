#pragma once

#include "core/model/Metric.h"

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace taktline::io {

std::string_view trimmed(std::string_view text);
/// Only ASCII letters change.
std::string lowerCase(std::string_view text);
/// The pieces between the separators, empty ones included.
std::vector<std::string_view> split(std::string_view text, char separator);
bool isDigits(std::string_view text);

/// In characters of a fixed-width font: those of East Asian scripts count twice, and accents not at all.
int displayWidth(std::string_view text);

/// The longest start of at most that many bytes that splits no UTF-8 character.
std::string_view startWithin(std::string_view text, std::size_t mostBytes);

/// Valid UTF-8 on one line: control characters and stray bytes become `\xNN`.
std::string printable(std::string_view text);
/// The printable start of the text in quotes, for a message.
std::string excerpt(std::string_view text);
/// ` Did you mean "time"?` if a known word is close, else nothing.
std::string didYouMean(std::string_view word, std::span<const std::string_view> known);
/// The sentences that refuse a word which is not the key of an objective.
std::string unknownObjective(std::string_view word);
std::string unknownObjective(std::string_view word, const Metrics& metrics);

} // namespace taktline::io
