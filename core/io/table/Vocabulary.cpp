#include "core/io/table/Vocabulary.h"

#include "core/io/text/Encoding.h"
#include "core/io/text/Text.h"

#include <algorithm>
#include <array>
#include <unordered_set>

namespace taktline::io {

/// `resources/table-words.txt`, compiled in.
std::string_view tableWords();

namespace {

/// No phrase of the vocabulary has more words, and no heading worth reading has more bytes.
constexpr int longestPhrase = 8;
constexpr std::size_t longestText = 200;

struct Meaning {
    std::string firstWord;
    std::unordered_set<std::string> keys;
};

std::vector<Meaning> readMeanings() {
    std::vector<Meaning> meanings;
    for (const std::string_view line : split(tableWords(), '\n')) {
        if (line.starts_with('['))
            meanings.emplace_back();
        else if (!line.starts_with('#') && !trimmed(line).empty())
            for (const std::string_view word : split(line.substr(line.find(':') + 1), ',')) {
                if (meanings.back().keys.empty())
                    meanings.back().firstWord = trimmed(word);
                meanings.back().keys.insert(Phrase(word).key());
            }
    }
    return meanings;
}

const Meaning& meaningOf(Word word) {
    static const std::vector<Meaning> meanings = readMeanings();
    return meanings.at(static_cast<std::size_t>(word));
}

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

Phrase::Phrase(std::string_view text) : m_text(plainWidth(text.substr(0, longestText))) {
    Script previous = Script::Separator;
    forEachLetter(m_text, [&](char32_t letter, std::size_t start, std::size_t end) {
        const Script script = scriptOf(letter);
        const bool continues = continuesWord(previous, script);
        previous = script;
        if (script == Script::Separator)
            return;
        if (!continues)
            m_words.push_back({{}, start, end});
        m_words.back().end = end;
        if (letter == '#' || letter == 0x2116)
            m_words.back().key = "no";
        else if (!isAccent(letter))
            appendUtf8(m_words.back().key, foldedLetter(letter));
    });
}

std::string Phrase::key(int first, int end) const {
    std::string joined;
    for (int i = first; i < end; ++i)
        joined.append(i > first ? " " : "").append(m_words[i].key);
    return joined;
}

std::string Phrase::text(int first, int end) const {
    return first < end ? m_text.substr(m_words[first].start, m_words[end - 1].end - m_words[first].start)
                       : "";
}

bool Phrase::is(Word word, int first, int end) const {
    return first < end && end - first <= longestPhrase && meaningOf(word).keys.contains(key(first, end));
}

bool Phrase::contains(Word word) const {
    for (int first = 0; first < size(); ++first)
        for (int end = first + 1; end <= std::min(size(), first + longestPhrase); ++end)
            // A single letter, such as the "n" for a number, means something only alone.
            if (is(word, first, end) && (end > first + 1 || m_words[first].key.size() > 1))
                return true;
    return false;
}

bool Phrase::hasCompoundOf(Word word) const {
    constexpr std::size_t shortest = 4;
    const std::unordered_set<std::string>& keys = meaningOf(word).keys;
    for (const Part& part : m_words)
        for (std::size_t length = shortest; length + 2 <= part.key.size(); ++length)
            if (keys.contains(part.key.substr(0, length)) ||
                keys.contains(part.key.substr(part.key.size() - length)))
                return true;
    return false;
}

int Phrase::leading(Word word) const {
    int count = std::min(size(), longestPhrase);
    while (count > 0 && !is(word, 0, count))
        --count;
    return count;
}

int Phrase::trailing(Word word) const {
    int count = std::min(size(), longestPhrase);
    while (count > 0 && !is(word, size() - count, size()))
        --count;
    return count;
}

bool means(std::string_view text, Word word) {
    return Phrase(text).is(word);
}

std::string timeUnitOf(std::string_view text) {
    const Phrase phrase(text);
    for (const Word unit :
         {Word::Seconds, Word::Minutes, Word::Hours, Word::Tmu, Word::Centiminutes, Word::Milliseconds})
        if (phrase.is(unit, phrase.leading(Word::In), phrase.size()))
            return meaningOf(unit).firstWord;
    return {};
}

bool meansNothing(std::string_view text) {
    constexpr std::u32string_view marks =
        U"-_./[](){} \u2010\u2012\u2013\u2014\u2015\u2212\u2205\u30FC\u2500";
    bool onlyMarks = true;
    forEachLetter(plainWidth(text), [&](char32_t letter, std::size_t, std::size_t) {
        onlyMarks = onlyMarks && marks.find(letter) != std::u32string_view::npos;
    });
    return onlyMarks || (!text.starts_with('#') && means(text, Word::None));
}

} // namespace taktline::io
