#include "core/io/table/Letters.h"

#include "core/io/text/Encoding.h"

#include <utf8proc.h>

#include <algorithm>
#include <array>

namespace taktline::io {
namespace {

/// The letter without its accents, or with `UTF8PROC_COMPAT` also without its special form.
char32_t baseOf(char32_t letter, int options = 0) {
    std::array<utf8proc_int32_t, 8> parts{};
    const auto count =
        utf8proc_decompose_char(static_cast<utf8proc_int32_t>(letter), parts.data(), parts.size(),
                                static_cast<utf8proc_option_t>(UTF8PROC_DECOMPOSE | options), nullptr);
    return count > 0 && count <= std::ssize(parts) ? static_cast<char32_t>(parts.front()) : letter;
}

char32_t foldedLetter(char32_t letter) {
    // Unicode does not take a stroke for an accent. The last two stand for the o of "No".
    constexpr std::u32string_view struck = U"øđħıŀłŉŋŧſº°";
    constexpr std::string_view plain = "odhillnntsoo";
    const auto lower = static_cast<char32_t>(utf8proc_tolower(static_cast<utf8proc_int32_t>(letter)));
    if (const std::size_t place = struck.find(lower); place != std::u32string_view::npos)
        return static_cast<unsigned char>(plain[place]);
    // In other scripts a mark makes another letter.
    const char32_t base = baseOf(lower);
    return base < 0x80 ? base : lower;
}

bool isAccent(char32_t letter) {
    return letter >= 0x300 && letter <= 0x36F;
}

/// Stray bytes count as U+FFFD.
template <typename Visit>
void forEachLetter(std::string_view text, Visit visit) {
    for (std::size_t at = 0; at < text.size();) {
        const CodePoint next = firstCodePoint(text.substr(at));
        const std::size_t end = at + std::max<std::size_t>(next.length, 1);
        visit(next.length > 0 ? next.value : 0xFFFD, at, end);
        at = end;
    }
}

enum class Script { Separator, Digit, Capital, Small, OtherLetter, Sign };

Script scriptOf(char32_t letter) {
    if (letter >= '0' && letter <= '9')
        return Script::Digit;
    if (letter >= 'A' && letter <= 'Z')
        return Script::Capital;
    if (letter == '#' || letter == 0x2116 || (letter >= 0x2500 && (letter < 0x3000 || letter > 0x303F)))
        return Script::Sign;
    if (letter >= 'a' && letter <= 'z')
        return Script::Small;
    const bool isLetter = letter == 0xBA || letter == 0xB0 || (letter >= 0xC0 && letter < 0x2000);
    return isLetter ? Script::OtherLetter : Script::Separator;
}

bool continuesWord(Script previous, Script next) {
    const auto isLetter = [](Script script) {
        return script >= Script::Capital && script <= Script::OtherLetter;
    };
    if (isLetter(previous) && isLetter(next))
        return previous != Script::Small || next != Script::Capital;
    return previous == Script::Digit && next == Script::Digit;
}

} // namespace

std::string plainWidth(std::string_view text) {
    if (std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; }))
        return std::string(text);
    std::string plain;
    forEachLetter(text, [&](char32_t letter, std::size_t, std::size_t) {
        const utf8proc_property_t& properties = *utf8proc_get_property(static_cast<utf8proc_int32_t>(letter));
        if (properties.category == UTF8PROC_CATEGORY_ZS)
            letter = ' ';
        else if (properties.decomp_type == UTF8PROC_DECOMP_TYPE_WIDE)
            letter = baseOf(letter, UTF8PROC_COMPAT);
        appendUtf8(plain, letter);
    });
    return plain;
}

std::string folded(std::string_view text) {
    std::string result;
    forEachLetter(plainWidth(text), [&](char32_t letter, std::size_t, std::size_t) {
        if (!isAccent(letter))
            appendUtf8(result, foldedLetter(letter));
    });
    return result;
}

bool hasOnlyMarks(std::string_view text) {
    constexpr std::u32string_view marks =
        U"-_./[](){} \u2010\u2012\u2013\u2014\u2015\u2212\u2205\u30FC\u2500";
    bool onlyMarks = true;
    forEachLetter(plainWidth(text), [&](char32_t letter, std::size_t, std::size_t) {
        onlyMarks = onlyMarks && marks.find(letter) != std::u32string_view::npos;
    });
    return onlyMarks;
}

std::string naturalKey(std::string_view text) {
    constexpr std::size_t width = 20;
    std::string key;
    while (!text.empty()) {
        const std::size_t digits = std::min(text.find_first_not_of("0123456789"), text.size());
        key.append(digits > 0 && digits < width ? width - digits : 0, '0');
        key += text.substr(0, std::max<std::size_t>(digits, 1));
        text.remove_prefix(std::max<std::size_t>(digits, 1));
    }
    return key;
}

std::vector<Token> tokensOf(std::string_view text) {
    std::vector<Token> tokens;
    Script previous = Script::Separator;
    forEachLetter(text, [&](char32_t letter, std::size_t start, std::size_t end) {
        const Script script = scriptOf(letter);
        const bool continues = continuesWord(previous, script);
        previous = script;
        if (script == Script::Separator)
            return;
        if (!continues)
            tokens.push_back({{}, start, end});
        tokens.back().end = end;
        if (letter == '#' || letter == 0x2116)
            tokens.back().key = "no";
        else if (!isAccent(letter))
            appendUtf8(tokens.back().key, foldedLetter(letter));
    });
    return tokens;
}

} // namespace taktline::io
