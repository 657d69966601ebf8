#include "core/io/table/TaskRows.h"

#include "core/io/table/Amounts.h"
#include "core/io/table/ColumnGuess.h"
#include "core/io/table/Outline.h"
#include "core/io/text/Text.h"
#include "core/model/Validation.h"

#include <algorithm>
#include <cmath>

namespace taktline::io {
namespace {

/// `OP-010` and `ST-7` have the same shape.
std::string shapeOf(std::string_view id) {
    std::string shape;
    for (const char letter : lowerCase(id)) {
        const bool isLetter = (letter >= 'a' && letter <= 'z') || (letter & 0x80) != 0;
        const char kind = letter >= '0' && letter <= '9' ? '9' : isLetter ? 'a' : letter;
        if (!shape.ends_with(kind))
            shape += kind;
    }
    return shape;
}

class RowSorter {
public:
    RowSorter(const Layout& layout, TableContext context, const Findings& findings)
        : m_layout(layout), m_context(context), m_findings(findings), m_id(layout.column(Role::Id)),
          m_name(layout.column(Role::Name)), m_times(layout.timeColumns()), m_links(layout.linkColumns()),
          m_lacksShares(!context.hasShares && layout.column(Role::ProductTime) >= 0 &&
                        !layout.header.headings[m_times.front()].share) {
        std::map<std::string, std::size_t> shapes;
        std::size_t timed = 0;
        for (const GridRow& row : layout.header.below) {
            if (!hasTime(row) || context.isTask(row) == false)
                continue;
            ++timed;
            m_lastTimed = row.number;
            if (!row[m_id].empty() && looksLikeCode(row[m_id].text))
                ++shapes[shapeOf(row[m_id].text)];
            if (saysTotal(row))
                m_lastTotal = row.number;
            else if (timeOf(row) != 0 && !isLabelledAsSummary(row))
                m_lastWork = row.number;
        }
        for (const auto& [shape, count] : shapes)
            if (count * 2 > timed)
                m_usualShape = shape;
        for (const GridRow& row : layout.header.below)
            m_lastUsual = hasUsualId(row) && hasTime(row) ? row.number : m_lastUsual;
    }

    TaskRows run() && {
        for (const GridRow& row : m_layout.header.above)
            if (!takeShares(row))
                skip(row, "it stands above the headings");
        int previous = 0;
        for (const GridRow& row : m_layout.header.below) {
            m_afterBreak = m_afterBreak || (!m_rows.tasks.empty() && row.number > previous + 1);
            previous = row.number;
            const std::optional<bool> isTask = m_context.isTask(row);
            if (isTask == false || (!isTask && takeShares(row)))
                continue;
            if (!isTask && isSpare(row))
                m_spare.push_back(row.number);
            else if (const char* reason = isTask ? nullptr : reasonToSkip(row))
                skip(row, reason);
            else
                take(row);
        }
        if (!m_spare.empty())
            m_findings.warn({m_spare.front()}, worded("Rows without a name, a time or a link are taken for "
                                                      "unused rows of a form, and are not read: %1.",
                                                      {m_findings.rowsText(runsOf(m_spare))}));
        askAboutFooters();
        return std::move(m_rows);
    }

private:
    bool hasTime(const GridRow& row) const {
        return std::ranges::any_of(m_times, [&](int column) { return looksLikeAmount(row[column]); });
    }

    bool hasLinks(const GridRow& row) const {
        return std::ranges::any_of(m_links, [&](int column) { return !row[column].empty(); });
    }

    bool hasUsualId(const GridRow& row) const {
        return m_usualShape && looksLikeCode(row[m_id].text) && shapeOf(row[m_id].text) == m_usualShape;
    }

    /// The first text to the left of the times.
    std::string_view labelOf(const GridRow& row) const {
        for (int column = 0; column < std::min(row.width(), m_layout.header.width()); ++column)
            if (!row[column].empty() && !row[column].merged && !looksLikeAmount(row[column]))
                return row[column].text;
        return {};
    }

    double timeOf(const GridRow& row) const { return roughTimeOf(m_layout, row); }

    bool isSum(const GridRow& row) const {
        const double time = timeOf(row);
        const auto matches = [&](double sum) { return time > 0 && std::abs(sum - time) < 0.011; };
        return m_rows.tasks.size() > 1 && (matches(m_total) || matches(m_subtotal));
    }

    bool saysTotal(const GridRow& row) const {
        const Phrase label(labelOf(row));
        return label.leading(Word::Total) > 0 || label.trailing(Word::Total) > 0;
    }

    /// A form's formulas give 0 or an error in the rows that are not filled in, and it may number them.
    bool isSpare(const GridRow& row) const {
        const auto isVoid = [&](int column) {
            return row[column].empty() || row[column].text == "-" ||
                   row[column].kind == GridCell::Kind::Error || holdsZero(row[column]);
        };
        if (m_context.isOwnTable || !std::ranges::all_of(m_times, isVoid) || !isVoid(m_name) ||
            !std::ranges::all_of(m_links, isVoid))
            return false;
        if (row[m_id].empty())
            return (m_id >= 0 || m_name >= 0) &&
                   (labelOf(row).empty() || labelOf(row).starts_with('#') || labelOf(row) == "-");
        if (row.number < m_lastWork || m_rows.tasks.empty() || (!hasUsualId(row) && !isVoid(m_id)))
            return false;
        const auto isBlank = [&](const GridRow* each) {
            return each && std::ranges::all_of(m_times, [&](int column) { return (*each)[column].empty(); });
        };
        const GridRow* next = &row == &m_layout.header.below.back() ? nullptr : &row + 1;
        // Without names, only a run of such rows shows that no time was forgotten.
        return m_name >= 0 ? !(*m_rows.tasks.back())[m_name].empty()
                           : isBlank(&row) && (!m_spare.empty() || (isBlank(next) && hasUsualId(*next)));
    }

    bool takeShares(const GridRow& row) {
        const bool mayBeTask = hasUsualId(row) && !row[m_times.front()].text.ends_with('%');
        if (!m_lacksShares || m_rows.shares || mayBeTask || !hasTime(row) ||
            !means(labelOf(row), Word::Share))
            return false;
        m_rows.shares = &row;
        return true;
    }

    const char* reasonToSkip(const GridRow& row) {
        if (row[m_times.back()].text == m_layout.header.headings[m_times.back()].text &&
            m_layout.header.row > 0)
            return "it repeats the headings";
        if (hasUsualId(row) && !row[m_id].merged)
            return nullptr;
        if (m_context.isOwnTable && !row[m_id].empty() && hasTime(row) && !isSum(row))
            return nullptr;
        const Phrase label(labelOf(row));
        const bool unnamed = row[m_id].empty() && row[m_name].empty();
        const bool lacksId = m_id >= 0 && (row[m_id].empty() || m_usualShape);
        const bool atEnd = row.number >= m_lastTimed || row.number > m_lastWork || m_afterBreak;
        if (!hasLinks(row) &&
            ((saysTotal(row) && (lacksId || isSum(row) || (label.is(Word::Total) && atEnd))) ||
             (unnamed && (m_id >= 0 || m_name >= 0) && isSum(row)))) {
            const bool isWhole = std::abs(timeOf(row) - m_total) < 0.011;
            m_afterBreak = true;
            m_subtotal = 0;
            m_isClosed = row.number >= m_lastTotal && !label.contains(Word::Subtotal) &&
                         !m_rows.tasks.empty() && (m_totals == 0 || isWhole);
            ++m_totals;
            return "it is a total";
        }
        const Phrase words = wordsOfHeading(labelOf(row));
        if (!hasLinks(row) &&
            (words.is(Word::Figure) || words.is(Word::Allowance) || words.is(Word::Rating)) &&
            (lacksId || atEnd || m_isClosed))
            return "it is a figure about the line";
        if (!hasLinks(row) && lacksId &&
            (m_isClosed || (m_afterBreak && !row[m_id].empty() && !looksLikeCode(row[m_id].text) &&
                            row.number > m_lastUsual)))
            return "it stands under the table";
        const bool timeIsBlank =
            std::ranges::all_of(m_times, [&](int column) { return row[column].empty(); });
        if (row.number > m_lastTimed && m_lastTimed > 0 && (m_afterBreak || lacksId) &&
            !(hasLinks(row) && timeIsBlank))
            return "it stands under the table";
        const bool namedTwice = !row[m_id].empty() && !row[m_name].empty();
        return timeIsBlank && !hasLinks(row) && !namedTwice ? "it has no time" : nullptr;
    }

    /// One of the last few rows, with a word such as "stations" or "operators".
    bool speaksOfLine(const GridRow& row) const {
        const Phrase label(labelOf(row));
        return m_lastTimed - row.number < 8 && (label.contains(Word::Figure) || label.contains(Word::People));
    }

    void take(const GridRow& row) {
        const bool mayBeFooter =
            !hasUsualId(row) && !hasLinks(row) && !m_context.isTask(row) && !m_context.isOwnTable;
        if (!mayBeFooter)
            m_footers.clear();
        else if (m_isClosed || !m_footers.empty() ||
                 (m_afterBreak && m_rows.tasks.size() > 2 && (timeOf(row) > m_total || speaksOfLine(row))))
            m_footers.push_back(row.number);
        m_isClosed = m_isClosed && mayBeFooter;
        m_rows.tasks.push_back(&row);
        m_total += timeOf(row);
        m_subtotal += timeOf(row);
        m_afterBreak = false;
    }

    void askAboutFooters() const {
        if (m_footers.empty())
            return;
        const std::vector<RowRange> rows{{m_footers.front(), m_footers.back()}};
        m_findings.error(
            {m_footers.front()},
            worded("From this row on the table may hold figures about the line, and not tasks: %1. Say which "
                   "they are.",
                   {startOf(*m_rows.tasks[m_rows.tasks.size() - m_footers.size()])}),
            worded("Use --skip-rows %1 or --task-rows %1.", {m_findings.rowsText(rows)}),
            {rowsAnswer("They are no tasks", rows, false), rowsAnswer("They are tasks", rows, true)});
    }

    void skip(const GridRow& row, const char* reason) const {
        m_findings.warn({row.number}, "This row is not read as a task, because " + std::string(reason) +
                                          ": " + startOf(row) + '.');
    }

    const Layout& m_layout;
    TableContext m_context;
    const Findings& m_findings;
    int m_id;
    int m_name;
    std::vector<int> m_times;
    std::vector<int> m_links;
    bool m_lacksShares;
    /// Nothing unless most ids are codes of one shape.
    std::optional<std::string> m_usualShape;
    int m_lastTimed = 0;
    int m_lastWork = 0;
    int m_lastUsual = 0;
    int m_lastTotal = 0;
    int m_totals = 0;
    /// The total of the whole table has come.
    bool m_isClosed = false;
    std::vector<int> m_spare;
    /// The last rows, if they stand apart and nothing shows that they are tasks.
    std::vector<int> m_footers;
    /// A total or a blank row has come since the last task.
    bool m_afterBreak = false;
    double m_total = 0;
    double m_subtotal = 0;
    TaskRows m_rows;
};

} // namespace

std::string startOf(const GridRow& row) {
    std::string text;
    for (const GridCell& cell : row.cells)
        if (!cell.empty() && text.size() < 100)
            text.append(text.empty() ? "" : " | ").append(cell.text, 0, 100);
    return excerpt(text);
}

double roughTimeOf(const Layout& layout, const GridRow& row) {
    const std::vector<int> columns = layout.timeColumns();
    const Role role = layout.roles[columns.back()];
    double sum = 0;
    int count = 0;
    for (const int column : role == Role::Time ? std::vector{columns.back()} : columns) {
        const std::optional<double> number = roughNumber(row[column]);
        sum += number.value_or(0);
        count += number ? 1 : 0;
    }
    return role == Role::Reading ? sum / std::max(count, 1) : sum;
}

TaskRows findTaskRows(const Layout& layout, TableContext context, const Findings& findings) {
    TaskRows rows = RowSorter(layout, context, findings).run();
    if (!context.isOwnTable && rows.tasks.size() <= mostTasks)
        takeOutSummaries(rows, layout, context, findings);
    return rows;
}

} // namespace taktline::io
