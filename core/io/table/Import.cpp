#include "core/io/table/Import.h"

#include "core/io/table/Columns.h"
#include "core/io/table/LinkSheets.h"
#include "core/io/table/SheetChoice.h"
#include "core/io/table/SideSheets.h"
#include "core/io/table/StaffImport.h"
#include "core/io/table/TaskCells.h"
#include "core/io/text/Text.h"
#include "core/model/Mix.h"
#include "core/model/Validation.h"
#include "core/model/Wording.h"

#include <algorithm>
#include <functional>
#include <set>

namespace taktline::io {
namespace {

class Importer {
public:
    Importer(const Grid& grid, const ImportOptions& options, TableImport& result)
        : m_grid(grid), m_options(options), m_result(result), m_line(result.line),
          m_findings(result.findings, grid, *result.sheet) {
        for (const GridSheet& sheet : grid.sheets)
            if (const std::optional<SideSheet> kind =
                    &sheet == result.sheet ? std::nullopt : sideSheetKind(sheet))
                m_sideSheets.emplace(*kind, &sheet);
    }

    void run(const Grid* precedence) {
        if (!m_grid.doubtfulEncoding.empty())
            m_findings.warn({},
                            "The file does not say how its text is encoded. It is read as " +
                                m_grid.doubtfulEncoding + ", so check names with special letters.",
                            "Use --encoding NAME for another.");
        if (m_grid.separator == ' ')
            m_findings.warn({}, "Only blanks part the columns, so an empty cell shifts those after it.");
        if (const std::optional<Findings> sheet = side(SideSheet::Products))
            m_line.products = readProducts(*sheet, m_options.decimalMark);
        if (const std::optional<Findings> sheet = side(SideSheet::Equipment))
            readEquipment(m_line, *sheet, m_options.decimalMark);
        m_layout = layOut(findHeader(*m_result.sheet, m_options), m_options, m_line.products, m_findings);
        m_result.headingRow = m_layout.header.row;
        m_result.roles = m_layout.roles;
        if (!m_layout.timeColumns().empty())
            readTasks(precedence);
    }

private:
    std::optional<Findings> side(SideSheet kind) const {
        const auto first = m_sideSheets.lower_bound(kind);
        return m_sideSheets.contains(kind) ? std::optional(m_findings.on(m_grid, *first->second))
                                           : std::nullopt;
    }

    void readTasks(const Grid* precedence) {
        m_rows = findTaskRows(
            m_layout,
            {.isOwnTable = m_sideSheets.contains(SideSheet::Details), .hasShares = !m_line.products.empty()},
            m_findings);
        if (m_rows.tasks.empty() || m_rows.tasks.size() > mostTasks) {
            m_findings.error({}, m_rows.tasks.empty()
                                     ? "There is no task under the headings."
                                     : "The table has more than " + counted(mostTasks, "task") +
                                           ", which is the limit.");
            return;
        }
        readTaskCells(m_line, m_layout, m_rows, m_options, m_findings);
        std::vector<std::string> ids;
        std::vector<std::string> names;
        for (int i = 0; i < std::ssize(m_line.tasks); ++i) {
            ids.push_back(m_line.tasks[i].id);
            names.push_back(m_line.tasks[i].name);
            m_result.taskRows.push_back(m_rows.tasks[i]->number);
            m_result.places.add({Section::Tasks, i}, m_findings.placeOf({m_rows.tasks[i]->number}));
        }
        const References tasks(std::move(ids), names);
        readLinks(tasks, precedence);
        if (const std::optional<Findings> sheet = side(SideSheet::Rules))
            readRules(m_line, tasks, *sheet);
        if (const std::optional<Findings> sheet = side(SideSheet::CurrentLine))
            readCurrentLine(m_line, tasks, *sheet);
        if (const std::optional<Findings> sheet = side(SideSheet::Details))
            readDetails(m_line, *sheet);
        applyMix(m_line);
        if (const std::optional<Findings> sheet = side(SideSheet::Staff)) {
            StaffImport staff =
                importStaff(m_grid, m_line, {.sheet = sheet->sheet().name, .peopleInRows = true});
            m_line.staff = std::move(staff.people);
            std::ranges::move(staff.findings, std::back_inserter(m_result.findings));
        }
        reportUnusedColumns(tasks);
    }

    void readLinks(const References& tasks, const Grid* precedence) {
        for (const Role role : {Role::Predecessors, Role::Successors})
            for (const int column : m_layout.columns(role))
                readLinkColumn(tasks, role, column);
        readSpilledFields(tasks);
        if (precedence && !readLinkSheets(tasks, *precedence, true))
            m_result.findings.push_back({Severity::Error,
                                         "This file holds no from/to list and no matrix of these tasks.",
                                         {},
                                         precedence->fileName});
        if (m_links.empty())
            readLinkSheets(tasks, m_grid, false);
        m_result.hasPrecedence = !m_links.empty();
        for (int task = 1; m_options.rowOrder && task < tasks.size(); ++task)
            m_links.emplace_back(task - 1, task);
        if (m_links.empty() && tasks.size() > 1 && !m_findings.hasErrors())
            m_findings.warn({}, "The table gives no precedence, so the tasks may be done in any order.",
                            "Use --row-order to take the order of the rows, or --precedence FILE.");
        if (m_links.size() > mostLinks) {
            m_findings.error({}, "The table has more than " + counted(mostLinks, "link") +
                                     ", which is the limit.");
            return;
        }
        std::set<Link> seen;
        for (const Link& link : m_links)
            if (seen.insert(link).second)
                m_line.tasks[link.second].after.push_back(tasks.id(link.first));
    }

    void readLinkColumn(const References& tasks, Role role, int column) {
        const bool earlier = role == Role::Predecessors;
        for (int task = 0; task < tasks.size() && m_links.size() <= mostLinks; ++task) {
            const GridCell& cell = (*m_rows.tasks[task])[column];
            if (cell.empty())
                continue;
            const Spot spot{m_rows.tasks[task]->number, column};
            for (const int other :
                 tasks.read(cell, task, m_findings, spot, "Task " + printable(tasks.id(task)) + " has the",
                            earlier ? "predecessor" : "successor"))
                m_links.push_back(earlier ? Link(other, task) : Link(task, other));
            warnOfLostZero(tasks, task, cell.text, spot);
        }
    }

    /// A spreadsheet with decimal commas saves the list `2,10` as `2,1`. Lists seldom fall otherwise.
    void warnOfLostZero(const References& tasks, int task, const std::string& text, Spot spot) const {
        const std::vector<std::string_view> halves = split(text, ',');
        if (m_grid.separator == ',' || m_grid.separator == 0 || halves.size() != 2 || !isDigits(halves[0]) ||
            !isDigits(halves[1]) || parseDecimal(halves[1]).value > parseDecimal(halves[0]).value)
            return;
        if (const std::optional<int> other = tasks.find(std::string(halves[1]) + '0'); other && other != task)
            m_findings.warn(spot, "The list " + text +
                                      " is read as typed. If a spreadsheet has taken it for a "
                                      "number, it may have been " +
                                      text + "0.");
    }

    /// In a text table, a separator within an unquoted field pushes the rest of the row to the right.
    void readSpilledFields(const References& tasks) {
        const int width = m_layout.header.width();
        if (m_grid.separator == 0 || m_grid.separator == '\t' || m_layout.header.row == 0)
            return;
        const int fields =
            std::ranges::find(m_result.sheet->rows, m_layout.header.row, &GridRow::number)->width();
        const bool endsInList = m_layout.roles.back() == Role::Predecessors;
        const auto isLonger = [&](const GridRow* row) { return row->width() > fields; };
        const bool allAreLonger = std::ranges::all_of(m_rows.tasks, isLonger);
        for (int task = 0; task < tasks.size(); ++task) {
            const GridRow& row = *m_rows.tasks[task];
            if (!isLonger(&row) || fields > width)
                continue;
            const bool spills =
                std::any_of(row.cells.begin() + fields, row.cells.end(), std::not_fn(&GridCell::empty));
            const int time = m_layout.timeColumns().back();
            const bool mayBeDecimal =
                m_grid.separator == ',' && isDigits(row[time].text) && isDigits(row[time + 1].text);
            if (spills ? !endsInList : mayBeDecimal && !allAreLonger)
                m_findings.error({row.number}, "This row has more fields than there are headings. Put quotes "
                                               "around a field that holds the separator.");
            if (!spills || !endsInList)
                continue;
            m_findings.warn({row.number},
                            "The fields beyond the last heading are read as more predecessors.");
            for (int column = fields; column < row.width(); ++column)
                for (const int other :
                     tasks.read(row[column], task, m_findings, {row.number, column},
                                "Task " + printable(tasks.id(task)) + " has the", "predecessor"))
                    m_links.emplace_back(other, task);
        }
        m_spillIsRead = fields == width;
    }

    /// A side sheet, or another task table.
    bool holdsOtherData(const GridSheet& sheet) const {
        return &sheet != m_result.sheet &&
               (std::ranges::any_of(m_sideSheets, [&](const auto& each) { return each.second == &sheet; }) ||
                findHeader(sheet).hasTime());
    }

    bool readLinkSheets(const References& tasks, const Grid& grid, bool mustBeLinks) {
        const GridSheet* source = nullptr;
        for (const GridSheet& sheet : grid.sheets) {
            if (sheet.hidden || (mustBeLinks ? sideSheetKind(sheet).has_value() : holdsOtherData(sheet)))
                continue;
            const Findings findings = m_findings.on(grid, sheet);
            std::optional<std::vector<Link>> links = readLinkSheet(tasks, m_options, mustBeLinks, findings);
            if (!links)
                continue;
            if (source)
                findings.warn({},
                              "The links of this sheet are added to those of " + excerpt(source->name) + '.');
            m_links.insert(m_links.end(), links->begin(), links->end());
            m_linksBesideTasks = m_linksBesideTasks || &sheet == m_result.sheet;
            source = &sheet;
        }
        return source != nullptr;
    }

    void reportUnusedColumns(const References& tasks) const {
        std::set<int> unused;
        for (const GridRow* row : m_rows.tasks)
            for (int column = 0; column < (m_spillIsRead ? m_layout.header.width() : row->width()); ++column)
                if (!(*row)[column].empty() &&
                    (column >= m_layout.header.width() || m_layout.roles[column] == Role::Unused))
                    unused.insert(column);
        std::vector<std::string> titles;
        for (const int column : unused) {
            const Heading heading =
                column < m_layout.header.width() ? m_layout.header.headings[column] : Heading();
            if (m_options.roles.contains(column))
                continue;
            if (!m_linksBesideTasks ||
                !(heading.is(Word::From) || heading.is(Word::To) || tasks.find(heading.text)))
                titles.push_back(m_layout.title(column));
        }
        if (!titles.empty())
            m_findings.warn(
                {},
                (titles.size() == 1 ? "This column is not read: " : "These columns are not read: ") +
                    listed(titles) + '.',
                "Use --column ROLE=HEADING to give one a meaning.");
    }

    const Grid& m_grid;
    const ImportOptions& m_options;
    TableImport& m_result;
    Line& m_line;
    Findings m_findings;
    /// Of several of a kind, the first is read.
    std::multimap<SideSheet, const GridSheet*> m_sideSheets;
    Layout m_layout;
    TaskRows m_rows;
    std::vector<Link> m_links;
    bool m_spillIsRead = false;
    bool m_linksBesideTasks = false;
};

} // namespace

bool TableImport::isUsable() const {
    return std::ranges::count(findings, Severity::Error, &Finding::severity) == 0;
}

TableImport importTable(const Grid& grid, const ImportOptions& options, const Grid* precedence) {
    TableImport result{.places = Places(grid.fileName)};
    result.sheet = chooseSheet(grid, options, result.findings);
    if (result.sheet)
        Importer(grid, options, result).run(precedence);
    return result;
}

LoadedProject projectOf(TableImport table, Advice advice) {
    std::vector<Diagnostic> diagnostics;
    for (Finding& finding : table.findings) {
        if (advice == Advice::Flags && !finding.flags.empty())
            finding.message += ' ' + finding.flags;
        diagnostics.push_back({finding.severity, std::move(finding.message), {}, std::move(finding.place)});
    }
    throwOnErrors(diagnostics);
    std::ranges::move(table.places.located(validate(table.line)), std::back_inserter(diagnostics));
    return {{.line = std::move(table.line)}, std::move(diagnostics), std::move(table.places)};
}

} // namespace taktline::io
