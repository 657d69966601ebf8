#pragma once

#include <string>
#include <vector>

namespace taktline::io {

/// Full-width forms as ASCII, and any blank as a plain one.
std::string plainWidth(std::string_view text);

/// The same, in lower case and without accents.
std::string folded(std::string_view text);

/// Nothing but blanks, dashes, points and brackets.
bool hasOnlyMarks(std::string_view text);

/// For sorting. Runs of digits count as numbers, so `OP2` comes before `OP10`.
std::string naturalKey(std::string_view text);

/// A word of a text.
struct Token {
    /// Folded.
    std::string key;
    /// Where it stands, in bytes.
    std::size_t start = 0;
    std::size_t end = 0;
};

/// An East Asian character is a word, and so is each part of `durationSec`.
std::vector<Token> tokensOf(std::string_view text);

} // namespace taktline::io
