#include "core/io/table/Outline.h"

#include "core/io/table/Amounts.h"
#include "core/io/table/References.h"
#include "core/io/text/Text.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace taktline::io {
namespace {

/// The row at `head` stands for those from `first` up to `end`.
struct RowGroup {
    int head = 0;
    int first = 0;
    int end = 0;
};
using RowGroups = std::vector<RowGroup>;

bool addsUpTo(double sum, double time) {
    return time > 0 && std::abs(sum - time) <= std::min(0.051, 0.002 * time);
}

RowGroups groupsOfLevels(const std::vector<int>& levels) {
    constexpr std::size_t deepest = 20;
    RowGroups groups;
    std::vector<std::size_t> open;
    for (int row = 1; row <= std::ssize(levels); ++row) {
        if (row < std::ssize(levels) && levels[row] > levels[row - 1]) {
            open.push_back(groups.size());
            groups.push_back({row - 1, row, row});
        }
        for (;
             !open.empty() && (row == std::ssize(levels) || levels[row] <= levels[groups[open.back()].head]);
             open.pop_back())
            groups[open.back()].end = row;
        if (open.size() > deepest)
            return {};
    }
    return groups;
}

/// From `start` to the end, each block is a row and those that add up to it. Empty if they do not all.
RowGroups blocksOfSums(const std::vector<double>& times, int start) {
    RowGroups groups;
    const int size = static_cast<int>(times.size());
    for (int head = start; head < size; head = groups.back().end) {
        int end = head + 1;
        double sum = 0;
        while (end < size && (times[end] == 0 || (sum < times[head] && !addsUpTo(sum, times[head]))))
            sum += times[end++];
        if (!addsUpTo(sum, times[head]))
            return {};
        groups.push_back({head, head + 1, end});
    }
    return groups;
}

/// The sums stand above their rows, perhaps under one of the whole.
RowGroups groupsOfSums(const std::vector<double>& times) {
    RowGroups groups = blocksOfSums(times, 1);
    double sum = 0;
    for (const RowGroup& group : groups)
        sum += times[group.head];
    if (!groups.empty() && addsUpTo(sum, times[0]))
        groups.insert(groups.begin(), {0, 1, static_cast<int>(times.size())});
    else
        groups = blocksOfSums(times, 0);
    const auto rowsAdded = std::ssize(times) - std::ssize(groups);
    return rowsAdded >= 2 * std::ssize(groups) - (groups.size() > 2 ? 2 : 0) ? groups : RowGroups();
}

class Outline {
public:
    Outline(TaskRows& rows, const Layout& layout, TableContext context, const Findings& findings)
        : m_table(rows), m_rows(rows.tasks), m_layout(layout), m_context(context), m_findings(findings),
          m_id(layout.column(Role::Id)) {
        for (const GridRow* row : m_rows)
            m_times.push_back(roughTimeOf(layout, *row));
    }

    void run() {
        if (m_rows.size() < 2 || takeOutByLevels())
            return;
        RowGroups groups = groupsOfSums(m_times);
        if (groups.empty()) {
            const int size = static_cast<int>(m_times.size());
            for (const RowGroup& group : groupsOfSums({m_times.rbegin(), m_times.rend()}))
                groups.insert(groups.begin(), {size - 1 - group.head, size - group.end, size - group.first});
        }
        readLinks();
        if (groups.empty() && !m_layout.linkColumns().empty())
            takeOut(groupsOfSpans(), true);
        else
            weighSums(groups);
    }

private:
    using LevelReader = std::function<std::optional<int>(const GridCell&)>;

    RowGroups groupsIn(int column, const LevelReader& levelOf) const {
        std::vector<int> levels;
        for (const GridRow* row : m_rows) {
            const std::optional<int> level = levelOf((*row)[column]);
            if (!level)
                return {};
            levels.push_back(*level);
        }
        return groupsOfLevels(levels);
    }

    static std::optional<int> numberedLevel(const GridCell& cell) {
        return isDigits(cell.text) && cell.text.size() < 3
                   ? std::optional(static_cast<int>(parseDecimal(cell.text).value.wholePart()))
                   : std::nullopt;
    }

    /// 1.2 stands under 1, and under 1.0.
    static std::optional<int> dottedLevel(const GridCell& cell) {
        std::string_view text = cell.text;
        while (text.ends_with('.') || text.ends_with(".0"))
            text.remove_suffix(text.ends_with('.') ? 1 : 2);
        return text.empty()
                   ? std::nullopt
                   : std::optional(text == "0" ? -1 : static_cast<int>(std::ranges::count(text, '.')));
    }

    /// A planner gives a summary the span of its tasks, which is their sum only if they follow each other.
    bool spanTheirRows(const RowGroups& groups, bool mayExceed) const {
        std::vector<double> leaves = m_times;
        for (const RowGroup& group : groups)
            leaves[group.head] = 0;
        return !groups.empty() && std::ranges::all_of(groups, [&](const RowGroup& group) {
            const double time = m_times[group.head];
            const double sum = std::accumulate(leaves.begin() + group.first, leaves.begin() + group.end, 0.0);
            const double longest =
                *std::max_element(leaves.begin() + group.first, leaves.begin() + group.end);
            return time == 0 || addsUpTo(sum, time) || (time >= longest && (mayExceed || time < sum));
        });
    }

    bool takeOutByLevels() {
        for (int column = 0; column < m_layout.header.width(); ++column) {
            const Phrase words = wordsOfHeading(m_layout.header.headings[column].text);
            const bool isGiven = m_layout.roles[column] == Role::Level;
            const bool isFree = m_layout.roles[column] == Role::Detail;
            RowGroups groups;
            if (isGiven || (isFree && words.is(Word::Level)))
                groups = groupsIn(column, numberedLevel);
            if (groups.empty() && (isGiven || (isFree && words.is(Word::Summary))))
                groups = groupsIn(column,
                                  [](const GridCell& cell) { return means(cell.text, Word::Yes) ? 0 : 1; });
            if (groups.empty() && (isGiven || column == m_id || (isFree && words.is(Word::OutlineNumber))))
                groups = groupsIn(column, dottedLevel);
            // A bare "Level" may be one of skill, and the id 3.1 that of a task that was slipped in.
            const bool isPlain = (column != m_id && !words.is(Word::Level)) ||
                                 (words.size() > 1 && words.is(Word::Level)) || words.is(Word::OutlineNumber);
            const bool coversTable = !groups.empty() && groups.front().head == 0 &&
                                     std::ranges::any_of(groups, [](const RowGroup& group) {
                                         return group.end > group.first + 1;
                                     });
            if (isGiven && groups.empty())
                m_findings.warn({m_layout.header.row, column},
                                "This column puts no row under another, so every row is read as a task.");
            if (groups.empty() ||
                (!isGiven && (!spanTheirRows(groups, isPlain) || (!isPlain && !coversTable))))
                continue;
            m_table.levelColumn = column == m_id ? -1 : column;
            takeOut(groups, true);
            return true;
        }
        return false;
    }

    /// Each row's predecessors, and whether it has a link of any kind.
    void readLinks() {
        std::vector<std::string> ids;
        std::vector<std::string> names;
        for (const GridRow* row : m_rows) {
            ids.push_back(m_id < 0 ? "" : (*row)[m_id].shown());
            names.push_back((*row)[m_layout.column(Role::Name)].text);
        }
        const References references(std::move(ids), names);
        m_isLinked.resize(m_rows.size());
        m_predecessors.resize(m_rows.size());
        for (const int column : m_layout.linkColumns()) {
            for (int row = 0; row < references.size(); ++row) {
                const GridCell& cell = (*m_rows[row])[column];
                if (meansNothing(cell.text) || cell.text == "0")
                    continue;
                m_isLinked[row] = true;
                for (const int other : references.list(cell, row).tasks) {
                    m_isLinked[other] = true;
                    m_predecessors[std::max(row, other)].push_back(std::min(row, other));
                }
            }
        }
    }

    /// A planner's summaries without their levels: rows that have no links, and last as long as the longest
    /// chain of the rows under them.
    RowGroups groupsOfSpans() const {
        RowGroups groups;
        std::vector<double> ends(m_rows.size());
        for (int head = 0, row = 0; head < std::ssize(m_rows); head = row) {
            double span = 0;
            for (row = head + 1;
                 row < std::ssize(m_rows) && (m_isLinked[row] || !addsUpTo(span, m_times[head])); ++row) {
                for (const int earlier : m_predecessors[row])
                    ends[row] = std::max(ends[row], earlier > head ? ends[earlier] : 0);
                span = std::max(span, ends[row] += m_times[row]);
            }
            if (m_isLinked[head] || row < head + 3 || !addsUpTo(span, m_times[head]))
                return {};
            groups.push_back({head, head + 1, row});
        }
        return groups.size() > 1 ? groups : RowGroups();
    }

    void weighSums(const RowGroups& groups) {
        if (groups.empty() || std::ranges::any_of(groups, [&](const RowGroup& group) {
                return m_context.isTask(*m_rows[group.head]).has_value();
            }))
            return;
        const bool areLinked =
            std::ranges::any_of(groups, [&](const RowGroup& group) { return m_isLinked[group.head]; });
        const bool hasLinks = std::ranges::count(m_isLinked, true) > 0;
        const auto added = m_rows.size() - groups.size();
        const bool isBeyondChance = added >= 6 && std::set(m_times.begin(), m_times.end()).size() >= 5;
        const auto saysTotal = [&](const GridCell& cell) {
            return added > 2 ? Phrase(cell.text).contains(Word::Total) : means(cell.text, Word::Total);
        };
        const bool areMarked = std::ranges::all_of(groups, [&](const RowGroup& group) {
            const GridRow& row = *m_rows[group.head];
            return (m_id >= 0 && (row[m_id].empty() || row[m_id].text == "0")) || saysTotal(row[m_id]) ||
                   saysTotal(row[m_layout.column(Role::Name)]);
        });
        if (!areLinked && (areMarked || isBeyondChance || (hasLinks && added >= 4)))
            return takeOut(groups, false);
        if (areLinked ? !isBeyondChance : added < 3)
            return;
        const std::vector<RowRange> rows = runsOf(headsOf(groups));
        m_findings.error(
            {rows.front().first},
            worded(groups.size() == 1
                       ? "The time of this row is the sum of all the others: %1. Say whether it is a task."
                       : "Each of the rows %2 has the sum of the times next to it, as this one: %1. Say "
                         "whether they are tasks.",
                   {startOf(*m_rows[groups.front().head]), m_findings.rowsText(rows)}),
            worded("Use --skip-rows %1 or --task-rows %1.", {m_findings.rowsText(rows)}),
            {rowsAnswer("A sum", rows, false), rowsAnswer("A task", rows, true)});
    }

    std::vector<int> headsOf(const RowGroups& groups) const {
        std::vector<int> numbers(groups.size());
        std::ranges::transform(groups, numbers.begin(),
                               [&](const RowGroup& group) { return m_rows[group.head]->number; });
        std::ranges::sort(numbers);
        return numbers;
    }

    void takeOut(RowGroups groups, bool isOutline) {
        std::erase_if(
            groups, [&](const RowGroup& group) { return m_context.isTask(*m_rows[group.head]).has_value(); });
        std::vector<bool> isHead(m_rows.size());
        for (const RowGroup& group : groups)
            isHead[group.head] = true;
        std::vector<const GridRow*> tasks;
        std::vector<int> tasksBefore{0};
        for (std::size_t row = 0; row < m_rows.size(); ++row) {
            if (!isHead[row])
                tasks.push_back(m_rows[row]);
            if (!isHead[row] && isOutline)
                m_table.numbers.push_back(row + 1);
            tasksBefore.push_back(static_cast<int>(tasks.size()));
        }
        for (const RowGroup& group : groups) {
            const GridRow& row = *m_rows[group.head];
            const std::vector<RowRange> own{{row.number, row.number}};
            m_table.summaries.push_back({&row, tasksBefore[group.first], tasksBefore[group.end],
                                         isOutline ? group.head + std::size_t{1} : 0});
            m_findings.warn(
                {row.number},
                worded(isOutline
                           ? "This row is not read as a task, because it is a summary of those under it: %1."
                           : "This row is not read as a task, because its time is the sum of other rows: %1.",
                       {startOf(row)}),
                worded("Use --task-rows %1 if it is one.", {m_findings.rowsText(own)}));
        }
        m_table.tasks = std::move(tasks);
    }

    TaskRows& m_table;
    const std::vector<const GridRow*>& m_rows;
    const Layout& m_layout;
    TableContext m_context;
    const Findings& m_findings;
    int m_id;
    std::vector<double> m_times;
    std::vector<bool> m_isLinked;
    std::vector<std::vector<int>> m_predecessors;
};

} // namespace

void takeOutSummaries(TaskRows& rows, const Layout& layout, TableContext context, const Findings& findings) {
    Outline(rows, layout, context, findings).run();
}

} // namespace taktline::io
