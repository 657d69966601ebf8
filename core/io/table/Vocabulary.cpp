#include "core/io/table/Vocabulary.h"

#include "core/io/text/Text.h"

#include <algorithm>
#include <optional>
#include <unordered_map>

namespace taktline::io {

/// `resources/table-words.txt`, compiled in.
std::string_view tableWords();

namespace {

/// No heading worth reading has more bytes.
constexpr std::size_t longestText = 200;

class Vocabulary {
public:
    Vocabulary() {
        for (const std::string_view line : split(tableWords(), '\n')) {
            if (line.starts_with('['))
                m_firstPhrases.emplace_back();
            else if (!line.starts_with('#') && !trimmed(line).empty())
                for (const std::string_view phrase : split(line.substr(line.find(':') + 1), ','))
                    add(trimmed(phrase));
        }
    }

    /// Nothing unless some phrase starts with these folded words.
    std::optional<Meanings> find(std::string_view key) const {
        const auto found = m_meanings.find(key);
        return found == m_meanings.end() ? std::nullopt : std::optional(found->second);
    }

    std::string_view firstPhrase(Word word) const {
        return m_firstPhrases.at(static_cast<std::size_t>(word));
    }

private:
    struct Hash : std::hash<std::string_view> {
        using is_transparent = void;
    };

    /// To the meaning that is being read.
    void add(std::string_view phrase) {
        if (m_firstPhrases.back().empty())
            m_firstPhrases.back() = phrase;
        std::string key;
        for (const Token& word : tokensOf(plainWidth(phrase)))
            m_meanings.try_emplace(key.append(key.empty() ? "" : " ").append(word.key));
        m_meanings[key].set(m_firstPhrases.size() - 1);
    }

    std::vector<std::string_view> m_firstPhrases;
    std::unordered_map<std::string, Meanings, Hash, std::equal_to<>> m_meanings;
};

const Vocabulary& vocabulary() {
    static const Vocabulary known;
    return known;
}

} // namespace

Phrase::Phrase(std::string_view text)
    : m_text(plainWidth(text.substr(0, longestText))), m_words(tokensOf(m_text)) {
    for (int first = 0; first < size(); ++first) {
        std::string joined;
        for (int end = first + 1; end <= size(); ++end) {
            joined.append(end > first + 1 ? " " : "").append(m_words[end - 1].key);
            const std::optional<Meanings> meanings = vocabulary().find(joined);
            if (!meanings)
                break;
            if (meanings->any())
                m_matches.push_back({first, end, *meanings});
        }
    }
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

std::string Phrase::ending() const {
    return m_words.empty() ? "" : std::string(trimmed(std::string_view(m_text).substr(m_words.back().start)));
}

bool Phrase::is(Word word, int first, int end) const {
    return std::ranges::any_of(m_matches, [&](const Match& match) {
        return match.first == first && match.end == end && match.means(word);
    });
}

bool Phrase::contains(Word word) const {
    // A single letter, such as the "n" for a number, means something only alone.
    return std::ranges::any_of(m_matches, [&](const Match& match) {
        return match.means(word) && (match.end > match.first + 1 || m_words[match.first].key.size() > 1);
    });
}

int Phrase::longest(Word word) const {
    int most = 0;
    for (const Match& match : m_matches)
        most = std::max(most, match.means(word) ? match.end - match.first : 0);
    return most;
}

bool Phrase::hasCompoundOf(Word word) const {
    constexpr std::size_t shortest = 4;
    const auto hasMeaning = [&](std::string_view key) {
        return vocabulary().find(key).value_or(Meanings()).test(static_cast<std::size_t>(word));
    };
    for (const Token& token : m_words) {
        const std::string_view key = token.key;
        for (std::size_t length = shortest; length + 2 <= key.size(); ++length)
            if (hasMeaning(key.substr(0, length)) || hasMeaning(key.substr(key.size() - length)))
                return true;
    }
    return false;
}

int Phrase::leading(Word word) const {
    return lengthAt(word, 0);
}

int Phrase::lengthAt(Word word, int first) const {
    int count = 0;
    for (const Match& match : m_matches)
        if (match.first == first && match.means(word))
            count = match.end - first;
    return count;
}

int Phrase::trailing(Word word) const {
    const auto longest = std::ranges::find_if(
        m_matches, [&](const Match& match) { return match.end == size() && match.means(word); });
    return longest == m_matches.end() ? 0 : size() - longest->first;
}

std::string Phrase::timeUnitFrom(int first) const {
    first += lengthAt(Word::In, first);
    for (const Word unit :
         {Word::Seconds, Word::Minutes, Word::Hours, Word::Tmu, Word::Centiminutes, Word::Milliseconds})
        if (is(unit, first, size()))
            return std::string(vocabulary().firstPhrase(unit));
    return {};
}

bool means(std::string_view text, Word word) {
    return Phrase(text).is(word);
}

std::string timeUnitOf(std::string_view text) {
    return Phrase(text).timeUnitFrom(0);
}

bool meansNothing(std::string_view text) {
    return hasOnlyMarks(text) || (!text.starts_with('#') && means(text, Word::None));
}

} // namespace taktline::io
