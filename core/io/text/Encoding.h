#pragma once

#include "core/io/Places.h"

#include <string>
#include <string_view>

namespace taktline::io {

struct CodePoint {
    char32_t value = 0;
    /// In bytes; 0 if they are not UTF-8.
    std::size_t length = 0;
};

CodePoint firstCodePoint(std::string_view text);
void appendUtf8(std::string& text, char32_t codePoint);
bool isUtf8(std::string_view text);
bool isControl(char32_t codePoint);

/// A file's text with `\n` line ends, and without a byte-order mark or a final Ctrl-Z. UTF-16 and UTF-32
/// become UTF-8; other bytes stay as they are. Throws `InputError`.
std::string decodeText(std::string_view bytes, const Places& places);

/// Throws `InputError` at the first line that is not UTF-8 or holds a control code.
void requireUtf8(std::string_view text, const Places& places);

} // namespace taktline::io
