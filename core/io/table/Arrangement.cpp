#include "core/io/table/Arrangement.h"

#include "core/io/table/Amounts.h"
#include "core/io/table/ColumnGuess.h"
#include "core/io/table/TaskRows.h"
#include "core/io/text/Text.h"

#include <algorithm>
#include <utility>

namespace taktline::io {
namespace {

/// As many as a table may have headings.
constexpr int mostTurnedRows = 256;

int filledCells(const GridRow& row) {
    return static_cast<int>(std::ranges::count(row.cells, false, &GridCell::empty));
}

int firstFilled(const GridRow& row) {
    return static_cast<int>(std::ranges::find(row.cells, false, &GridCell::empty) - row.cells.begin());
}

/// The cells keep their places, and those outside are blank.
GridSheet cropped(const GridSheet& sheet, const std::function<bool(Spot)>& isInside) {
    GridSheet part{.name = sheet.name, .hiddenColumns = sheet.hiddenColumns};
    for (const GridRow& row : sheet.rows) {
        GridRow kept{.number = row.number, .hidden = row.hidden};
        for (int column = 0; column < row.width(); ++column) {
            if (!row[column].empty() && isInside({row.number, column})) {
                kept.cells.resize(column);
                kept.cells.push_back(row[column]);
            }
        }
        if (kept.width() > 0)
            part.rows.push_back(std::move(kept));
    }
    return part;
}

/// The rows that could each hold something of several tasks, after a label.
std::vector<const GridRow*> labelledRows(const GridSheet& sheet) {
    std::vector<const GridRow*> rows;
    for (const GridRow& row : sheet.rows)
        if (row.number <= mostTurnedRows && filledCells(row) >= 3)
            rows.push_back(&row);
    return rows;
}

bool holdsAmountsAfterLabel(const GridRow& row) {
    const auto amounts =
        std::count_if(row.cells.begin() + firstFilled(row) + 1, row.cells.end(), looksLikeAmount);
    return amounts >= 2 && amounts * 10 >= (filledCells(row) - 1) * 7;
}

/// A time study with a row for each cycle: "Cycle" over 1, 2, 3, or "Obs 1" over "Obs 2".
bool hasRowForEachCycle(std::span<const GridRow* const> rows) {
    if (rows.size() < 3)
        return false;
    const int labels = firstFilled(*rows[1]);
    const bool isHeaded = wordsOfHeading((*rows[0])[labels].text).leading(Word::Reading) > 0;
    for (int cycle = 1; cycle <= 2; ++cycle) {
        const std::string& label = (*rows[cycle])[labels].text;
        if (!holdsAmountsAfterLabel(*rows[cycle]) ||
            (!(isHeaded && label == std::to_string(cycle)) &&
             !Phrase(seriesOf(label).value_or("")).contains(Word::Reading)))
            return false;
    }
    return std::none_of(rows[0]->cells.begin() + std::min(labels + 1, rows[0]->width()), rows[0]->cells.end(),
                        [](const GridCell& cell) { return readHeading(cell.text).is(Word::Time); });
}

GridSheet turned(const GridSheet& sheet) {
    const std::vector<const GridRow*> labelled = labelledRows(sheet);
    const int top = labelled.empty() ? 1 : labelled.front()->number;
    std::map<int, std::vector<GridCell>> columns;
    for (const GridRow& row : sheet.rows) {
        for (int column = 0; row.number >= top && row.number <= mostTurnedRows && column < row.width();
             ++column) {
            if (row[column].empty())
                continue;
            columns[column].resize(row.number - 1);
            GridCell& cell = columns[column].emplace_back(row[column]);
            cell.merged = false;
            cell.alsoCovers = 0;
        }
    }
    GridSheet table{.name = sheet.name};
    for (auto& [column, cells] : columns)
        table.rows.push_back({column + 1, std::move(cells), sheet.isColumnHidden(column)});
    if (labelled.size() > 1 && firstFilled(*labelled[0]) > firstFilled(*labelled[1]))
        table.cellAt({firstFilled(*labelled[1]) + 1, top - 1}) = {"Task"};
    if (hasRowForEachCycle(labelled)) {
        const int labels = firstFilled(*labelled[1]) + 1;
        const std::string corner = std::exchange(table.cellAt({labels, top - 1}), {"Task"}).text;
        for (const GridRow* row : labelled)
            if (GridCell& label = table.cellAt({labels, row->number - 1}); isDigits(label.text))
                label = {corner + ' ' + label.text};
    }
    return table;
}

Spot turnedBack(Spot spot) {
    return {spot.column + 1, spot.row - 1};
}

/// The same headings, again and again. Each half lists, for every column of the whole table, where it has
/// that column; -1 if it lacks it.
struct Halves {
    std::vector<int> starts;
    std::vector<std::vector<int>> columns;
};

std::optional<Halves> halvesOf(const Header& header) {
    std::vector<std::string> texts(header.width());
    std::ranges::transform(header.headings, texts.begin(),
                           [](const Heading& heading) { return folded(heading.text); });
    const auto anchor = std::ranges::find_if(
        texts, [&](const std::string& text) { return !text.empty() && std::ranges::count(texts, text) > 1; });
    if (anchor == texts.end())
        return std::nullopt;
    Halves halves{{0}};
    for (auto column = static_cast<int>(anchor - texts.begin()) + 1; column < header.width(); ++column)
        if (texts[column] == *anchor)
            halves.starts.push_back(column);
    halves.starts.push_back(header.width());
    std::vector<std::string> whole;
    for (std::size_t half = 0; half + 1 < halves.starts.size(); ++half) {
        const Header one{.headings = {header.headings.begin() + halves.starts[half],
                                      header.headings.begin() + halves.starts[half + 1]}};
        if (!one.hasTime() || !one.namesTasks())
            return std::nullopt;
        std::vector<int>& own = halves.columns.emplace_back(whole.size(), -1);
        for (int column = halves.starts[half]; column < halves.starts[half + 1]; ++column) {
            std::size_t place = 0;
            while (place < whole.size() && (whole[place] != texts[column] || own[place] >= 0))
                ++place;
            if (place == whole.size()) {
                whole.push_back(texts[column]);
                own.push_back(-1);
            }
            own[place] = column;
        }
    }
    for (std::vector<int>& own : halves.columns)
        own.resize(whole.size(), -1);
    return halves;
}

/// Otherwise one of them is another table, such as a list of stations with their times.
bool areAlike(const Halves& halves, const Header& header) {
    for (std::size_t place = 0; place < halves.columns.front().size(); ++place) {
        const auto lacksIt = [&](const std::vector<int>& half) { return half[place] < 0; };
        const Heading& heading = header.headings[(*std::ranges::find_if_not(halves.columns, lacksIt))[place]];
        const Header one{.headings = {heading}};
        if (std::ranges::any_of(halves.columns, lacksIt) && heading.exact &&
            (one.hasTime() || one.namesTasks() || heading.is(Word::Predecessors)))
            return false;
    }
    return true;
}

/// The cell over each half, if each has one of its own.
std::vector<Spot> titlesOver(const Header& header, const Halves& halves) {
    std::vector<Spot> titles;
    for (std::size_t half = 0; half < halves.columns.size() && !header.above.empty(); ++half)
        for (int column = halves.starts[half]; column < halves.starts[half + 1] && titles.size() == half;
             ++column)
            if (!header.above.back()[column].empty())
                titles.push_back({header.above.back().number, column});
    return titles.size() == halves.columns.size() ? titles : std::vector<Spot>();
}

Arrangement stacked(const GridSheet& sheet, const Header& header, const Halves& halves) {
    const int width = static_cast<int>(halves.columns.front().size());
    const int top = header.below.front().number;
    const int height = header.below.back().number - top + 1;
    const std::vector<Spot> titles = titlesOver(header, halves);
    auto table = std::make_shared<GridSheet>(cropped(sheet, [&](Spot spot) {
        return spot.row < header.row && (titles.empty() || spot.row != titles[0].row);
    }));
    for (const std::vector<int>& columns : halves.columns)
        for (int place = 0; place < width; ++place)
            for (int row = header.row; row < top && columns[place] >= 0; ++row)
                if (const GridRow* headings = sheet.rowNumbered(row))
                    table->cellAt({row, place}) = (*headings)[columns[place]];
    if (!titles.empty()) {
        const Phrase title(header.above.back()[titles[0].column].text);
        table->cellAt({header.row, width}) = {title.contains(Word::Station) || title.contains(Word::Person)
                                                  ? "Station"
                                              : title.contains(Word::Product) ? "Product"
                                                                              : "Section"};
    }
    for (int half = 0; half < std::ssize(halves.columns); ++half) {
        for (const GridRow& row : header.below) {
            GridRow part{.number = row.number + half * height, .hidden = row.hidden};
            if (std::ranges::all_of(halves.columns[half], [&](int column) { return row[column].empty(); }))
                continue;
            for (const int column : halves.columns[half])
                part.cells.push_back(row[column]);
            if (!titles.empty()) {
                part.cells.push_back(header.above.back()[titles[half].column]);
                part.cells.back().merged = true;
            }
            table->rows.push_back(std::move(part));
        }
    }
    return {
        std::move(table), [=](Spot spot) {
            const int half = std::clamp<int>(spot.row < top ? 0 : (spot.row - top) / height, 0,
                                             std::ssize(halves.columns) - 1);
            if (spot.column >= width)
                return titles.empty() ? Spot{spot.row - half * height} : titles[half];
            return Spot{spot.row - half * height, spot.column < 0 ? -1 : halves.columns[half][spot.column]};
        }};
}

/// Columns between empty ones.
struct ColumnBlock {
    int first = 0;
    int end = 0;
    int lastRow = 0;
    Header header;
};

std::vector<ColumnBlock> columnBlocksOf(const Header& header) {
    std::vector<int> lastRows(header.width());
    for (int column = 0; column < header.width(); ++column)
        lastRows[column] = header.headings[column].text.empty() ? 0 : header.row;
    for (const GridRow& row : header.below) {
        lastRows.resize(std::clamp<int>(row.width(), std::ssize(lastRows), mostTurnedRows));
        for (int column = 0; column < std::min(row.width(), mostTurnedRows); ++column)
            lastRows[column] = row[column].empty() ? lastRows[column] : row.number;
    }
    std::vector<ColumnBlock> blocks;
    for (int column = 0; column < std::ssize(lastRows); ++column) {
        if (lastRows[column] == 0)
            continue;
        if (blocks.empty() || blocks.back().end < column)
            blocks.push_back({.first = column});
        blocks.back().end = column + 1;
        blocks.back().lastRow = std::max(blocks.back().lastRow, lastRows[column]);
        blocks.back().header.headings.push_back(column < header.width() ? header.headings[column]
                                                                        : Heading());
    }
    return blocks;
}

/// An empty column may as well be a gap within one table.
bool isTableOfItsOwn(const ColumnBlock& block, const ColumnBlock& tasks) {
    const Heading& key = block.header.headings.front();
    const auto repeats = [&](const Heading& heading) {
        return heading.exact && (heading.is(Word::Time) || heading.is(Word::Id) || heading.is(Word::Task)) &&
               tasks.header.columnOf(heading.word.value_or(Word::Id)) >= 0;
    };
    const bool hasKey = key.exact && (key.is(Word::Id) || key.is(Word::Task) || key.is(Word::Name) ||
                                      key.is(Word::Station) || key.is(Word::Product) || key.is(Word::From));
    const bool listsFigures =
        key.text.empty() || wordsOfHeading(key.text).is(Word::Figure) ||
        (block.end - block.first == 2 &&
         (block.header.headings[1].text.empty() || looksLikeAmount({block.header.headings[1].text})));
    const bool endsElsewhere = std::abs(block.lastRow - tasks.lastRow) > 1;
    return block.end - block.first > 1 &&
           ((hasKey && std::ranges::any_of(block.header.headings, repeats)) ||
            (endsElsewhere && (hasKey || listsFigures || block.header.hasTime())));
}

void setAsideOtherTables(Arrangement& arrangement, const GridSheet& sheet, const Header& header,
                         const Findings& findings) {
    std::vector<ColumnBlock> blocks = columnBlocksOf(header);
    const auto merit = [](const ColumnBlock& block) {
        const Header& own = block.header;
        return std::tuple(own.hasTime() || own.hasTimeSeries(), own.namesTasks(),
                          own.mentions(Word::Predecessors) || own.mentions(Word::Successors));
    };
    if (blocks.size() < 2)
        return;
    const ColumnBlock tasks = std::ranges::max(blocks, {}, merit);
    if (!std::get<0>(merit(tasks)) || !std::get<1>(merit(tasks)))
        return;
    std::erase_if(blocks, [&](const ColumnBlock& block) {
        return block.first == tasks.first || !isTableOfItsOwn(block, tasks);
    });
    const auto columnsOf = [](const ColumnBlock& block) {
        return columnName(block.first) + ':' + columnName(block.end - 1);
    };
    const auto answerFor = [&](const ColumnBlock& block) {
        return Answer{
            worded("The one in columns %1", {columnsOf(block)}),
            [range = parseCellRange(columnsOf(block))](ImportOptions& options) { options.range = range; }};
    };
    for (const ColumnBlock& block : blocks) {
        arrangement.beside.push_back(
            cropped(sheet, [&](Spot spot) { return spot.column >= block.first && spot.column < block.end; }));
        if (merit(block) == merit(tasks))
            findings.error(
                {header.row, block.first},
                worded("Two tables of tasks stand side by side, in the columns %1 and %2. Choose one.",
                       {columnsOf(tasks), columnsOf(block)}),
                worded("Use --range %1 or --range %2.", {columnsOf(tasks), columnsOf(block)}),
                {answerFor(tasks), answerFor(block)});
        else
            findings.warn(
                {header.row, block.first},
                worded("The columns %1 hold another table, and say nothing of the tasks in their rows.",
                       {columnsOf(block)}),
                "Use --range CELLS to say where the task table is.");
    }
    if (!blocks.empty())
        arrangement.table = std::make_shared<GridSheet>(cropped(sheet, [&](Spot spot) {
            return std::ranges::none_of(blocks, [&](const ColumnBlock& block) {
                return spot.column >= block.first && spot.column < block.end;
            });
        }));
}

bool repeatsHeadings(const GridRow& row, const Header& header) {
    int same = 0;
    for (int column = 0; column < header.width(); ++column)
        same += !row[column].empty() && header.headings[column].text.starts_with(row[column].text) ? 1 : 0;
    return same == filledCells(row);
}

} // namespace

bool runsAcross(const GridSheet& sheet) {
    const std::vector<const GridRow*> rows = labelledRows(sheet);
    if (hasRowForEachCycle(rows))
        return true;
    for (const GridRow* row : rows) {
        const Heading label = readHeading((*row)[firstFilled(*row)].text);
        const bool isProducts = label.word == Word::Product && !label.exact &&
                                readHeading((*rows[0])[firstFilled(*row)].text).is(Word::Task);
        if ((label.word == Word::Time || label.word == Word::WeakTime || isProducts) &&
            holdsAmountsAfterLabel(*row) && !Phrase(label.text).contains(Word::Total)) {
            const Header down = findHeader(sheet);
            const GridRow* headings = sheet.rowNumbered(down.row);
            const bool hasSoundHeadings = headings != nullptr && (down.hasTime() || down.hasTimeSeries()) &&
                                          std::ranges::none_of(headings->cells, looksLikeAmount);
            return !hasSoundHeadings ||
                   (label.is(Word::Time) && row->number > down.row && down.columnOf(Word::Time) < 0);
        }
        if (!label.word && row != rows.front())
            return false;
    }
    return false;
}

Arrangement arrange(const ImportOptions& options, const Findings& findings) {
    Arrangement arrangement;
    if (const std::optional<CellRange>& range = options.range)
        arrangement.table = std::make_shared<GridSheet>(cropped(findings.sheet(), [&](Spot spot) {
            return spot.row >= range->rows.first && spot.row <= range->rows.last &&
                   spot.column >= range->firstColumn && spot.column <= range->lastColumn;
        }));
    const std::shared_ptr<const GridSheet> inRange = arrangement.table;
    const GridSheet& sheet = inRange ? *inRange : findings.sheet();
    const bool hasChosenColumns =
        options.headingRow || std::ranges::any_of(options.columns, [](const ColumnChoice& choice) {
            return choice.role == Role::Time && columnNamed(choice.column) >= 0;
        });
    if (options.direction ? options.direction == Direction::Across : !hasChosenColumns && runsAcross(sheet)) {
        if (!options.direction)
            findings.warn({}, "The tasks run across the sheet, so each column is read as one.",
                          "Use --direction down if each row is.");
        return {std::make_shared<GridSheet>(turned(sheet)), turnedBack, Direction::Across};
    }
    const Header header = findHeader(sheet, options);
    if (header.row == 0 || header.below.empty())
        return arrangement;
    if (const std::optional<Halves> halves = halvesOf(header); halves && areAlike(*halves, header)) {
        findings.warn({header.row},
                      worded("The table stands in %1 parts side by side. They are read one after the other.",
                             {std::to_string(halves->columns.size())}),
                      "Use --range CELLS for only one.");
        return stacked(sheet, header, *halves);
    }
    if (!options.range)
        setAsideOtherTables(arrangement, sheet, header, findings);
    return arrangement;
}

std::span<const GridRow> withoutTableBelow(const Layout& layout, const ImportOptions& options,
                                           const Findings& findings) {
    const std::span<const GridRow> rows = layout.header.below;
    std::vector<int> times = layout.timeColumns();
    for (int column = 0; !rows.empty() && layout.timeColumns().empty() && column < layout.header.width();
         ++column)
        if (looksLikeAmount(rows.front()[column]))
            times.push_back(column);
    const auto hasTime = [&](const GridRow& row) {
        return std::ranges::any_of(times, [&](int column) { return looksLikeAmount(row[column]); });
    };
    std::size_t timedEnd = rows.size();
    while (timedEnd > 0 && !hasTime(rows[timedEnd - 1]))
        --timedEnd;
    for (std::size_t i = 2; i + 1 < rows.size(); ++i) {
        const GridRow& row = rows[i];
        if (options.isTask(row.number) || filledCells(row) < 2 || hasTime(row) ||
            std::ranges::any_of(row.cells, looksLikeAmount) || repeatsHeadings(row, layout.header))
            continue;
        const std::size_t title = filledCells(rows[i - 1]) == 1 && !hasTime(rows[i - 1]) ? 1 : 0;
        const GridRow& before = rows[i - 1 - title];
        const bool standsApart =
            row.number > before.number + 1 + static_cast<int>(title) || isLabelledAsSummary(before);
        Header own;
        for (int column = 0; column < std::min(row.width(), mostTurnedRows); ++column)
            own.headings.push_back(readHeading(row[column].text));
        const bool headsTimes =
            std::ranges::any_of(times, [&](int column) { return !meansNothing(row[column].text); });
        const bool headsIds =
            looksLikeAmount(rows.front()[firstFilled(row)]) && looksLikeAmount(rows[i + 1][firstFilled(row)]);
        const int known = static_cast<int>(std::ranges::count(own.headings, true, &Heading::exact));
        if (!(standsApart
                  ? (headsTimes && known > 0) || known > 1 || (headsIds && (headsTimes || i >= timedEnd))
                  : headsTimes && known > 1))
            continue;
        const std::vector<RowRange> rest{{rows[i - title].number, mostGridRows}};
        if (own.hasTime() && own.namesTasks() && !own.headings[firstFilled(row)].is(Word::Station))
            findings.error(
                {row.number},
                "Another table of tasks, with other headings, begins in this row. Choose one of the two.",
                worded("Use --skip-rows %1 for the upper one, or --range %2:%3 for the lower.",
                       {findings.rowsText(rest), std::to_string(row.number),
                        std::to_string(rows.back().number)}),
                {rowsAnswer("The upper one", rest, false),
                 {"The lower one", [range = CellRange{{row.number, mostGridRows}, 0, mostGridColumns - 1}](
                                       ImportOptions& all) { all = {.sheet = all.sheet, .range = range}; }}});
        else
            findings.warn(
                {row.number},
                worded("Another table begins in this row, and is not read as tasks: %1.", {startOf(row)}),
                worded("Use --task-rows %1 if the tasks go on.", {findings.rowsText(rest)}));
        return rows.first(i - title);
    }
    return rows;
}

} // namespace taktline::io
