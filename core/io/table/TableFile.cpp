#include "core/io/table/TableFile.h"

#include "core/io/Places.h"
#include "core/io/grid/Aligned.h"
#include "core/io/grid/Delimited.h"
#include "core/io/grid/Graphviz.h"
#include "core/io/grid/Workbooks.h"
#include "core/io/sheets/LongCells.h"
#include "core/io/table/Amounts.h"
#include "core/io/table/Headings.h"
#include "core/io/text/CodePages.h"
#include "core/io/text/Encoding.h"
#include "core/io/text/Files.h"
#include "core/io/text/Text.h"

#include <algorithm>
#include <array>

namespace taktline::io {
namespace {

/// Enough to find the headings in. It ends after a whole line.
std::string_view openingOf(std::string_view text) {
    constexpr std::size_t mostBytes = 1 << 15;
    std::size_t end = 0;
    for (int line = 0; line < 40 && end < std::min(text.size(), mostBytes); ++line)
        end = std::min(text.find('\n', end), text.size() - 1) + 1;
    return text.substr(0, std::min(end, 2 * mostBytes));
}

/// Higher is likelier: how well the headings read, then how many rows are as wide as they are.
using Fit = std::pair<int, std::ptrdiff_t>;

Grid gridOfOpening(std::string_view opening, char separator) {
    // Without its quotes the opening cannot end inside a field.
    std::string text(opening);
    if (std::ranges::count(text, '"') % 2 != 0)
        std::erase(text, '"');
    try {
        return readDelimited(text, separator, {});
    } catch (const InputError&) {
        return {.sheets = {{}}};
    }
}

Fit fitOf(std::string_view opening, char separator) {
    const Grid grid = gridOfOpening(opening, separator);
    if (grid.sheets.front().rows.empty())
        return {0, 0};
    const Header header = findHeader(grid.sheets.front());
    const auto isAsWide = [&](const GridRow& row) {
        return row.width() > 1 && row.width() >= header.width();
    };
    const std::ptrdiff_t wide = header.width() > 1 ? std::ranges::count_if(header.below, isAsWide) : 0;
    // Blanks part any sentence, so they count only where nothing else does.
    if (separator == ' ' && header.row > 0)
        return {header.hasTime() && wide > 0 ? std::min(header.likeness(), 7) : 0, 0};
    return {header.width() > 1 && header.likeness() > 0 ? header.likeness() + 7 : header.likeness(), wide};
}

std::pair<Fit, char> bestSeparator(std::string_view text) {
    std::pair<Fit, char> best{{-1, 0}, ','};
    for (const char separator : {'\t', ';', ',', '|', ' '})
        if (const Fit fit = fitOf(openingOf(text), separator); fit > best.first)
            best = {fit, separator};
    return best;
}

/// Where single blanks part the columns, the words of a name fall apart. They end before the first number.
void joinWordsOfNames(GridSheet& sheet) {
    const Header header = findHeader(sheet);
    int name = -1;
    for (const Word word : {Word::Task, Word::Description, Word::Name})
        name = header.columnOf(word) >= 0 ? header.columnOf(word) : name;
    if (name < 0 || name + 1 >= header.width() || header.headings[name + 1].word != Word::Time)
        return;
    for (GridRow& row : sheet.rows) {
        int end = name + 1;
        while (end < row.width() && !looksLikeAmount(row[end]))
            ++end;
        // A second number could as well be the time, and the first a part of the name.
        if (row.number <= header.row || end >= row.width() || row.width() - end > header.width() - name - 1)
            continue;
        for (int word = name + 1; word < end; ++word)
            row.cells[name].text.append(" ").append(row[word].text);
        row.cells.erase(row.cells.begin() + name + 1, row.cells.begin() + end);
    }
}

/// The one that gives the most rows the same width.
char evenestSeparator(std::string_view text) {
    return std::ranges::max(std::array{'\t', ';', '|', ','}, {}, [&](char separator) {
        const Grid grid = gridOfOpening(openingOf(text), separator);
        std::map<int, int> rowsOfWidth;
        int most = 0;
        for (const GridRow& row : grid.sheets.front().rows)
            most = std::max(most, row.width() > 1 ? ++rowsOfWidth[row.width()] : 0);
        return most;
    });
}

struct Decoding {
    std::string text;
    std::string doubtfulEncoding;
};

/// Detection is weak on short files, so the code page that yields the best headings wins.
Decoding guessedDecoding(std::string_view bytes, const Places& places) {
    std::optional<Decoding> best;
    std::string bestPage;
    int bestLikeness = -1;
    for (const std::string& page : likelyCodePages(bytes)) {
        std::optional<std::string> text = decodedFrom(page, bytes);
        const int likeness = text ? bestSeparator(*text).first.first : -1;
        if (likeness > bestLikeness) {
            best = {std::move(*text), {}};
            bestPage = page;
            bestLikeness = likeness;
        } else if (best && likeness == bestLikeness && text != best->text) {
            best->doubtfulEncoding = bestPage;
        }
    }
    if (!best)
        throw InputError("The text is in no known encoding. Save it as UTF-8.", places.at(0));
    return std::move(*best);
}

Decoding decoded(std::string_view bytes, const Places& places, const std::optional<std::string>& encoding) {
    if (!encoding) {
        std::string text = decodeText(bytes, places);
        // A byte-order mark promises UTF-8, so stray bytes after one are damage.
        return isUtf8(text) || bytes.starts_with("\xEF\xBB\xBF") ? Decoding{std::move(text), {}}
                                                                 : guessedDecoding(text, places);
    }
    const std::optional<std::string> text = decodedFrom(*encoding, bytes);
    if (!text)
        throw InputError("The file is not text in " + excerpt(*encoding) + ", or there is no such encoding.",
                         places.at(0));
    return {decodeText(*text, places), {}};
}

Grid gridOfBytes(std::string_view bytes, const std::string& fileName,
                 const std::optional<std::string>& encoding, char (*separatorOf)(std::string_view),
                 const Progress& progress) {
    if (isWorkbook(bytes)) {
        Grid book = readWorkbook(bytes, fileName, progress);
        std::ranges::for_each(book.sheets, joinContinuedCells);
        return book;
    }
    refuseOtherFormats(bytes, fileName);
    const Places places(fileName);
    const Decoding decoding = decoded(bytes, places, encoding);
    std::string_view text = decoding.text;
    requireUtf8(text, places);
    refuseOtherFormats(text, fileName);
    if (isGraphviz(text))
        return readGraphviz(text, fileName);
    // Excel takes the separator from a first line such as `sep=;`, which it does not count as a row.
    const bool stated = text.starts_with("sep=") && text.find('\n') == 5;
    const char separator = stated ? text[4] : separatorOf(text);
    std::optional<Grid> aligned = separator == ' ' && !stated ? readAligned(text, fileName) : std::nullopt;
    Grid grid = aligned ? std::move(*aligned)
                        : readDelimited(text.substr(stated ? 6 : 0),
                                        (separator & 0x80) == 0 ? separator : ',', fileName, progress);
    if (grid.separator == ' ')
        joinWordsOfNames(grid.sheets.front());
    grid.doubtfulEncoding = decoding.doubtfulEncoding;
    return grid;
}

} // namespace

Grid readGrid(std::string_view bytes, const std::string& fileName, const std::optional<std::string>& encoding,
              const Progress& progress) {
    return gridOfBytes(
        bytes, fileName, encoding, [](std::string_view text) { return bestSeparator(text).second; },
        progress);
}

Grid readMatrixGrid(std::string_view bytes, const std::string& fileName) {
    return gridOfBytes(bytes, fileName, std::nullopt, evenestSeparator, {});
}

Grid loadGrid(const std::filesystem::path& path, const std::optional<std::string>& encoding) {
    return readGrid(readFile(path), printable(toUtf8(path)), encoding);
}

} // namespace taktline::io
