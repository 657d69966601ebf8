#include "core/io/table/StaffImport.h"

#include "core/io/table/References.h"
#include "core/io/table/StaffLayout.h"
#include "core/io/table/StaffValues.h"
#include "core/io/table/Vocabulary.h"
#include "core/io/text/Text.h"
#include "core/model/Staff.h"
#include "core/model/Statement.h"
#include "core/model/Validation.h"
#include "core/model/Wording.h"

#include <set>

namespace taktline::io {
namespace {

class StaffReader {
public:
    StaffReader(StaffLayout layout, const Line& line, const StaffOptions& options, const Grid& grid,
                StaffImport& result)
        : m_layout(std::move(layout)), m_line(line), m_options(options), m_result(result),
          m_findings(result.findings, grid, *m_layout.sheet) {
        for (const Task& task : line.tasks)
            m_tasks.emplace(task.id, &task);
    }

    void run() {
        if (m_layout.personRows.empty() || (column(Role::Id) < 0 && column(Role::Name) < 0))
            return m_findings.error({}, "No people were found. Put each, with a name or a number, below the "
                                        "skills or tasks, or to their right.");
        if (m_layout.personRows.size() > mostStaff)
            return complain({}, "The table has more than %1 people, which is the limit.",
                            {std::to_string(mostStaff)});
        settleColumns();
        settleValues();
        if (m_findings.hasErrors())
            return;
        for (const int row : m_layout.personRows)
            readPerson(row);
        if (m_result.people.empty())
            m_findings.error({}, "No entry names a person. Give each a name or a number.");
        for (const int row : m_layout.rowsPassedOver)
            m_findings.warn(
                {0, row},
                "This column is not read. If it is a person's, move it to the right of the skills or tasks.");
        reportLeavers();
    }

private:
    using Role = StaffLayout::Role;
    using Kind = StaffCell::Kind;

    int column(Role role) const { return m_layout.columnWith(role); }
    int width() const { return static_cast<int>(m_layout.columns.size()); }
    const std::string& heading(int place) const { return m_layout.cell(m_layout.headingRow, place).text; }

    void complain(Spot spot, std::string_view pattern, std::initializer_list<Statement> arguments,
                  std::string flags = {}) const {
        m_findings.error(spot, filled(pattern, arguments).text, std::move(flags));
    }

    StaffCell cellAt(int row, int place) const {
        StaffCell cell(m_layout.cell(row, place), m_line.units.time);
        if (const StaffLayout::Column& about = m_layout.columns[place]; about.role == Role::Task)
            cell.standard = m_tasks.at(about.subject)->time;
        return cell;
    }

    /// Where no heading is a known skill or task, all that are nothing else are new skills.
    void settleColumns() {
        const bool knowsSubjects = std::ranges::any_of(m_layout.columns, &StaffLayout::Column::isSubject);
        std::vector<std::string> unread;
        std::set<std::pair<Role, std::string>> seen;
        for (int place = 0; place < width(); ++place) {
            StaffLayout::Column& each = m_layout.columns[place];
            const Spot spot = m_layout.spot(m_layout.headingRow, place);
            if (each.role == Role::Unused && !knowsSubjects && !heading(place).empty() &&
                !means(heading(place), Word::Total))
                each = {Role::Skill, heading(place)};
            if (each.role == Role::Task && !m_tasks.contains(each.subject)) {
                complain(spot, "No task has the id %1.", {excerpt(each.subject)});
                each = {};
            } else if (each.role == Role::Unused) {
                if (std::ranges::any_of(m_layout.personRows,
                                        [&](int row) { return !m_layout.cell(row, place).empty(); }))
                    unread.push_back(heading(place).empty() ? m_findings.placeOf(spot)
                                                            : excerpt(heading(place)));
            } else if (!seen.emplace(each.role, each.subject).second) {
                complain(spot, "%1 means the same as an earlier heading. Remove or rename one.",
                         {excerpt(heading(place))});
            } else if (each.isSubject()) {
                (each.role == Role::Skill ? m_result.skills : m_result.tasks).push_back(each.subject);
            }
        }
        if (!unread.empty())
            m_findings.warn({},
                            filled("These headings name no task or skill of the line, and are not read: %1.",
                                   {listed(unread)})
                                .text);
        if (!knowsSubjects && !m_result.skills.empty())
            m_findings.warn({},
                            filled("No task needs the skills %1 yet. Name a task's skill in the task table.",
                                   {listed(m_result.skills)})
                                .text);
    }

    void settleValues() {
        std::vector<StaffCell> cells;
        for (int place = 0; place < width(); ++place)
            if (m_layout.columns[place].isSubject() && !m_layout.columns[place].isSpeltOut)
                for (const int row : m_layout.personRows)
                    cells.push_back(cellAt(row, place));
        const std::vector<StaffValues> likely = m_options.values ? std::vector{*m_options.values}
                                                : m_options.paceOfLevel.empty()
                                                    ? likelyValues(cells)
                                                    : std::vector{StaffValues::Levels};
        if (likely.size() != 1) {
            constexpr std::array names{"percentages", "factors", "own times", "ticks", "levels"};
            const auto name = [&](std::size_t place) {
                return std::string(names[static_cast<std::size_t>(likely[place])]);
            };
            return complain({},
                            likely.empty() ? "The numbers do not show whether they are percentages, factors, "
                                             "own times or levels. Say which."
                                           : "The numbers could be %1 or %2. Say which.",
                            {likely.empty() ? "" : name(0), likely.empty() ? "" : name(1)},
                            "Use --staff-values with percent, factors, times or levels.");
        }
        m_result.values = likely.front();
        if (m_result.values == StaffValues::Levels)
            settleLevels(cells);
    }

    void settleLevels(std::vector<StaffCell> cells) {
        constexpr std::size_t mostLevels = 12;
        std::erase_if(cells, [](const StaffCell& cell) {
            return cell.kind == Kind::Blank || cell.kind == Kind::Unreadable;
        });
        std::ranges::sort(cells, {}, [](const StaffCell& cell) { return std::tie(cell.number, cell.level); });
        std::vector<std::string> open;
        for (const StaffCell& cell : cells) {
            if (!m_result.levels.empty() && m_result.levels.back() == cell.level)
                continue;
            m_result.levels.push_back(cell.level);
            if (!m_options.paceOfLevel.contains(cell.level) && cell.level != "0")
                open.push_back(printable(cell.level));
        }
        if (m_result.levels.size() > mostLevels) {
            m_result.levels.clear();
            complain({},
                     "The table has more than %1 different entries, which is too many for levels. Remove "
                     "what is no skill or task.",
                     {std::to_string(mostLevels)});
        } else if (!open.empty()) {
            complain({}, "The table holds levels. Say what pace each of these means: %1.", {listed(open)},
                     filled("Use --staff-levels with a factor for each, as in %1=0.8. A factor of 0 cannot "
                            "do the work.",
                            {open.front()})
                         .text);
        }
    }

    /// The one whom the line has under this id or name, or else a new one.
    Person personAt(int row) const {
        const std::string& id = m_layout.cell(row, column(Role::Id)).text;
        const std::string& name = m_layout.cell(row, column(Role::Name)).text;
        const std::string& key = id.empty() ? name : id;
        auto known = std::ranges::find(m_line.staff, key, &Person::id);
        if (const std::string& called = name.empty() ? id : name;
            known == m_line.staff.end() && std::ranges::count(m_line.staff, called, &Person::name) == 1)
            known = std::ranges::find(m_line.staff, called, &Person::name);
        Person person = known != m_line.staff.end() ? *known : Person{.id = key};
        if (!id.empty() && !name.empty())
            person.name = name;
        return person;
    }

    void readPerson(int row) {
        const int label = column(Role::Id) >= 0 ? column(Role::Id) : column(Role::Name);
        if (m_layout.cell(row, column(Role::Id)).empty() && m_layout.cell(row, column(Role::Name)).empty())
            return m_findings.warn(m_layout.spot(row, label),
                                   "These entries name no person, and are not read.");
        Person person = personAt(row);
        if (std::ranges::count(m_result.people, person.id, &Person::id) > 0)
            complain(m_layout.spot(row, label),
                     "%1 is in the table twice. Give each person their own name or number.",
                     {excerpt(person.id)});
        if (column(Role::Efficiency) >= 0)
            person.efficiency = efficiencyAt(row);
        if (const int place = std::max(column(Role::Absent), column(Role::Present)); place >= 0)
            person.absent = isMarked(row, place) == (place == column(Role::Absent));
        if (const int place = column(Role::Cannot); place >= 0) {
            person.cannot.clear();
            for (const ListItem& item : splitList(m_layout.cell(row, place).text))
                if (m_tasks.contains(item.text))
                    person.cannot.push_back(item.text);
                else if (!meansNothing(item.text))
                    complain(m_layout.spot(row, place), "No task has the id %1.", {excerpt(item.text)});
        }
        for (int place = 0; place < width(); ++place)
            if (m_layout.columns[place].isSubject())
                readEntry(person, row, place);
        bool hasEntry = false;
        for (int place = 0; place < width(); ++place)
            hasEntry =
                hasEntry || (m_layout.columns[place].role > Role::Name && !m_layout.cell(row, place).empty());
        if (!hasEntry && !(m_result.skills.empty() && m_result.tasks.empty()))
            m_findings.warn(m_layout.spot(row, label),
                            filled("%1 has no entries, and is read as a person who can do none of this.",
                                   {excerpt(person.id)})
                                .text);
        m_result.people.push_back(std::move(person));
    }

    bool isMarked(int row, int place) const {
        const StaffCell cell = cellAt(row, place);
        const std::string& text = m_layout.cell(row, place).text;
        if (means(text, Word::Absent) || means(text, Word::Present))
            return means(text, Word::Absent) == (place == column(Role::Absent));
        if (cell.kind != Kind::Blank && cell.kind != Kind::Tick && cell.level != "0" && cell.level != "1")
            complain(m_layout.spot(row, place), "%1 is neither yes nor no.", {excerpt(text)});
        return cell.kind == Kind::Tick || cell.level == "1";
    }

    Decimal efficiencyAt(int row) const {
        const int place = column(Role::Efficiency);
        const bool arePercentages = std::ranges::any_of(m_layout.personRows, [&](int each) {
            const StaffCell cell = cellAt(each, place);
            return cell.kind == Kind::Percentage || cell.number > fastestPace;
        });
        return cellAt(row, place).kind == Kind::Blank
                   ? Decimal(1)
                   : paceAt(row, place, arePercentages ? StaffValues::Percentages : StaffValues::Factors);
    }

    Decimal paceAt(int row, int place, StaffValues values) const {
        const StaffCell cell = cellAt(row, place);
        const auto refuse = [&](const char* pattern) {
            complain(m_layout.spot(row, place), pattern, {excerpt(m_layout.cell(row, place).text)});
            return Decimal();
        };
        if (cell.kind == Kind::Unreadable)
            return refuse(
                "%1 cannot be read as a pace. Type a plain number, without a sign or groups of digits.");
        if (values == StaffValues::Levels && m_options.paceOfLevel.contains(cell.level))
            return m_options.paceOfLevel.at(cell.level);
        if (cell.kind == Kind::Blank || (cell.isNumeric() && cell.number == Decimal()))
            return {};
        if (values == StaffValues::Ticks)
            return cell.kind == Kind::Tick || cell.level == "1"
                       ? Decimal(1)
                       : refuse("%1 is no tick. Type x or leave it blank.");
        if (!cell.isNumeric() || values == StaffValues::Times)
            return refuse(
                "%1 is not a pace. Type a number, or leave it blank for somebody who cannot do the work.");
        const bool isPercentage = cell.kind == Kind::Percentage || values == StaffValues::Percentages;
        if (isPercentage && cell.kind == Kind::Number && cell.number <= fastestPace)
            return refuse("%1 stands among percentages, but looks like a factor or a level. Type it with %, "
                          "or as the others are.");
        const Decimal pace =
            isPercentage ? Decimal::fromTicks((cell.number.ticks() + 50) / 100) : cell.number;
        return pace >= slowestPace && pace <= fastestPace ? pace
                                                          : refuse("%1 is not a pace from 1 % to 500 %.");
    }

    void readEntry(Person& person, int row, int place) const {
        const StaffLayout::Column& about = m_layout.columns[place];
        const StaffCell cell = cellAt(row, place);
        if (about.role == Role::Skill) {
            person.skills.erase(about.subject);
            if (const Decimal pace =
                    paceAt(row, place, about.isSpeltOut ? StaffValues::Factors : *m_result.values);
                pace > Decimal() || (about.isSpeltOut && cell.isNumeric()))
                person.skills[about.subject] = pace;
            return;
        }
        const Task& task = *m_tasks.at(about.subject);
        person.times.erase(task.id);
        std::optional<Decimal> time;
        if (!about.isSpeltOut && m_result.values != StaffValues::Times) {
            const Decimal pace = paceAt(row, place, *m_result.values);
            // A tick says only that they can, at their usual pace.
            const Decimal usual = m_result.values == StaffValues::Ticks && person.efficiency > Decimal()
                                      ? person.efficiency
                                      : pace;
            time = pace > Decimal() ? std::optional(timeAtPace(task.time, usual)) : std::nullopt;
        } else if (cell.kind == Kind::Number) {
            time = cell.number > Decimal() || about.isSpeltOut || task.time == Decimal()
                       ? std::optional(cell.number)
                       : std::nullopt;
        } else if (cell.kind != Kind::Blank) {
            complain(
                m_layout.spot(row, place),
                "%1 is not a time. Type a number, or leave it blank for somebody who cannot do the task.",
                {excerpt(m_layout.cell(row, place).text)});
        }
        if (!about.isSpeltOut && (time || column(Role::Cannot) < 0))
            std::erase(person.cannot, task.id);
        if (!about.isSpeltOut && !time && std::ranges::count(person.cannot, task.id) == 0)
            person.cannot.push_back(task.id);
        // A time that the pace gives anyway is not stored, so that it follows the standard time.
        const Decimal pace = taktline::paceAt(person, task);
        if (time && (about.isSpeltOut || m_result.values == StaffValues::Times || pace == Decimal() ||
                     timeAtPace(task.time, pace) != time))
            person.times[task.id] = *time;
    }

    void reportLeavers() const {
        std::vector<std::string> leavers;
        for (const Person& person : m_line.staff)
            if (std::ranges::count(m_result.people, person.id, &Person::id) == 0)
                leavers.push_back(printable(nameOf(person)));
        if (!leavers.empty())
            m_findings.warn(
                {},
                filled("The table replaces the staff, and these are not in it: %1.", {listed(leavers)}).text);
    }

    StaffLayout m_layout;
    const Line& m_line;
    const StaffOptions& m_options;
    StaffImport& m_result;
    Findings m_findings;
    std::map<TaskId, const Task*> m_tasks;
};

} // namespace

bool StaffImport::isUsable() const {
    return std::ranges::count(findings, Severity::Error, &Finding::severity) == 0;
}

StaffImport importStaff(const Grid& grid, const Line& line, const StaffOptions& options) {
    StaffImport result;
    const auto refuse = [&](std::string message, std::string flags = {}) {
        result.findings.push_back({Severity::Error, std::move(message), std::move(flags), grid.fileName});
        return result;
    };
    std::vector<StaffLayout> layouts;
    for (const GridSheet& sheet : grid.sheets) {
        if (sheet.rows.empty() ||
            (options.sheet ? folded(sheet.name) != folded(*options.sheet) : sheet.hidden))
            continue;
        for (const bool inRows : {true, false}) {
            if (options.peopleInRows.value_or(inRows) != inRows)
                continue;
            StaffLayout& layout = layouts.emplace_back(layOutStaff(sheet, inRows, line));
            // A task table has every task as a heading too.
            if (const Phrase name(sheet.name);
                grid.sheets.size() > 1 && (name.contains(Word::Skill) || name.is(Word::Person)))
                layout.evidence += mostTasks;
        }
    }
    if (layouts.empty())
        return refuse(
            options.sheet
                ? filled("There is no sheet with entries called %1.", {excerpt(*options.sheet)}).text
                : "The file is empty, hidden sheets aside.");
    std::ranges::stable_sort(layouts, std::greater(), &StaffLayout::evidence);
    result.sheet = layouts.front().sheet->name;
    const bool isTie = layouts.size() > 1 && layouts[0].evidence == layouts[1].evidence;
    if (isTie && layouts[0].sheet != layouts[1].sheet)
        return refuse(filled("The sheets %1 and %2 could each be the skill matrix. Choose one.",
                             {excerpt(result.sheet), excerpt(layouts[1].sheet->name)})
                          .text,
                      "Use --staff-sheet NAME.");
    if (isTie)
        return refuse("The headings do not show whether the people are in rows or in columns. Say which.",
                      "Use --people-in rows or --people-in columns.");
    result.peopleInRows = layouts.front().peopleInRows;
    StaffReader(std::move(layouts.front()), line, options, grid, result).run();
    return result;
}

} // namespace taktline::io
