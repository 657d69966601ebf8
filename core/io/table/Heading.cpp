#include "core/io/table/Heading.h"

#include "core/io/text/Text.h"

#include <algorithm>
#include <array>
#include <regex>

namespace taktline::io {
namespace {

/// In the order in which they win, where a heading holds several.
constexpr std::array headingWords{Word::Other,    Word::Predecessors, Word::Successors, Word::Time,
                                  Word::Cost,     Word::Station,      Word::Equipment,  Word::Area,
                                  Word::Position, Word::Category,     Word::Product,    Word::Description,
                                  Word::Name,     Word::Id,           Word::Task};
constexpr std::array loneWords{Word::WeakTime, Word::Sequence, Word::From,  Word::To,
                               Word::Share,    Word::Movable,  Word::Down,  Word::First,
                               Word::Last,     Word::Rule,     Word::Copies};

constexpr std::string_view loadPrefix = "load:";

/// `40 %` or `share 3`.
std::optional<Decimal> shareIn(std::string_view text) {
    const Phrase phrase(text);
    const int label = phrase.leading(Word::Share);
    if (label == 0 && !trimmed(text).ends_with('%'))
        return std::nullopt;
    const std::size_t first = std::min(text.find_first_of("-0123456789.,"), text.size());
    if (Phrase(text.substr(0, first)).size() != label)
        return std::nullopt;
    std::string number(trimmed(text.substr(first, text.find('%', first) - first)));
    std::ranges::replace(number, ',', '.');
    const ParsedDecimal parsed = parseDecimal(number);
    return parsed.ok() ? std::optional(parsed.value) : std::nullopt;
}

/// Only powers of ten count: other numbers are dates and the names of products.
std::string factorIn(std::string_view text) {
    static const std::regex written(R"((?:\b[xX]|×|\*) ?10+\b|(?:^| )1 ?/ ?10+\b(?!/)|\b10 ?\^ ?-?\d)");
    if (std::match_results<std::string_view::const_iterator> found;
        std::regex_search(text.begin(), text.end(), found, written))
        return std::string(trimmed(found.str()));
    const Phrase phrase(text);
    for (int first = 0; first < phrase.size(); ++first)
        if (const int length = phrase.lengthAt(Word::Factor, first); length > 0)
            return phrase.text(first, first + length);
    return {};
}

/// Takes the brackets off the text, and notes what they say. What is neither unit nor share joins `remarks`.
std::string withoutBrackets(std::string_view text, std::string_view name, Heading& heading,
                            std::string& remarks) {
    std::string rest;
    for (std::size_t open = 0; (open = text.find_first_of("([")) != std::string_view::npos;) {
        const std::size_t close = std::min(text.find_first_of(")]", open), text.size());
        const std::string_view inside = trimmed(text.substr(open + 1, close - open - 1));
        if (inside != name && inside.size() < 20 && !timeUnitOf(inside).empty()) {
            if (!heading.hasTimeUnit && heading.qualifier.empty())
                heading.doubtfulUnit = inside;
            // "m" is a minute beside a time, and a metre beside an area.
            heading.unit = inside;
            heading.hasTimeUnit = true;
        } else if (const std::optional<Decimal> share = shareIn(inside)) {
            heading.share = share;
        } else {
            if (!heading.hasTimeUnit)
                heading.unit = heading.qualifier = inside;
            remarks.append(inside).append("; ");
        }
        rest.append(text.substr(0, open)).append(" ");
        text.remove_prefix(std::min(close + 1, text.size()));
    }
    return rest.append(text);
}

/// As "Time 1/100 h" does before its last word.
bool endsInFraction(std::string_view text) {
    const std::string_view last = text.substr(text.rfind(' ') + 1);
    return last.starts_with("1/") || last.starts_with("0.") || last.starts_with("0,");
}

/// How many words are left without a closing unit such as "in seconds".
int wordsBeforeUnit(const Phrase& phrase, std::string_view name) {
    for (int end = std::max(0, phrase.size() - 4); end < phrase.size(); ++end)
        if (!phrase.timeUnitFrom(end).empty())
            return phrase.text(end, phrase.size()) == name || endsInFraction(phrase.text(0, end))
                       ? phrase.size()
                       : end;
    return phrase.size();
}

std::optional<Word> exactWord(const Phrase& phrase, int end) {
    for (const std::span<const Word> words : {std::span<const Word>(loneWords), {headingWords}})
        for (const Word word : words)
            if (phrase.is(word, 0, end))
                return word;
    return std::nullopt;
}

std::optional<Word> containedWord(const Phrase& phrase) {
    for (const Word word : headingWords) {
        // "Tasks that must follow" holds the "must follow" of a column of predecessors.
        if (word == Word::Predecessors && phrase.longest(Word::Successors) > phrase.longest(word))
            continue;
        const bool compounds = word == Word::Time || word == Word::Predecessors || word == Word::Successors;
        if (phrase.contains(word) || (compounds && phrase.hasCompoundOf(word)))
            return word;
    }
    return std::nullopt;
}

/// What is left of a heading without its words for time and product.
std::string qualifierOf(std::string text) {
    for (const Word word : {Word::Time, Word::Product}) {
        const Phrase phrase(text);
        const int first = phrase.leading(word);
        text = phrase.text(first, phrase.size() - (first > 0 ? 0 : phrase.trailing(word)));
    }
    return text;
}

bool isBracketed(std::string_view text) {
    return text.starts_with('(') || text.starts_with('[');
}

/// Its unit is any label.
bool measuresOtherThanTime(const Heading& heading) {
    return heading.word == Word::Area || heading.word == Word::Cost;
}

} // namespace

Heading readHeading(std::string_view text) {
    return readHeadingNaming(text, {});
}

Heading readHeadingNaming(std::string_view text, std::string_view name) {
    Heading heading{.text = std::string(text)};
    if (text.empty() || detailHeaded(text))
        return heading;
    std::string remarks;
    const Phrase phrase(withoutBrackets(plainWidth(text.substr(0, 200)), name, heading, remarks));
    const int end = heading.hasTimeUnit ? phrase.size() : wordsBeforeUnit(phrase, name);
    heading.word = exactWord(phrase, phrase.size());
    if (heading.word != Word::Time)
        heading.doubtfulUnit.clear();
    if (!heading.word && end < phrase.size()) {
        heading.unit = heading.doubtfulUnit = phrase.text(end, phrase.size());
        heading.hasTimeUnit = true;
        heading.word = exactWord(phrase, end);
        if (end == 0 && heading.unit.size() > 2)
            heading.word = Word::WeakTime;
    }
    if (!heading.hasTimeUnit &&
        (phrase.contains(Word::StandardMinutes) || means(heading.unit, Word::StandardMinutes)) &&
        factorIn(remarks).empty()) {
        if (means(heading.qualifier, Word::StandardMinutes))
            heading.qualifier.clear();
        heading.unit = "min";
        heading.hasTimeUnit = true;
    }
    if (heading.hasTimeUnit)
        heading.factor = factorIn(remarks + phrase.text(0, end));
    heading.exact = heading.word.has_value();
    if (!heading.exact)
        heading.word = containedWord(phrase);
    if (heading.word == Word::Area && end < phrase.size())
        heading.unit = phrase.ending();
    if (heading.word == Word::Predecessors && !heading.exact && phrase.leading(Word::Time) > 0)
        heading.word = Word::Time;
    if (heading.word == Word::Time || heading.word == Word::WeakTime || heading.word == Word::Product) {
        heading.unit = heading.hasTimeUnit ? timeUnitOf(heading.unit) : heading.unit;
        if (!heading.exact)
            heading.qualifier = qualifierOf(phrase.text(0, end));
    }
    return heading;
}

Heading readHeadingOver(const std::string& text, const std::string& unit) {
    const std::string bracketed = isBracketed(unit) ? unit : '(' + unit + ')';
    const std::string timeUnit = timeUnitOf(unit);
    Heading heading = readHeading(text);
    if (!heading.hasTimeUnit || timeUnit.empty() || means(text, Word::StandardMinutes) ||
        measuresOtherThanTime(heading))
        heading = readHeading(text + ' ' + bracketed);
    else if (isCapitalLetter(heading.doubtfulUnit))
        heading = readHeadingNaming(text + ' ' + bracketed, heading.doubtfulUnit);
    else if (timeUnitOf(heading.unit) != timeUnit)
        heading.otherUnit = timeUnit;
    heading.text = text + ' ' + unit;
    return heading;
}

Phrase wordsOfHeading(std::string_view text) {
    Heading unused;
    std::string remarks;
    const Phrase phrase(withoutBrackets(plainWidth(text.substr(0, 200)), {}, unused, remarks));
    const int end = wordsBeforeUnit(phrase, {});
    return Phrase(phrase.text(0, end > 0 ? end : phrase.size()));
}

std::optional<std::string> seriesOf(std::string_view text) {
    static constexpr auto ordinals =
        std::to_array<std::string_view>({"st", "nd", "rd", "th", "er", "e", "a", "o", "no"});
    const Phrase phrase = wordsOfHeading(text);
    std::string stem;
    int numbers = 0;
    for (int word = 0; word < phrase.size(); ++word) {
        if (const std::string key = phrase.key(word, word + 1); isDigits(key))
            ++numbers;
        else if (std::ranges::count(ordinals, key) == 0)
            stem.append(stem.empty() ? "" : " ").append(key);
    }
    return numbers == 1 ? std::optional(stem) : std::nullopt;
}

std::optional<std::string> detailHeaded(std::string_view text) {
    constexpr std::string_view prefix = "detail:";
    if (lowerCase(text.substr(0, prefix.size())) != prefix)
        return std::nullopt;
    return std::string(trimmed(text.substr(prefix.size())));
}

bool isLoadHeading(std::string_view text) {
    return lowerCase(text.substr(0, loadPrefix.size())) == loadPrefix;
}

Load loadHeaded(std::string_view text) {
    if (const std::string narrow = plainWidth(text); narrow.ends_with(')') && !text.ends_with(')'))
        return loadHeaded(narrow);
    text = trimmed(text.substr(isLoadHeading(text) ? loadPrefix.size() : 0));
    const std::size_t open = text.ends_with(')')   ? text.rfind('(')
                             : text.ends_with(']') ? text.rfind('[')
                                                   : 0;
    if (open == 0 || open == std::string_view::npos)
        return {.id = std::string(text)};
    return {.id = std::string(trimmed(text.substr(0, open))),
            .unit = std::string(trimmed(text.substr(open + 1, text.size() - open - 2)))};
}

bool isUnitOf(std::string_view heading, std::string_view cell) {
    constexpr std::size_t longestLabel = 8;
    return isBracketed(cell) || !timeUnitOf(cell).empty() ||
           (cell.size() <= longestLabel && !isDigits(cell.substr(0, 1)) && !meansNothing(cell) &&
            measuresOtherThanTime(readHeading(heading)));
}

} // namespace taktline::io
