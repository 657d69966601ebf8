#include "core/io/table/Headings.h"

#include "core/io/table/Layout.h"
#include "core/io/text/Text.h"

#include <algorithm>

namespace taktline::io {
namespace {

constexpr int mostRowsAboveHeader = 100;
constexpr int mostHeadings = 256;

bool holdsNumber(const GridRow& row) {
    return std::ranges::any_of(row.cells, [](const GridCell& cell) { return parseDecimal(cell.text).ok(); });
}

/// Of a cell in a second row of headings.
bool saysMore(const GridCell& cell) {
    return !cell.empty() && !cell.merged && cell.text != "-";
}

/// "Readings" over 1, 2 and 3, with nothing else in the lower row.
bool numbersSpannedColumns(const GridRow& row, const GridRow& upper) {
    int count = 0;
    for (int column = 0; column < std::min(row.width(), mostHeadings); ++column) {
        if (!saysMore(row[column]) || (column > 0 && !parseDecimal(row[column].text).ok() &&
                                       isUnitOf(upper[column].text, row[column].text)))
            continue;
        if (row[column].text != std::to_string(++count) || upper[column].empty() != (count > 1))
            return false;
    }
    return count > 1;
}

/// Units, or the parts of a heading that spans columns, may stand in a second row.
bool continuesHeadings(const GridRow& row, const GridRow& upper) {
    if (row.number != upper.number + 1)
        return false;
    if (holdsNumber(row))
        return numbersSpannedColumns(row, upper);
    bool onlyUnits = true;
    bool fillsGap = false;
    for (int column = 0; column < std::min(row.width(), mostHeadings); ++column) {
        const GridCell& cell = row[column];
        if (!saysMore(cell))
            continue;
        const bool spanned = upper[column].empty() || upper[column + 1].empty();
        onlyUnits = onlyUnits && isUnitOf(upper[column].text, cell.text);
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
        const std::string& text = row[column].text;
        spanning = text.empty() ? spanning : text;
        if (!lower || !saysMore((*lower)[column])) {
            headings.push_back(readHeading(text));
            continue;
        }
        const std::string& more = (*lower)[column].text;
        const bool spans = text.empty() || (row[column + 1].empty() && saysMore((*lower)[column + 1]));
        headings.push_back(!spans && isUnitOf(text, more) ? readHeadingOver(text, more)
                                                          : readHeading((spanning + ' ').append(more)));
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
    header.coverRows();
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

void Header::coverRows() {
    for (const GridRow& each : below)
        headings.resize(std::clamp(each.width(), width(), mostHeadings));
}

int Header::columnOf(Word word) const {
    const auto found = std::ranges::find_if(headings, [&](const Heading& each) { return each.is(word); });
    return found == headings.end() ? -1 : static_cast<int>(found - headings.begin());
}

bool Header::mentions(Word word) const {
    return std::ranges::count(headings, word, &Heading::word) > 0;
}

bool Header::hasTimeSeries() const {
    std::map<std::string, int> series;
    int parts = 0;
    for (const Heading& heading : headings) {
        parts += categoryHeaded(heading) ? 1 : 0;
        if (const std::optional<std::string> stem = seriesOf(heading.text))
            if (const Phrase words(*stem);
                (words.contains(Word::Reading) || words.contains(Word::Station)) && ++series[*stem] > 1)
                return true;
    }
    return parts > 1;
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
