#include "core/io/text/Encoding.h"

#include "core/io/text/Text.h"

#include <algorithm>
#include <array>
#include <bit>

namespace taktline::io {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view utf8Mark = "\xEF\xBB\xBF";

bool isCharacter(char32_t value) {
    return value <= 0x10FFFF && (value < 0xD800 || value > 0xDFFF);
}

struct WideEncoding {
    std::size_t width = 0;
    bool bigEndian = false;

    char32_t take(std::string_view& bytes) const {
        char32_t unit = 0;
        for (std::size_t i = 0; i < width; ++i)
            unit = unit << 8 | static_cast<unsigned char>(bytes[bigEndian ? i : width - 1 - i]);
        bytes.remove_prefix(width);
        return unit;
    }
};

/// Every format starts with a byte-order mark or an ASCII character, which gives a wide encoding away.
WideEncoding wideEncodingOf(std::string_view bytes) {
    for (const WideEncoding encoding : {WideEncoding{4, false}, {4, true}, {2, false}, {2, true}}) {
        std::string_view rest = bytes;
        if (rest.size() < encoding.width)
            continue;
        if (const char32_t first = encoding.take(rest); first == 0xFEFF || (first > 0 && first < 0x80))
            return encoding;
    }
    return {};
}

std::string narrowed(std::string_view bytes, WideEncoding encoding, const Places& places) {
    std::string text;
    while (bytes.size() >= encoding.width) {
        char32_t value = encoding.take(bytes);
        if (encoding.width == 2 && value >= 0xD800 && value < 0xDC00 && bytes.size() >= 2)
            if (const char32_t low = encoding.take(bytes); low >= 0xDC00 && low <= 0xDFFF)
                value = 0x10000 + ((value - 0xD800) << 10) + (low - 0xDC00);
        if (!isCharacter(value)) {
            bytes = "?";
            break;
        }
        appendUtf8(text, value);
    }
    if (!bytes.empty())
        throw InputError("The UTF-" + std::to_string(8 * encoding.width) +
                             " text is damaged or cut short here.",
                         places.at(1 + static_cast<int>(std::ranges::count(text, '\n'))));
    return text;
}

std::string withPlainLineEnds(std::string_view text) {
    while (text.starts_with(utf8Mark))
        text.remove_prefix(utf8Mark.size());
    if (const std::size_t mark = text.find('\x1A');
        text.find_first_not_of("\x1A\r\n\0"sv, mark) == std::string_view::npos)
        text = text.substr(0, mark);
    std::string plain;
    plain.reserve(text.size());
    for (std::size_t i = 0; i < text.size(); ++i) {
        // Converting a Windows file a second time leaves two returns before each line feed.
        if (text[i] != '\r')
            plain += text[i];
        else if (!text.substr(i).starts_with("\r\n") && !text.substr(i).starts_with("\r\r\n"))
            plain += '\n';
    }
    return plain;
}

} // namespace

CodePoint firstCodePoint(std::string_view text) {
    if (text.empty())
        return {};
    const auto lead = static_cast<unsigned char>(text.front());
    const auto length = static_cast<std::size_t>(std::countl_one(lead));
    if (length == 0)
        return {lead, 1};
    if (length == 1 || length > 4 || length > text.size())
        return {};
    char32_t value = lead & (0x7FU >> length);
    for (const char byte : text.substr(1, length - 1)) {
        if ((byte & 0xC0) != 0x80)
            return {};
        value = value << 6 | (byte & 0x3F);
    }
    constexpr std::array<char32_t, 5> leastOfLength{0, 0, 0x80, 0x800, 0x10000};
    return value >= leastOfLength[length] && isCharacter(value) ? CodePoint{value, length} : CodePoint{};
}

void appendUtf8(std::string& text, char32_t codePoint) {
    constexpr std::array<char32_t, 4> leads{0, 0xC0, 0xE0, 0xF0};
    int following = codePoint < 0x80 ? 0 : codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
    text += static_cast<char>(leads[following] | codePoint >> (6 * following));
    while (following-- > 0)
        text += static_cast<char>(0x80 | (codePoint >> (6 * following) & 0x3F));
}

bool isUtf8(std::string_view text) {
    while (const std::size_t length = firstCodePoint(text).length)
        text.remove_prefix(length);
    return text.empty();
}

bool isControl(char32_t codePoint) {
    return codePoint < 0x20 || (codePoint >= 0x7F && codePoint < 0xA0);
}

std::string decodeText(std::string_view bytes, const Places& places) {
    const WideEncoding encoding = wideEncodingOf(bytes);
    return encoding.width == 0 ? withPlainLineEnds(bytes)
                               : withPlainLineEnds(narrowed(bytes, encoding, places));
}

void requireUtf8(std::string_view text, const Places& places) {
    int number = 0;
    for (const std::string_view line : split(text, '\n')) {
        ++number;
        if (std::ranges::any_of(line, [](unsigned char byte) { return byte < 0x20 && byte != '\t'; }))
            throw InputError("This line holds a control code, so the file is damaged or is not text: " +
                                 excerpt(trimmed(line)) + '.',
                             places.at(number));
        if (!isUtf8(line))
            throw InputError("This line is not UTF-8 text: " + excerpt(trimmed(line)) +
                                 ". Save the file with the encoding UTF-8.",
                             places.at(number));
    }
}

} // namespace taktline::io
