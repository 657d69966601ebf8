#include "core/io/table/LinkSheets.h"

#include "core/io/table/Amounts.h"
#include "core/io/table/LinkPairs.h"
#include "core/io/text/Text.h"
#include "core/model/Validation.h"
#include "core/model/Wording.h"

#include <algorithm>
#include <set>

namespace taktline::io {
namespace {

struct ListColumns {
    int before = -1;
    int after = -1;
};

std::optional<ListColumns> listColumns(const Header& header) {
    const auto firstOf = [&](std::initializer_list<Word> words) {
        for (const Word word : words)
            if (header.columnOf(word) >= 0)
                return header.columnOf(word);
        return -1;
    };
    const int task = firstOf({Word::Id, Word::Task});
    const int from = header.columnOf(Word::From);
    const int predecessors = header.columnOf(Word::Predecessors);
    const int successors = header.columnOf(Word::Successors);
    // Beside "Before", "After" is the later task. Alone, it lists the earlier ones.
    const int to = firstOf({Word::To, Word::Successors, Word::Predecessors});
    if (from >= 0 && to >= 0)
        return ListColumns{from, to};
    if (header.hasTime())
        return std::nullopt;
    if (predecessors >= 0 && (task >= 0 || successors >= 0))
        return ListColumns{predecessors,
                           header.columnOf(Word::Task) >= 0 || successors < 0 ? task : successors};
    return task >= 0 && successors >= 0 ? std::optional(ListColumns{task, successors}) : std::nullopt;
}

std::vector<Link> readList(std::span<const GridRow> rows, ListColumns columns, const References& tasks,
                           const Findings& findings) {
    std::vector<Link> links;
    for (const GridRow& row : rows) {
        // The end mark of benchmark files.
        if (row[columns.before].text == "-1" && row[columns.after].text == "-1")
            continue;
        const auto read = [&](int column) {
            return tasks.read(row[column], -1, findings, {row.number, column}, "A link names the", "task");
        };
        const std::vector<int> before = read(columns.before);
        const std::vector<int> after = read(columns.after);
        if (links.size() + before.size() * after.size() > mostLinks) {
            findings.error({row.number},
                           "The list has more than " + counted(mostLinks, "link") + ", which is the limit.");
            break;
        }
        for (const int first : before)
            for (const int second : after)
                links.emplace_back(first, second);
    }
    return links;
}

struct Matrix {
    const GridRow* top = nullptr;
    /// Each column that a task heads, with that task.
    std::vector<std::pair<int, int>> columns;
    int labelColumn = -1;
};

/// Readings, or times by person, may be headed by numbers that are ids too.
bool holdsAmounts(const Matrix& matrix, const GridSheet& sheet, const References& tasks) {
    std::ptrdiff_t balance = 0;
    for (const GridRow& row : sheet.rows) {
        if (row.number <= matrix.top->number || !tasks.find(row[matrix.labelColumn].text))
            continue;
        for (const auto& [column, task] : matrix.columns)
            if (const GridCell& cell = row[column]; !cell.empty())
                balance += looksLikeAmount(cell) && cell.text != "0" && cell.text != "1" && cell.text != "-1"
                               ? 1
                               : -1;
    }
    return balance > 0;
}

std::optional<Matrix> findMatrix(const GridSheet& sheet, const References& tasks) {
    constexpr std::size_t mostRowsAbove = 20;
    const auto isEnough = [&](std::size_t count) {
        return count >= 2 && count * 10 >= tasks.size() * std::size_t{6};
    };
    for (std::size_t index = 0; index < std::min(sheet.rows.size(), mostRowsAbove); ++index) {
        Matrix matrix{&sheet.rows[index]};
        std::set<int> across;
        for (int column = 0; column < matrix.top->width(); ++column) {
            if (const std::optional<int> task = tasks.find((*matrix.top)[column].text)) {
                matrix.columns.emplace_back(column, *task);
                across.insert(*task);
            }
        }
        if (!isEnough(across.size()) || across.size() < matrix.columns.size())
            continue;
        for (int column = 0; column < std::min(matrix.columns.front().first, 16); ++column) {
            std::set<int> down;
            for (const GridRow& row : std::span(sheet.rows).subspan(index + 1))
                if (const std::optional<int> task = tasks.find(row[column].text))
                    down.insert(*task);
            matrix.labelColumn = column;
            if (isEnough(down.size()) && !holdsAmounts(matrix, sheet, tasks))
                return matrix;
        }
    }
    return std::nullopt;
}

/// As if the row's task came first.
std::vector<Link> marksOf(const Matrix& matrix, const References& tasks, const Findings& findings) {
    std::vector<Link> marks;
    const std::map<int, int> headed(matrix.columns.begin(), matrix.columns.end());
    for (const GridRow& row : findings.sheet().rows) {
        const std::optional<int> own = tasks.find(row[matrix.labelColumn].text);
        // The times of tasks that run across may stand in a row of the matrix.
        const std::string& label = row[matrix.labelColumn].text;
        if (row.number <= matrix.top->number || Phrase(label).is(Word::Total) ||
            (!own && readHeading(label).word))
            continue;
        for (int column = matrix.columns.front().first; column < row.width(); ++column) {
            const std::string& mark = row[column].text;
            const auto other = headed.find(column);
            if (mark.empty() || mark == "0" || meansNothing(mark) || means(mark, Word::No) ||
                (other != headed.end() && other->second == own))
                continue;
            const bool isMark =
                mark == "1" || mark == "-1" || mark == "\u2713" || mark == "\u2714" || means(mark, Word::Yes);
            if (isMark && own && other != headed.end())
                marks.push_back(mark == "-1" ? Link(other->second, *own) : Link(*own, other->second));
            else if (isMark && !means((*matrix.top)[column].text, Word::Total))
                findings.error({row.number, column},
                               "This mark's row or column is not headed by a task's id.");
            else if (own && other != headed.end())
                findings.error({row.number, column},
                               excerpt(mark) + " is no mark of a precedence matrix. Use 1 or x.");
        }
    }
    return marks;
}

std::vector<Link> readMatrix(const Matrix& matrix, const References& tasks, const ImportOptions& options,
                             const Findings& findings) {
    constexpr auto flags = "Use --matrix row-first or --matrix column-first.";
    std::vector<Link> links = marksOf(matrix, tasks, findings);
    const auto forward =
        std::ranges::count_if(links, [](const Link& link) { return link.first < link.second; });
    // Tasks are mostly listed in working order.
    const bool rowFirst =
        options.matrixOrder ? options.matrixOrder == MatrixOrder::RowFirst : forward * 2 >= std::ssize(links);
    if (!options.matrixOrder && !links.empty()) {
        if (std::min(forward, std::ssize(links) - forward) * 5 > std::ssize(links))
            findings.error({matrix.top->number},
                           "The matrix does not show whether a mark puts the row's task "
                           "first or the column's. Choose one.",
                           flags);
        else
            findings.warn({matrix.top->number},
                          std::string("A mark in the matrix is read so that the task of its ") +
                              (rowFirst ? "row" : "column") +
                              " comes first, which suits the order of the tasks.",
                          flags);
    }
    for (Link& link : links)
        if (!rowFirst)
            std::swap(link.first, link.second);
    return links;
}

/// A sheet of one column. Without arrows, its name or its heading must say that it holds links.
std::optional<std::vector<Link>> readPairs(const References& tasks, bool mustBeLinks,
                                           const Findings& findings) {
    std::span<const GridRow> rows = findings.sheet().rows;
    const auto isSingle = [](const GridRow& row) {
        return std::ranges::count(row.cells, false, &GridCell::empty) == 1;
    };
    if (rows.empty() || !std::ranges::all_of(rows, isSingle))
        return std::nullopt;
    const int column = static_cast<int>(std::ranges::find(rows.back().cells, false, &GridCell::empty) -
                                        rows.back().cells.begin());
    std::string titles = findings.sheet().name;
    for (int count = 0;
         count < 3 && rows.size() > 1 && linkPairsIn(rows.first(1), column, tasks).links.empty() &&
         !looksLikeAmount(rows[0][column]);
         ++count) {
        titles.append(" ").append(rows[0][column].text);
        rows = rows.subspan(1);
    }
    LinkPairs pairs = linkPairsIn(rows, column, tasks);
    const bool isPlain = mustBeLinks || pairs.hasArrows || Phrase(titles).contains(Word::Predecessors) ||
                         Phrase(titles).contains(Word::Successors) ||
                         (pairs.strayRows.empty() && pairs.cells > 2);
    if (!isPlain || pairs.strayRows.size() * 2 >= pairs.cells)
        return std::nullopt;
    return takeLinkPairs(std::move(pairs), column, findings);
}

} // namespace

std::optional<std::vector<Link>> readLinkSheet(const References& tasks, const ImportOptions& options,
                                               bool mustBeLinks, const Findings& findings) {
    const GridSheet& sheet = findings.sheet();
    const Header header = findHeader(sheet);
    if (const std::optional<ListColumns> columns = listColumns(header)) {
        // "From" and "To" may as well be stations or dates.
        const auto namesTasks = [&](const GridRow& row) {
            return !tasks.list(row[columns->before], -1).tasks.empty() &&
                   !tasks.list(row[columns->after], -1).tasks.empty();
        };
        if (mustBeLinks || std::ranges::any_of(header.below, namesTasks))
            return readList(header.below, *columns, tasks, findings);
    }
    if (const std::optional<Matrix> matrix = findMatrix(sheet, tasks))
        return readMatrix(*matrix, tasks, options, findings);
    if (std::optional<std::vector<Link>> links = readPairs(tasks, mustBeLinks, findings))
        return links;
    if (!mustBeLinks || header.width() != 2)
        return std::nullopt;
    const bool headed =
        header.row > 0 && !tasks.find(header.headings[0].text) && !tasks.find(header.headings[1].text);
    findings.warn({}, "The first column is read as the earlier task, and the second as the later one.");
    return readList(headed ? header.below : sheet.rows, {0, 1}, tasks, findings);
}

} // namespace taktline::io
