#include "core/edit/StaffEdits.h"
#include "core/model/Staff.h"
#include "core/model/Validation.h"
#include "ui/common/Text.h"
#include "ui/common/Words.h"
#include "ui/document/Document.h"
#include "ui/sheet/CellText.h"
#include "ui/tasks/Sheets.h"

#include <QCoreApplication>

namespace taktline::ui {
namespace {

class StaffSheet : public Sheet {
    Q_DECLARE_TR_FUNCTIONS(StaffSheet)

public:
    explicit StaffSheet(std::function<bool()> byTasks) : m_wantsTasks(std::move(byTasks)) {}

    Section section() const override { return Section::Staff; }

    std::vector<Column> columns(const Line& line) const override {
        m_byTasks = m_wantsTasks();
        m_skills = skillsOf(line);
        m_firstSubject = line.currentLine.empty() ? Place : Place + 1;
        std::vector<Column> all{{tr("Person"),
                                 CellKind::Key,
                                 10,
                                 {},
                                 {io::Word::Id},
                                 tr("A number or a short name that nobody else has.")},
                                {tr("Name"), CellKind::Text, 18, {}, {io::Word::Name}, {}},
                                {tr("Absent today"), CellKind::Flag, 8, {}, {io::Word::Absent}, {}},
                                {tr("Pace"),
                                 CellKind::Number,
                                 7,
                                 "%",
                                 {io::Word::Efficiency},
                                 tr("At tasks that need no skill. At 125 %, a task of 10 takes 8.")}};
        if (!line.currentLine.empty())
            all.push_back({tr("Station"),
                           CellKind::Number,
                           7,
                           {},
                           {io::Word::Station},
                           tr("Where they stand in the current line.")});
        if (m_byTasks)
            for (const Task& task : line.tasks)
                all.push_back(
                    {qString(task.id),
                     CellKind::Number,
                     7,
                     {},
                     {},
                     tr("Their own time for %1, whose standard is %2. Blank if they cannot do it.")
                         .arg(Words::task(task), withUnit(numberText(task.time), qString(line.units.time)))});
        else
            for (const SkillId& skill : m_skills)
                all.push_back({qString(skill),
                               CellKind::Number,
                               7,
                               "%",
                               {},
                               tr("Their pace at tasks that need this skill. Blank if they lack it.")});
        return all;
    }

    QString invitation() const override {
        return tr("Do people differ in what they can do? Paste your skill matrix here with its headings, or "
                  "type a row for each person. The skills are those in the task table's Skill column.");
    }

    int size(const Line& line) const override { return static_cast<int>(line.staff.size()); }

    QString text(const Line& line, int item, int column) const override {
        const Person& person = line.staff[item];
        if (column >= m_firstSubject && m_byTasks) {
            const std::optional<Decimal> time = timeFor(person, line.tasks[column - m_firstSubject]);
            return time ? editableText(*time) : QString();
        }
        if (column >= m_firstSubject || column == Pace) {
            const Decimal pace = storedPace(person, column);
            return pace == Decimal() && column != Pace ? QString() : editableText(pace * 100);
        }
        if (column != Place)
            return column == Absent ? flagText(person.absent)
                                    : qString(column == Id ? person.id : person.name);
        for (int station = 1; station <= std::ssize(line.currentLine); ++station)
            if (std::ranges::count(line.currentLine[station - 1].staff, person.id) > 0)
                return QString::number(station);
        return {};
    }

    std::optional<double> paceIn(const Line& line, int item, int column) const override {
        const Person& person = line.staff[item];
        if (person.absent || (column < m_firstSubject && column != Pace))
            return std::nullopt;
        if (column == Pace || !m_byTasks)
            return storedPace(person, column) > Decimal()
                       ? std::optional(storedPace(person, column).toDouble())
                       : std::nullopt;
        const Task& task = line.tasks[column - m_firstSubject];
        const std::optional<Decimal> time = timeFor(person, task);
        return time > Decimal() ? std::optional(task.time.toDouble() / time->toDouble()) : std::nullopt;
    }

    QStringList write(Project& project, const std::vector<RowEdit>& edits) const override {
        writeIds(
            project.line.staff, edits, [&](const auto& ids) { renamePeople(project, ids); },
            [&](int count) { return nextPersonIds(project.line, count); });
        QStringList notes;
        for (const RowEdit& edit : edits)
            for (const auto& [column, typed] : edit.cells)
                if (column != Id && typed != text(project.line, edit.item, column))
                    writeCell(project, edit.item, column, typed.trimmed(), notes);
        return notes;
    }

    void insert(Project& project, int before, int count) const override {
        for (const PersonId& id : nextPersonIds(project.line, count))
            project.line.staff.insert(project.line.staff.begin() + before++, {.id = id});
    }

    void remove(Document& document, const std::set<int>& items, QWidget*) const override {
        document.edit(tr("deletion of people"), [&](Project& project) { removePeople(project, items); });
    }

private:
    enum FixedColumn { Id, Name, Absent, Pace, Place };

    static std::optional<Decimal> timeAtOwnPace(const Person& person, const Task& task) {
        const Decimal pace = paceAt(person, task);
        return pace >= slowestPace ? std::optional(timeAtPace(task.time, pace)) : std::nullopt;
    }

    static std::optional<Decimal> timeFor(const Person& person, const Task& task) {
        if (std::ranges::count(person.cannot, task.id) > 0)
            return std::nullopt;
        return person.times.contains(task.id) ? person.times.at(task.id) : timeAtOwnPace(person, task);
    }

    Decimal storedPace(const Person& person, int column) const {
        return paceAt(person, {.skill = column == Pace ? SkillId() : m_skills[column - m_firstSubject]});
    }

    static Decimal readPace(int item, int column, const QString& typed, QStringList& notes) {
        const bool hasSign = typed.endsWith(u'%');
        const CellText cell(item, column, typed.chopped(hasSign ? 1 : 0));
        const Decimal percent = cell.amount(notes);
        if (percent != Decimal() &&
            (percent < (hasSign ? slowestPace * 100 : Decimal(10)) || percent > fastestPace * 100))
            cell.refuse(tr("Type a percentage from 10 to 500, such as 85. For levels or factors, use “Paste "
                           "a matrix”."));
        return Decimal::fromTicks((percent.ticks() + 50) / 100);
    }

    void writeCell(Project& project, int item, int column, const QString& typed, QStringList& notes) const {
        Person& person = project.line.staff[item];
        const CellText cell(item, column, typed);
        if (column >= m_firstSubject && m_byTasks) {
            const Task& task = project.line.tasks[column - m_firstSubject];
            person.times.erase(task.id);
            std::erase(person.cannot, task.id);
            const std::optional<Decimal> time =
                typed.isEmpty() ? std::nullopt : std::optional(cell.amount(notes));
            if (time == timeAtOwnPace(person, task))
                return;
            if (time)
                person.times[task.id] = *time;
            else
                person.cannot.push_back(task.id);
        } else if (column >= m_firstSubject) {
            const SkillId& skill = m_skills[column - m_firstSubject];
            if ((person.skills[skill] = readPace(item, column, typed, notes)) == Decimal())
                person.skills.erase(skill);
        } else if (column == Pace) {
            person.efficiency = typed.isEmpty() ? Decimal(1) : readPace(item, column, typed, notes);
        } else if (column == Place) {
            placePerson(project, currentLineSlot,
                        typed.isEmpty() ? 0
                                        : cell.whole(1, static_cast<int>(project.line.currentLine.size())),
                        person.id);
        } else if (column == Absent) {
            person.absent = cell.flag(false);
        } else {
            person.name = cell.plain(person.name);
        }
    }

    std::function<bool()> m_wantsTasks;
    /// As the columns were last made.
    mutable bool m_byTasks = false;
    mutable std::vector<SkillId> m_skills;
    mutable int m_firstSubject = Place;
};

} // namespace

std::unique_ptr<const Sheet> makeStaffSheet(std::function<bool()> byTasks) {
    return std::make_unique<StaffSheet>(std::move(byTasks));
}

} // namespace taktline::ui
