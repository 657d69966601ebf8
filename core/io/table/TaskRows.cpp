#include "core/io/table/TaskRows.h"

#include "core/io/table/Amounts.h"
#include "core/io/text/Text.h"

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

std::string startOf(const GridRow& row) {
    std::string text;
    for (const GridCell& cell : row.cells)
        if (!cell.empty() && text.size() < 100)
            text.append(text.empty() ? "" : " | ").append(cell.text, 0, 100);
    return excerpt(text);
}

class RowSorter {
public:
    RowSorter(const Layout& layout, TableContext context, const Findings& findings)
        : m_layout(layout), m_isOwnTable(context.isOwnTable), m_findings(findings),
          m_id(layout.column(Role::Id)), m_name(layout.column(Role::Name)), m_times(layout.timeColumns()),
          m_links(layout.columns(Role::Predecessors)),
          m_lacksShares(!context.hasShares && layout.column(Role::ProductTime) >= 0 &&
                        !layout.header.headings[m_times.front()].share) {
        std::ranges::copy(layout.columns(Role::Successors), std::back_inserter(m_links));
        std::map<std::string, std::size_t> shapes;
        std::size_t timed = 0;
        for (const GridRow& row : layout.header.below) {
            if (!hasTime(row))
                continue;
            ++timed;
            m_lastTimed = row.number;
            if (!row[m_id].empty() && looksLikeCode(row[m_id].text))
                ++shapes[shapeOf(row[m_id].text)];
        }
        for (const auto& [shape, count] : shapes)
            if (count * 2 > timed)
                m_usualShape = shape;
    }

    TaskRows run() && {
        for (const GridRow& row : m_layout.header.above)
            if (!takeShares(row))
                skip(row, "it stands above the headings");
        int previous = 0;
        for (const GridRow& row : m_layout.header.below) {
            m_afterBreak = m_afterBreak || (!m_rows.tasks.empty() && row.number > previous + 1);
            previous = row.number;
            if (takeShares(row))
                continue;
            if (const char* reason = reasonToSkip(row))
                skip(row, reason);
            else
                take(row);
        }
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

    double timeOf(const GridRow& row) const {
        std::string text = row[m_times.back()].text;
        std::ranges::replace(text, ',', '.');
        double time = 0;
        for (const std::string_view part : split(text, ':'))
            time = time * 60 + parseDecimal(part.substr(0, part.find(' '))).value.toDouble();
        return time;
    }

    bool isSum(const GridRow& row) const {
        const double time = timeOf(row);
        const auto matches = [&](double sum) { return time > 0 && std::abs(sum - time) < 0.011; };
        return m_rows.tasks.size() > 1 && (matches(m_total) || matches(m_subtotal));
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
        if (m_isOwnTable && !row[m_id].empty() && hasTime(row) && !isSum(row))
            return nullptr;
        const Phrase label(labelOf(row));
        const bool unnamed = row[m_id].empty() && row[m_name].empty();
        const bool lacksId = m_id >= 0 && (row[m_id].empty() || m_usualShape);
        const bool saysTotal = label.leading(Word::Total) > 0 || label.trailing(Word::Total) > 0;
        const bool atEnd = row.number >= m_lastTimed || m_afterBreak;
        if (!hasLinks(row) && ((saysTotal && (lacksId || isSum(row) || (label.is(Word::Total) && atEnd))) ||
                               (unnamed && (m_id >= 0 || m_name >= 0) && isSum(row)))) {
            m_afterBreak = true;
            m_subtotal = 0;
            return "it is a total";
        }
        if (!hasLinks(row) && label.is(Word::Figure) && (lacksId || atEnd))
            return "it is a figure about the line";
        const bool timeIsBlank =
            std::ranges::all_of(m_times, [&](int column) { return row[column].empty(); });
        if (row.number > m_lastTimed && m_lastTimed > 0 && (m_afterBreak || lacksId) &&
            !(hasLinks(row) && timeIsBlank))
            return "it stands under the table";
        const bool namedTwice = !row[m_id].empty() && !row[m_name].empty();
        return timeIsBlank && !hasLinks(row) && !namedTwice ? "it has no time" : nullptr;
    }

    void take(const GridRow& row) {
        m_rows.tasks.push_back(&row);
        m_total += timeOf(row);
        m_subtotal += timeOf(row);
        m_afterBreak = false;
    }

    void skip(const GridRow& row, const char* reason) const {
        m_findings.warn({row.number}, "This row is not read as a task, because " + std::string(reason) +
                                          ": " + startOf(row) + '.');
    }

    const Layout& m_layout;
    bool m_isOwnTable;
    const Findings& m_findings;
    int m_id;
    int m_name;
    std::vector<int> m_times;
    std::vector<int> m_links;
    bool m_lacksShares;
    /// Nothing unless most ids are codes of one shape.
    std::optional<std::string> m_usualShape;
    int m_lastTimed = 0;
    /// A total or a blank row has come since the last task.
    bool m_afterBreak = false;
    double m_total = 0;
    double m_subtotal = 0;
    TaskRows m_rows;
};

} // namespace

TaskRows findTaskRows(const Layout& layout, TableContext context, const Findings& findings) {
    return RowSorter(layout, context, findings).run();
}

} // namespace taktline::io
