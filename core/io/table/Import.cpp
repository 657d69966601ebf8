#include "core/io/table/Import.h"

#include "core/io/table/Arrangement.h"
#include "core/io/table/Columns.h"
#include "core/io/table/LinkColumns.h"
#include "core/io/table/LinkSheets.h"
#include "core/io/table/Plausibility.h"
#include "core/io/table/RepeatedRows.h"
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

constexpr std::size_t rowsOfTrial = 5000;

class Importer {
public:
    Importer(const Grid& grid, const ImportOptions& options, const Progress& progress, TableImport& result)
        : m_grid(grid), m_options(options), m_progress(progress), m_result(result), m_line(result.line),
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
        const Arrangement arrangement = arrange(m_options, m_findings);
        m_result.direction = arrangement.direction;
        m_result.origin = arrangement.origin;
        m_result.rearranged = arrangement.origin ? arrangement.table : nullptr;
        m_beside = arrangement.beside;
        const Findings onTable(m_result.findings, m_grid, m_result.shownSheet(), arrangement.origin);
        report(0.1);
        layOutTable(arrangement.table ? *arrangement.table : *m_result.sheet, onTable);
        if (!m_layout.timeColumns().empty())
            readTasks(precedence, onTable);
        m_result.headingRow = m_layout.header.row;
        m_result.roles = m_layout.roles;
        // The tables beside the tasks are ours, and their cells keep their places.
        for (Finding& finding : m_result.findings)
            if (std::ranges::any_of(m_beside,
                                    [&](const GridSheet& table) { return finding.sheet == &table; }))
                finding.sheet = m_result.sheet;
    }

private:
    void report(double done) const {
        if (m_progress)
            m_progress(done);
    }

    std::optional<Findings> side(SideSheet kind) const {
        const auto first = m_sideSheets.lower_bound(kind);
        return m_sideSheets.contains(kind) ? std::optional(m_findings.on(m_grid, *first->second))
                                           : std::nullopt;
    }

    void layOutTable(const GridSheet& table, const Findings& findings) {
        Header header = findHeader(table, m_options);
        while (!header.below.empty() && m_options.isTask(header.below.back().number) == false)
            header.below = header.below.first(header.below.size() - 1);
        // Where the table ends depends on its columns, and what those hold on where it ends.
        std::vector<Finding> unheard;
        Header top = header;
        top.below = top.below.first(std::min(top.below.size(), rowsOfTrial));
        Layout trial = layOut(top, m_options, m_line.products, {unheard, m_grid, table});
        trial.header.below = header.below;
        header.below = withoutTableBelow(trial, m_options, findings);
        // With other separators, a field beyond the headings has spilt over from its left.
        if (m_grid.separator == 0 || m_grid.separator == '\t')
            header.coverRows();
        m_layout = layOut(header, m_options, m_line.products, findings);
    }

    /// Told before the rows are sorted, which takes long. Sums between the tasks cannot make up half.
    bool isFarTooLong() const {
        const int time = m_layout.timeColumns().front();
        return std::ranges::count_if(m_layout.header.below, [&](const GridRow& row) {
                   return row[time].kind == GridCell::Kind::Number && row[time].text != "0";
               }) > std::ptrdiff_t{2} * mostTasks;
    }

    void readTasks(const Grid* precedence, const Findings& findings) {
        report(0.3);
        const auto refuseLength = [&] {
            findings.error(
                {}, worded("The table has more than %1, which is the limit.", {counted(mostTasks, "task")}));
        };
        if (isFarTooLong())
            return refuseLength();
        m_rows = findTaskRows(
            m_layout, {m_sideSheets.contains(SideSheet::Details), !m_line.products.empty(), &m_options},
            findings);
        if (m_rows.tasks.size() > mostTasks)
            return refuseLength();
        if (m_rows.tasks.empty())
            return findings.error({}, "There is no task under the headings.");
        if (m_rows.levelColumn >= 0)
            m_layout.roles[m_rows.levelColumn] = Role::Level;
        report(0.5);
        m_shareColumn = m_line.products.empty() ? shareColumnOf(m_layout) : -1;
        m_result.workings = readTaskCells(m_line, m_layout, m_rows, m_options, findings);
        const std::vector<int> taskOfRow = foldRepeatedRows(m_line, m_layout, m_rows.tasks, m_result.workings,
                                                            findings, m_options.decimalMark);
        std::vector<const GridRow*> firstRows;
        for (std::size_t row = 0; row < m_rows.tasks.size(); ++row) {
            m_result.taskRows.push_back(m_rows.tasks[row]->number);
            if (taskOfRow[row] < std::ssize(firstRows))
                continue;
            firstRows.push_back(m_rows.tasks[row]);
            m_result.places.add({Section::Tasks, taskOfRow[row]},
                                findings.placeOf({m_rows.tasks[row]->number}));
        }
        report(0.7);
        const References tasks = referencesTo(m_line.tasks, taskOfRow, m_layout, m_rows);
        m_links = readLinkColumns(m_line.tasks, taskOfRow, m_layout, m_rows, findings);
        readOtherLinks(tasks, precedence);
        report(0.9);
        keepOwnColumns(tasks, firstRows, findings);
        readSideSheets(tasks);
        checkHiddenCells(*m_result.sheet, m_layout, m_rows, findings);
        if (!findings.hasErrors() && !m_sideSheets.contains(SideSheet::Details))
            checkTimes(m_line, m_layout, findings);
    }

    void readSideSheets(const References& tasks) {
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
    }

    void readOtherLinks(const References& tasks, const Grid* precedence) {
        if (precedence && !readLinkSheets(tasks, *precedence, true))
            m_result.findings.push_back({Severity::Error,
                                         "This file holds no from/to list and no matrix of these tasks.",
                                         {},
                                         precedence->fileName});
        if (m_links.empty())
            readLinkSheets(tasks, m_grid, false);
        for (const GridSheet& table : m_beside)
            if (m_links.empty())
                m_links =
                    readLinkSheet(tasks, m_options, false, m_findings.on(m_grid, table)).value_or(m_links);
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

    /// A side sheet, or another task table.
    bool holdsOtherData(const GridSheet& sheet) const {
        return &sheet != m_result.sheet &&
               (std::ranges::any_of(m_sideSheets, [&](const auto& each) { return each.second == &sheet; }) ||
                findHeader(sheet).hasTime());
    }

    bool readLinkSheets(const References& tasks, const Grid& grid, bool mustBeLinks) {
        const GridSheet* source = nullptr;
        for (const GridSheet& sheet : grid.sheets) {
            if (sheet.hidden || (&sheet == m_result.sheet && !m_beside.empty()) ||
                (mustBeLinks ? sideSheetKind(sheet).has_value() : holdsOtherData(sheet)))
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

    void keepOwnColumns(const References& tasks, std::span<const GridRow* const> rows,
                        const Findings& findings) {
        for (const int column : m_linksBesideTasks ? m_layout.columns(Role::Detail) : std::vector<int>())
            if (const Heading& heading = m_layout.header.headings[column];
                heading.is(Word::From) || heading.is(Word::To) || tasks.find(heading.text))
                m_layout.roles[column] = Role::Unused;
        std::vector<int> kept = readTaskDetails(m_line, m_layout, rows);
        std::erase_if(
            kept, [&](int column) { return m_options.roles.contains(column) || column == m_shareColumn; });
        if (!kept.empty())
            findings.warn({},
                          worded(kept.size() == 1
                                     ? "This column is kept as text, and does not count in the balance: %1."
                                     : "These columns are kept as text, and do not count in the balance: %1.",
                                 {m_layout.titles(kept)}),
                          "Use --column ROLE=HEADING to give one a meaning.");
        const bool hasSpilt =
            m_findings.sheet().rowNumbered(m_layout.header.row) != nullptr && m_grid.separator != 0 &&
            m_grid.separator != '\t' &&
            m_findings.sheet().rowNumbered(m_layout.header.row)->width() == m_layout.header.width();
        for (const GridRow* row : hasSpilt || m_linksBesideTasks ? std::span<const GridRow* const>() : rows)
            for (int column = m_layout.header.width(); column < row->width(); ++column)
                if (!(*row)[column].empty())
                    return findings.warn(
                        {row->number, column},
                        "This cell stands beyond the last heading. It is not read, nor are others there.");
    }

    const Grid& m_grid;
    const ImportOptions& m_options;
    const Progress& m_progress;
    TableImport& m_result;
    Line& m_line;
    Findings m_findings;
    /// Of several of a kind, the first is read.
    std::multimap<SideSheet, const GridSheet*> m_sideSheets;
    Layout m_layout;
    TaskRows m_rows;
    std::vector<Link> m_links;
    std::vector<GridSheet> m_beside;
    bool m_linksBesideTasks = false;
    /// Kept as text, but it counts.
    int m_shareColumn = -1;
};

} // namespace

bool TableImport::isUsable() const {
    return std::ranges::count(findings, Severity::Error, &Finding::severity) == 0;
}

TableImport importTable(const Grid& grid, const ImportOptions& options, const Grid* precedence,
                        const Progress& progress) {
    TableImport result{.places = Places(grid.fileName)};
    result.sheet = chooseSheet(grid, options, result.findings);
    if (result.sheet)
        Importer(grid, options, progress, result).run(precedence);
    return result;
}

SheetCoverage coverageOf(const TableImport& table) {
    static const std::multimap<Role, TaskField::Member> fieldsOfRole{{Role::Name, &Task::name},
                                                                     {Role::Area, &Task::area},
                                                                     {Role::Predecessors, &Task::after},
                                                                     {Role::Successors, &Task::after},
                                                                     {Role::Equipment, &Task::equipment},
                                                                     {Role::Position, &Task::position},
                                                                     {Role::Category, &Task::category},
                                                                     {Role::MachineTime, &Task::machineTime},
                                                                     {Role::Walk, &Task::walk},
                                                                     {Role::Side, &Task::side},
                                                                     {Role::People, &Task::people},
                                                                     {Role::Skill, &Task::skill},
                                                                     {Role::Notes, &Task::notes},
                                                                     {Role::Deviation, &Task::deviation},
                                                                     {Role::Reading, &Task::deviation},
                                                                     {Role::TimePart, &Task::valueAddingTime},
                                                                     {Role::TimePart, &Task::necessaryTime},
                                                                     {Role::TimePart, &Task::wasteTime}};
    SheetCoverage coverage{.hasIds = std::ranges::count(table.roles, Role::Id) > 0};
    for (const auto& [role, field] : fieldsOfRole)
        if (std::ranges::count(table.roles, role) > 0)
            coverage.fields.push_back(field);
    // These may come without a column of their own.
    for (const TaskField& field : taskFields())
        if ((field.is(&Task::after) || field.is(&Task::deviation) || field.is(&Task::position)) &&
            std::ranges::any_of(table.line.tasks, [&](const Task& task) { return field.isSet(task); }))
            coverage.fields.push_back(field.member);
    return coverage;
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
