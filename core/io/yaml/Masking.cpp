#include "core/io/yaml/Masking.h"

#include "core/io/text/Encoding.h"
#include "core/io/text/Text.h"

#include <charconv>

namespace taktline::io::yaml {
namespace {

/// U+FDD0 and U+FDD1. The second goes before the four digits of a surrogate.
constexpr std::string_view questionMask = "\xEF\xB7\x90";
constexpr std::string_view surrogateMask = "\xEF\xB7\x91";
/// Where the backslash was no escape, this is still there after parsing.
constexpr std::string_view surrogateEscape = "\\uFDD1";

/// The four hexadecimal digits after the prefix; 0 if the text does not start so.
char32_t codeAfter(std::string_view prefix, std::string_view text) {
    if (!text.starts_with(prefix) || text.size() < prefix.size() + 4)
        return 0;
    unsigned code = 0;
    const char* digits = text.data() + prefix.size();
    return std::from_chars(digits, digits + 4, code, 16).ptr == digits + 4 ? code : 0;
}

bool isSurrogate(char32_t code) {
    return code >= 0xD800 && code <= 0xDFFF;
}

/// Otherwise it could announce a key.
bool followsText(std::string_view source, std::size_t place) {
    const std::size_t before =
        place == 0 ? std::string_view::npos : source.find_last_not_of(" \t", place - 1);
    return before != std::string_view::npos &&
           std::string_view(before + 1 == place ? "\n{[," : "\n{[,-?:").find(source[before]) ==
               std::string_view::npos;
}

} // namespace

std::optional<std::string> masked(std::string_view source) {
    if (source.find_first_of("?\\") == std::string_view::npos)
        return std::nullopt;
    const std::string lower = lowerCase(source);
    for (const std::string_view taken :
         {questionMask, surrogateMask, std::string_view("ufdd"), std::string_view("u0000fdd")})
        if (lower.find(taken) != std::string::npos)
            return std::nullopt;
    std::string text;
    for (std::size_t place = 0; place < source.size(); ++place) {
        if (source[place] == '?' && followsText(source, place)) {
            text += questionMask;
        } else if (isSurrogate(codeAfter("\\u", source.substr(place)))) {
            text += surrogateEscape;
            ++place;
        } else {
            text += source[place];
        }
    }
    return text;
}

std::optional<std::string> unmasked(std::string_view value) {
    constexpr std::size_t half = surrogateMask.size() + 4;
    std::string text;
    while (!value.empty()) {
        std::size_t length = 1;
        if (value.starts_with(questionMask)) {
            text += '?';
            length = questionMask.size();
        } else if (value.starts_with(surrogateEscape)) {
            text += "\\u";
            length = surrogateEscape.size();
        } else if (const char32_t high = codeAfter(surrogateMask, value)) {
            const char32_t low = codeAfter(surrogateMask, value.substr(half));
            if (high >= 0xDC00 || low < 0xDC00)
                return std::nullopt;
            appendUtf8(text, 0x10000 + ((high - 0xD800) << 10) + (low - 0xDC00));
            length = 2 * half;
        } else {
            text += value.front();
        }
        value.remove_prefix(length);
    }
    return text;
}

} // namespace taktline::io::yaml
