#include "core/io/table/LinkColumns.h"

#include "core/io/table/LinkPairs.h"
#include "core/io/text/Text.h"
#include "core/model/Validation.h"

#include <algorithm>
#include <set>

namespace taktline::io {
namespace {

/// The summaries come after the tasks.
References referencesWith(std::span<const SummaryRow> summaries, std::span<const Task> tasks,
                          std::span<const int> taskOfRow, const Layout& layout, const TaskRows& rows) {
    const int id = layout.column(Role::Id);
    std::vector<std::string> ids;
    std::vector<std::string> names;
    for (const Task& task : tasks) {
        ids.push_back(task.id);
        names.push_back(task.name);
    }
    for (const SummaryRow& summary : summaries) {
        ids.push_back(id >= 0 || summary.number == 0 ? (*summary.row)[id].shown()
                                                     : std::to_string(summary.number));
        names.push_back((*summary.row)[layout.column(Role::Name)].text);
    }
    References references(std::move(ids), names);
    for (std::size_t row = 0; id >= 0 && row < rows.tasks.size(); ++row)
        if (const GridCell& cell = (*rows.tasks[row])[id];
            !cell.empty() && cell.text != tasks[taskOfRow[row]].id)
            references.addAlias(cell.text, taskOfRow[row]);
    return references;
}

class LinkColumnReader {
public:
    LinkColumnReader(std::span<const Task> tasks, std::span<const int> taskOfRow, Layout& layout,
                     const TaskRows& rows, const Findings& findings)
        : m_references(referencesWith(rows.summaries, tasks, taskOfRow, layout, rows)),
          m_taskCount(static_cast<int>(tasks.size())), m_taskOfRow(taskOfRow), m_layout(layout),
          m_table(rows), m_findings(findings) {
        for (std::size_t row = 0; row < rows.tasks.size(); ++row)
            m_rows.emplace_back(rows.tasks[row], taskOfRow[row]);
        for (int summary = 0; summary < std::ssize(rows.summaries); ++summary)
            m_rows.emplace_back(rows.summaries[summary].row, m_taskCount + summary);
    }

    std::vector<Link> read() && {
        for (const int column : m_layout.linkColumns())
            if (!readPairs(column))
                readLists(column);
        for (const int column : m_links.empty() ? m_layout.columns(Role::Detail) : std::vector<int>())
            if (!detailHeaded(m_layout.header.headings[column].text) && readPairs(column))
                m_layout.roles[column] = Role::Predecessors;
        readSpilledFields();
        return m_table.summaries.empty() ? std::move(m_links) : withoutSummaries();
    }

private:
    /// A list of two predecessors looks like a pair, but never names its own row's task.
    bool readPairs(int column) {
        LinkPairs pairs = linkPairsIn(m_layout.header.below, column, m_references);
        const auto namesItself = [&](const std::pair<const GridRow*, int>& row) {
            return std::ranges::any_of(
                linkPairsIn({row.first, 1}, column, m_references).links,
                [&](const Link& link) { return link.first == row.second || link.second == row.second; });
        };
        const bool arePairs = pairs.hasArrows
                                  ? pairs.strayRows.size() * 2 < pairs.cells
                                  : m_layout.roles[column] != Role::Detail && pairs.strayRows.empty() &&
                                        pairs.cells > 1 && std::ranges::any_of(m_rows, namesItself);
        if (arePairs)
            std::ranges::copy(takeLinkPairs(std::move(pairs), column, m_findings),
                              std::back_inserter(m_links));
        return arePairs;
    }

    void readList(const GridRow& row, int column, int task, bool earlier) {
        for (const int other : m_references.read(row[column], task, m_findings, {row.number, column},
                                                 "Task " + printable(m_references.id(task)) + " has the",
                                                 earlier ? "predecessor" : "successor"))
            m_links.push_back(earlier ? Link(other, task) : Link(task, other));
    }

    void readLists(int column) {
        for (const auto& [row, task] : m_rows) {
            if ((*row)[column].empty() || m_links.size() > mostLinks)
                continue;
            readList(*row, column, task, m_layout.roles[column] == Role::Predecessors);
            warnOfLostZero(task, (*row)[column].text, {row->number, column});
        }
    }

    /// A spreadsheet with decimal commas saves the list `2,10` as `2,1`. Lists seldom fall otherwise.
    void warnOfLostZero(int task, const std::string& text, Spot spot) const {
        const std::vector<std::string_view> halves = split(text, ',');
        if (m_findings.grid().separator == ',' || m_findings.grid().separator == 0 || halves.size() != 2 ||
            !isDigits(halves[0]) || !isDigits(halves[1]) ||
            parseDecimal(halves[1]).value > parseDecimal(halves[0]).value)
            return;
        if (const std::optional<int> other = m_references.find(std::string(halves[1]) + '0');
            other && other != task)
            m_findings.warn(spot, "The list " + text +
                                      " is read as typed. If a spreadsheet has taken it for a "
                                      "number, it may have been " +
                                      text + "0.");
    }

    /// In a text table, a separator within an unquoted field pushes the rest of the row to the right.
    void readSpilledFields() {
        const char separator = m_findings.grid().separator;
        const GridRow* headings = m_findings.sheet().rowNumbered(m_layout.header.row);
        if (separator == 0 || separator == '\t' || headings == nullptr ||
            headings->width() > m_layout.header.width())
            return;
        const int fields = headings->width();
        const bool endsInList = m_layout.roles.back() == Role::Predecessors;
        const auto isLonger = [&](const GridRow* row) { return row->width() > fields; };
        const bool allAreLonger = std::ranges::all_of(m_table.tasks, isLonger);
        const int time = m_layout.timeColumns().back();
        for (const auto& [row, task] : m_rows) {
            if (!isLonger(row))
                continue;
            const bool spills =
                std::any_of(row->cells.begin() + fields, row->cells.end(), std::not_fn(&GridCell::empty));
            const bool mayBeDecimal =
                separator == ',' && isDigits((*row)[time].text) && isDigits((*row)[time + 1].text);
            if (spills ? !endsInList : mayBeDecimal && !allAreLonger)
                m_findings.error({row->number}, "This row has more fields than there are headings. Put "
                                                "quotes around a field that holds the separator.");
            if (!spills || !endsInList)
                continue;
            m_findings.warn({row->number},
                            "The fields beyond the last heading are read as more predecessors.");
            for (int column = fields; column < row->width(); ++column)
                readList(*row, column, task, true);
        }
    }

    /// The task itself, or those of a summary that end it or start it.
    std::set<int> tasksAt(int end, bool isEarlier) const {
        if (end < m_taskCount)
            return {end};
        const SummaryRow& summary = m_table.summaries[end - m_taskCount];
        const std::set<int> all(m_taskOfRow.begin() + summary.first, m_taskOfRow.begin() + summary.end);
        std::set<int> outer = all;
        for (const Link& link : m_links)
            if (all.contains(link.first) && all.contains(link.second))
                outer.erase(isEarlier ? link.first : link.second);
        return outer;
    }

    std::vector<Link> withoutSummaries() const {
        std::map<std::pair<int, bool>, std::set<int>> known;
        const auto tasksOf = [&](int end, bool isEarlier) -> const std::set<int>& {
            const auto [entry, isNew] = known.try_emplace({end, isEarlier});
            return isNew ? entry->second = tasksAt(end, isEarlier) : entry->second;
        };
        std::vector<Link> links;
        for (const Link& link : m_links)
            for (const int first : tasksOf(link.first, true))
                for (const int second :
                     links.size() <= mostLinks ? tasksOf(link.second, false) : std::set<int>())
                    links.emplace_back(first, second);
        return links;
    }

    References m_references;
    int m_taskCount;
    std::span<const int> m_taskOfRow;
    Layout& m_layout;
    const TaskRows& m_table;
    const Findings& m_findings;
    /// Each with its task or its summary.
    std::vector<std::pair<const GridRow*, int>> m_rows;
    std::vector<Link> m_links;
};

} // namespace

std::vector<Link> readLinkColumns(std::span<const Task> tasks, std::span<const int> taskOfRow, Layout& layout,
                                  const TaskRows& rows, const Findings& findings) {
    return LinkColumnReader(tasks, taskOfRow, layout, rows, findings).read();
}

References referencesTo(std::span<const Task> tasks, std::span<const int> taskOfRow, const Layout& layout,
                        const TaskRows& rows) {
    return referencesWith({}, tasks, taskOfRow, layout, rows);
}

} // namespace taktline::io
