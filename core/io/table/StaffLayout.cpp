#include "core/io/table/StaffLayout.h"

#include "core/io/table/References.h"
#include "core/io/table/Vocabulary.h"
#include "core/model/Staff.h"

#include <set>

namespace taktline::io {
namespace {

using StaffRole = StaffLayout::Role;

/// What headings say, for one line.
class StaffHeadings {
public:
    explicit StaffHeadings(const Line& line) : m_tasks(textsOf(line, &Task::id)) {
        for (const SkillId& skill : skillsOf(line)) {
            m_skills.emplace(folded(skill), skill);
            m_skills[skill] = skill;
        }
        for (const Task& task : line.tasks)
            for (const std::string& text : {task.name, task.id + ' ' + task.name})
                if (const auto [entry, isNew] = m_byName.emplace(Phrase(text).key(), task.id);
                    !isNew && entry->second != task.id)
                    entry->second.clear();
    }

    StaffLayout::Column read(const std::string& text) const {
        if (text.empty())
            return {};
        for (const auto& [prefix, role] : {std::pair{std::string_view("Pace: "), StaffRole::Skill},
                                           std::pair{std::string_view("Own time: "), StaffRole::Task}})
            if (text.starts_with(prefix))
                return {role, text.substr(prefix.size()), true};
        for (const std::string& key : {text, folded(text)})
            if (m_skills.contains(key))
                return {StaffRole::Skill, m_skills.at(key)};
        const Phrase phrase(text);
        const int lead = phrase.leading(Word::Task);
        for (const std::string& id : {text, phrase.text(lead, phrase.size())})
            if (const std::optional<int> task = m_tasks.find(id))
                return {StaffRole::Task, m_tasks.id(*task)};
        if (const auto named = m_byName.find(phrase.key());
            named != m_byName.end() && phrase.size() > 0 && !named->second.empty())
            return {StaffRole::Task, named->second};
        return {roleOf(Phrase(text.substr(0, text.find_first_of("([%"))))};
    }

private:
    static std::vector<std::string> textsOf(const Line& line, std::string Task::*text) {
        std::vector<std::string> texts(line.tasks.size());
        std::ranges::transform(line.tasks, texts.begin(), text);
        return texts;
    }

    static StaffRole roleOf(const Phrase& phrase) {
        const int lead = phrase.leading(Word::Person);
        if (phrase.is(Word::Id) || (lead > 0 && phrase.is(Word::Id, lead, phrase.size())))
            return StaffRole::Id;
        for (const auto& [word, role] :
             {std::pair{Word::Person, StaffRole::Name}, std::pair{Word::Name, StaffRole::Name},
              std::pair{Word::Efficiency, StaffRole::Efficiency}, std::pair{Word::Absent, StaffRole::Absent},
              std::pair{Word::Present, StaffRole::Present}, std::pair{Word::Cannot, StaffRole::Cannot}})
            if (phrase.is(word))
                return role;
        return StaffRole::Unused;
    }

    References m_tasks;
    std::map<std::string, SkillId> m_skills;
    /// Empty where several tasks have the name.
    std::map<std::string, TaskId> m_byName;
};

/// Where people run across, the columns before them describe the work, and sums may follow.
bool isAboutWork(const std::string& label) {
    const Phrase phrase(label.substr(0, label.find_first_of("([")));
    return std::ranges::any_of(std::array{Word::Id, Word::Task, Word::Name, Word::Description, Word::Time,
                                          Word::WeakTime, Word::StandardMinutes, Word::Skill, Word::Station,
                                          Word::Equipment, Word::Predecessors, Word::Total},
                               [&](Word word) { return label.size() > 1 && phrase.is(word); });
}

class StaffLayoutFinder {
public:
    StaffLayoutFinder(const GridSheet& sheet, bool peopleInRows, const Line& line)
        : m_layout{&sheet, peopleInRows}, m_headings(line), m_height(static_cast<int>(sheet.rows.size())),
          m_width(std::ranges::max(sheet.rows, {}, &GridRow::width).width()) {
        if (!peopleInRows)
            std::swap(m_height, m_width);
    }

    StaffLayout run() && {
        findHeadings();
        findLabels();
        const int id = m_layout.columnWith(StaffRole::Id);
        const int name = m_layout.columnWith(StaffRole::Name);
        for (int row = m_layout.peopleInRows ? m_layout.headingRow : 0; row < m_height; ++row) {
            const std::string& label = m_layout.cell(row, m_layout.cell(row, name).empty() ? id : name).text;
            const bool isRule = filledIn(row) == 1 && !label.empty() && Phrase(label).size() == 0;
            if (row != m_layout.headingRow && filledIn(row) > 0 && !isRule &&
                !(m_layout.peopleInRows ? means(label, Word::Total) : isAboutWork(label)))
                (row > m_layout.headingRow ? m_layout.personRows : m_layout.rowsPassedOver).push_back(row);
        }
        return std::move(m_layout);
    }

private:
    int filledIn(int row) const {
        int count = 0;
        for (int column = 0; column < m_width; ++column)
            count += m_layout.cell(row, column).empty() ? 0 : 1;
        return count;
    }

    /// Each subject counts once, since a row of levels may look like one of task numbers.
    static int evidenceOf(const std::vector<StaffLayout::Column>& columns) {
        std::set<std::pair<StaffRole, std::string>> distinct;
        int repeats = 0;
        bool hasSubject = false;
        for (const StaffLayout::Column& column : columns) {
            hasSubject = hasSubject || column.isSubject();
            // Further on, "no" is an answer sooner than a number.
            if (column.role == StaffRole::Unused || (column.role == StaffRole::Id && hasSubject))
                continue;
            if (!distinct.emplace(column.role, column.subject).second && column.isSubject())
                ++repeats;
        }
        return std::max(0, static_cast<int>(distinct.size()) - repeats);
    }

    void findHeadings() {
        constexpr int mostRowsAbove = 12;
        m_layout.columns.resize(m_width);
        for (int row = 0, wideRows = 0; row < std::min(m_height, mostRowsAbove) && wideRows < 4; ++row) {
            std::vector<StaffLayout::Column> columns(m_width);
            for (int column = 0; column < m_width; ++column)
                columns[column] = m_headings.read(m_layout.cell(row, column).text);
            const bool isWide = filledIn(row) > 1;
            const Phrase corner(m_layout.cell(row, 0).text);
            int evidence = evidenceOf(columns);
            // A corner such as "Skill" or "Task" names what stands below it.
            if (!m_layout.peopleInRows && (corner.is(Word::Skill) || corner.is(Word::Task)))
                ++evidence;
            // A later row must be plainly better, or it is somebody's.
            if (evidence > m_layout.evidence + (m_layout.evidence > 1 ? 1 : 0) ||
                (isWide && wideRows == 0 && m_layout.evidence == 0)) {
                m_layout.headingRow = row;
                m_layout.columns = std::move(columns);
                m_layout.evidence = evidence;
            }
            wideRows += isWide ? 1 : 0;
        }
    }

    /// Without a heading for them, the people stand in the fullest column before the first subject.
    void findLabels() {
        if (m_layout.columnWith(StaffRole::Id) >= 0 || m_layout.columnWith(StaffRole::Name) >= 0)
            return;
        const bool hasSubjects = std::ranges::any_of(m_layout.columns, &StaffLayout::Column::isSubject);
        int best = -1;
        int most = 0;
        for (int column = 0; column < m_width && !m_layout.columns[column].isSubject(); ++column) {
            int count = 0;
            for (int row = m_layout.headingRow + 1; row < m_height; ++row)
                count += m_layout.cell(row, column).empty() ? 0 : 1;
            if (count > most && m_layout.columns[column].role == StaffRole::Unused &&
                (hasSubjects || most < 2)) {
                most = count;
                best = column;
            }
        }
        if (best >= 0)
            m_layout.columns[best].role = StaffRole::Id;
    }

    StaffLayout m_layout;
    StaffHeadings m_headings;
    int m_height;
    int m_width;
};

} // namespace

int StaffLayout::columnWith(Role role) const {
    const auto found = std::ranges::find(columns, role, &Column::role);
    return found == columns.end() ? -1 : static_cast<int>(found - columns.begin());
}

StaffLayout layOutStaff(const GridSheet& sheet, bool peopleInRows, const Line& line) {
    return StaffLayoutFinder(sheet, peopleInRows, line).run();
}

} // namespace taktline::io
