#include "core/model/StaffValidation.h"

#include "core/model/Statement.h"
#include "core/model/Validation.h"

#include <unordered_set>

namespace taktline {
namespace {

class StaffValidator {
public:
    explicit StaffValidator(const Line& line) : m_line(line) {
        for (std::size_t i = 0; !line.staff.empty() && i < line.tasks.size(); ++i)
            m_tasks.insert(line.tasks[i].id);
    }

    std::vector<Diagnostic> run() && {
        if (m_line.staff.size() > mostStaff)
            complain("The staff has more than %1 people, which is the limit.", {std::to_string(mostStaff)});
        for (m_subject = {Section::Staff, 0}; m_subject.index < std::ssize(m_line.staff); ++m_subject.index)
            check(m_line.staff[m_subject.index]);
        for (m_subject = {Section::CurrentLine, 0}; m_subject.index < std::ssize(m_line.currentLine);
             ++m_subject.index)
            check(m_line.currentLine[m_subject.index]);
        return std::move(m_found);
    }

private:
    void complain(std::string_view pattern, std::initializer_list<Statement> arguments) {
        m_found.push_back({Severity::Error, filled(pattern, arguments).text, m_subject});
    }

    void check(const Person& person) {
        if (person.id.empty())
            complain("Person number %1 in the list has no id.", {std::to_string(m_subject.index + 1)});
        else if (!m_people.insert(person.id).second)
            complain("Person id %1 is repeated. Give each their own id.", {person.id});
        checkPace(person, person.efficiency);
        for (const auto& [skill, pace] : person.skills) {
            checkPace(person, pace);
            if (skill.empty())
                complain("Person %1 has a skill without a name. Name it, or remove it.", {person.id});
        }
        Decimal total;
        for (const auto& [task, time] : person.times) {
            checkKnown(person, task);
            if (time < Decimal())
                complain("Person %1 has a negative time for task %2, %3.",
                         {person.id, task, time.toString()});
            else if (total <= mostTotalTime && (total += time) > mostTotalTime)
                complain("The times of person %1 add up to more than the limit of %2. Use a larger unit.",
                         {person.id, mostTotalTime.toString()});
        }
        for (const TaskId& task : person.cannot)
            checkKnown(person, task);
    }

    void checkPace(const Person& person, Decimal pace) {
        if (pace != Decimal() && (pace < slowestPace || pace > fastestPace))
            complain("Person %1 has a pace of %2. A pace is a factor from %3 to %4, such as 0.85 for 85 %.",
                     {person.id, pace.toString(), slowestPace.toString(), fastestPace.toString()});
    }

    void checkKnown(const Person& person, const TaskId& task) {
        if (!m_tasks.contains(task))
            complain("Person %1 names the unknown task %2. No task has that id.", {person.id, task});
    }

    void check(const CurrentStation& station) {
        const std::string number = std::to_string(m_subject.index + 1);
        for (const PersonId& id : station.staff) {
            if (!m_people.contains(id))
                complain("Station %1 of the current line has the unknown person %2. Add them to the staff.",
                         {number, id});
            else if (!m_placed.insert(id).second)
                complain("Person %1 stands twice in the current line. Keep one place.", {id});
        }
        if (std::ssize(station.staff) > std::max(1, station.copies))
            complain(
                "Station %1 of the current line has %2 people, but each copy takes one. Give it %2 copies.",
                {number, std::to_string(station.staff.size())});
    }

    const Line& m_line;
    std::unordered_set<std::string_view> m_tasks;
    std::unordered_set<std::string_view> m_people;
    std::unordered_set<std::string_view> m_placed;
    Subject m_subject;
    std::vector<Diagnostic> m_found;
};

} // namespace

std::vector<Diagnostic> validateStaff(const Line& line) {
    return StaffValidator(line).run();
}

std::vector<std::string> staffingErrors(const Line& line, const Study& study) {
    // Each search keeps a time for every person and task.
    constexpr std::size_t mostOwnTimes = 2'000'000;
    if (line.staff.empty())
        return {"The study staffs the line, but the line lists no staff. Add the people first."};
    if (line.staff.size() * line.tasks.size() > mostOwnTimes)
        return {
            filled("People times tasks may be at most %1 in a study with staff. Staff the line in sections.",
                   {std::to_string(mostOwnTimes)})
                .text};
    if (study.work == Work::Parallel)
        return {"Staff needs sequential work. Turn parallel work off, or solve without staff."};
    if (hasCrews(study.work))
        return {
            "A line that is two-sided or worked by crews cannot be solved with staff. Solve without staff."};
    if (study.involves(Objective::Imbalance))
        return {"Imbalance is not defined with staff. Minimise the cycle time instead."};
    if (study.productCap)
        return {
            "A study with staff cannot have a cap on each product, since people have no times by product. "
            "Remove the cap."};
    return {};
}

} // namespace taktline
