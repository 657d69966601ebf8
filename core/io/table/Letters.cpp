#include "core/io/table/Letters.h"

#include "core/io/text/Encoding.h"

#include <algorithm>

namespace taktline::io {
namespace {

char32_t foldedLetter(char32_t letter) {
    // U+00C0 to U+017F. A point leaves the letter as it is.
    constexpr std::string_view latin = "aaaaaa.ceeeeiiii.nooooo.ouuuuy..aaaaaa.ceeeeiiii.nooooo.ouuuuy.y"
                                       "aaaaaaccccccccddddeeeeeeeeeegggggggghhhhiiiiiiiiii..jjkk.lllllll"
                                       "lllnnnnnnnnnoooooo..rrrrrrssssssssttttttuuuuuuuuuuuuwwyyyzzzzzzs";
    if ((letter >= 'A' && letter <= 'Z') || (letter >= 0x391 && letter <= 0x3A9) ||
        (letter >= 0x410 && letter <= 0x42F))
        return letter + 32;
    if (letter >= 0xC0 && letter < 0xC0 + latin.size() && latin[letter - 0xC0] != '.')
        return static_cast<unsigned char>(latin[letter - 0xC0]);
    return letter == 0xBA || letter == 0xB0 ? 'o' : letter;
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
    std::string plain;
    forEachLetter(text, [&](char32_t letter, std::size_t, std::size_t) {
        if (letter >= 0xFF01 && letter <= 0xFF5E)
            letter -= 0xFF01 - '!';
        else if (letter == 0xA0 || letter == 0x3000 || letter == 0x202F ||
                 (letter >= 0x2000 && letter <= 0x200A))
            letter = ' ';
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
