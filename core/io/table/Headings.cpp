#include "core/io/table/Headings.h"

#include "core/io/text/Text.h"

#include <algorithm>
#include <array>

namespace taktline::io {
namespace {

constexpr int mostRowsAboveHeader = 100;
constexpr int mostHeadings = 256;

/// In the order in which they win, where a heading holds several.
constexpr std::array headingWords{Word::Other,    Word::Predecessors, Word::Successors, Word::Time,
                                  Word::Cost,     Word::Station,      Word::Equipment,  Word::Area,
                                  Word::Position, Word::Category,     Word::Product,    Word::Description,
                                  Word::Name,     Word::Id,           Word::Task};
constexpr std::array loneWords{Word::WeakTime, Word::Sequence, Word::From,  Word::To,   Word::Share,
                               Word::Movable,  Word::Down,     Word::First, Word::Last, Word::Rule};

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

/// Takes the brackets off the text, and notes what they say.
std::string withoutBrackets(std::string_view text, Heading& heading) {
    std::string rest;
    for (std::size_t open = 0; (open = text.find_first_of("([")) != std::string_view::npos;) {
        const std::size_t close = std::min(text.find_first_of(")]", open), text.size());
        const std::string_view inside = trimmed(text.substr(open + 1, close - open - 1));
        if (std::string unit = timeUnitOf(inside); !unit.empty() && inside.size() < 20) {
            // "m" is a minute beside a time, and a metre beside an area.
            heading.unit = inside;
            heading.hasTimeUnit = true;
        } else if (const std::optional<Decimal> share = shareIn(inside)) {
            heading.share = share;
        } else if (!heading.hasTimeUnit) {
            heading.unit = heading.qualifier = inside;
        }
        rest.append(text.substr(0, open)).append(" ");
        text.remove_prefix(std::min(close + 1, text.size()));
    }
    return rest.append(text);
}

/// How many words are left without a closing unit such as "in seconds".
int wordsBeforeUnit(const Phrase& phrase) {
    for (int end = std::max(0, phrase.size() - 3); end < phrase.size(); ++end)
        if (!phrase.timeUnitFrom(end).empty())
            return end;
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

bool holdsNumber(const GridRow& row) {
    return std::ranges::any_of(row.cells, [](const GridCell& cell) { return parseDecimal(cell.text).ok(); });
}

/// Units, or the parts of a heading that spans columns, may stand in a second row.
bool continuesHeadings(const GridRow& row, const GridRow& upper) {
    if (row.number != upper.number + 1 || holdsNumber(row))
        return false;
    bool onlyUnits = true;
    bool fillsGap = false;
    for (int column = 0; column < std::min(row.width(), mostHeadings); ++column) {
        const GridCell& cell = row[column];
        if (cell.empty() || cell.merged || cell.text == "-")
            continue;
        const bool spanned = upper[column].empty() || upper[column + 1].empty();
        const bool bracketed = cell.text.starts_with('(') || cell.text.starts_with('[');
        onlyUnits = onlyUnits && (bracketed || !timeUnitOf(cell.text).empty());
        fillsGap = fillsGap || (column > 0 && upper[column].empty());
        if (!onlyUnits && (!spanned || column == 0))
            return false;
    }
    return onlyUnits || fillsGap;
}

std::vector<Heading> headingsOf(const GridRow& row, const GridRow* lower) {
    std::vector<Heading> headings;
    std::string spanning;
    const int width = std::min(mostHeadings, std::max(row.width(), lower ? lower->width() : 0));
    for (int column = 0; column < width; ++column) {
        std::string text = row[column].text;
        spanning = text.empty() ? spanning : text;
        if (lower && !(*lower)[column].empty() && !(*lower)[column].merged && (*lower)[column].text != "-")
            text = spanning + ' ' + (*lower)[column].text;
        headings.push_back(readHeading(text));
    }
    while (!headings.empty() && headings.back().text.empty())
        headings.pop_back();
    return headings;
}

Header headerAt(std::span<const GridRow> rows, std::size_t index) {
    const bool twoRows = index + 2 < rows.size() && continuesHeadings(rows[index + 1], rows[index]);
    return {rows[index].number, headingsOf(rows[index], twoRows ? &rows[index + 1] : nullptr),
            rows.first(index), rows.subspan(index + (twoRows ? 2 : 1))};
}

Header withoutHeadings(std::span<const GridRow> rows) {
    Header header{.below = rows};
    for (const GridRow& row : rows)
        header.headings.resize(std::clamp(row.width(), header.width(), mostHeadings));
    return header;
}

int chosenHeadings(const Header& header, const ImportOptions& options) {
    return static_cast<int>(std::ranges::count_if(options.columns, [&](const ColumnChoice& choice) {
        return columnNamed(choice.column) < 0 && !choice.column.empty() &&
               std::ranges::any_of(header.headings, [&](const Heading& heading) {
                   return folded(heading.text) == folded(choice.column);
               });
    }));
}

} // namespace

Heading readHeading(std::string_view text) {
    Heading heading{.text = std::string(text)};
    if (text.empty())
        return heading;
    const Phrase phrase(withoutBrackets(plainWidth(text.substr(0, 200)), heading));
    const int end = heading.hasTimeUnit ? phrase.size() : wordsBeforeUnit(phrase);
    heading.word = exactWord(phrase, phrase.size());
    if (!heading.word && end < phrase.size()) {
        heading.unit = phrase.text(end, phrase.size());
        heading.hasTimeUnit = true;
        heading.word = exactWord(phrase, end);
        if (end == 0 && heading.unit.size() > 2)
            heading.word = Word::WeakTime;
    }
    heading.exact = heading.word.has_value();
    if (!heading.exact)
        heading.word = containedWord(phrase);
    if (heading.word == Word::Predecessors && !heading.exact && phrase.leading(Word::Time) > 0)
        heading.word = Word::Time;
    if (heading.word == Word::Time || heading.word == Word::WeakTime || heading.word == Word::Product) {
        heading.unit = heading.hasTimeUnit ? timeUnitOf(heading.unit) : heading.unit;
        if (!heading.exact)
            heading.qualifier = qualifierOf(phrase.text(0, end));
    }
    return heading;
}

int Header::columnOf(Word word) const {
    const auto found = std::ranges::find_if(headings, [&](const Heading& each) { return each.is(word); });
    return found == headings.end() ? -1 : static_cast<int>(found - headings.begin());
}

bool Header::mentions(Word word) const {
    return std::ranges::count(headings, word, &Heading::word) > 0;
}

int Header::likeness() const {
    std::map<Word, int> points;
    for (const Heading& heading : headings)
        if (heading.word && heading.word != Word::Other)
            points[*heading.word] = std::max(points[*heading.word], heading.exact ? 3 : 1);
    int sum = 0;
    for (const auto& [word, each] : points)
        sum += word == Word::Time ? 2 * each : each;
    return sum;
}

Header findHeader(const GridSheet& sheet, const ImportOptions& options) {
    const std::span<const GridRow> rows = sheet.rows;
    if (options.headingRow) {
        const auto found = std::ranges::lower_bound(rows, *options.headingRow, {}, &GridRow::number);
        return *options.headingRow == 0 || found == rows.end() ? withoutHeadings(rows)
                                                               : headerAt(rows, found - rows.begin());
    }
    constexpr int leastLikeness = 3;
    std::optional<Header> best;
    int bestScore = leastLikeness - 1;
    for (std::size_t index = 0; index < std::min<std::size_t>(rows.size(), mostRowsAboveHeader); ++index) {
        Header header = headerAt(rows, index);
        // A label beside a figure, or a task called "Time the engine", is no header.
        const int score =
            header.likeness() / (holdsNumber(rows[index]) ? 2 : 1) + 100 * chosenHeadings(header, options);
        if (score > bestScore) {
            bestScore = score;
            best = std::move(header);
        }
    }
    if (best)
        return std::move(*best);
    const auto first = std::ranges::find_if(
        rows, [](const GridRow& row) { return std::ranges::count(row.cells, false, &GridCell::empty) > 1; });
    return first == rows.end() || holdsNumber(*first) ? withoutHeadings(rows)
                                                      : headerAt(rows, first - rows.begin());
}

} // namespace taktline::io
