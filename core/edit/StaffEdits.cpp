#include "core/edit/StaffEdits.h"

#include "core/edit/LineKind.h"
#include "core/edit/Renaming.h"
#include "core/edit/StudyEdits.h"

namespace taktline {
namespace {

template <typename Visit>
void forEachTeam(Project& project, Visit visit) {
    for (CurrentStation& station : project.line.currentLine)
        visit(station.staff);
    for (NamedDesign& design : project.designs)
        for (NamedStation& station : design.stations)
            visit(station.staff);
}

template <typename AnyStation>
void placeAmong(std::vector<AnyStation>& stations, int station, const PersonId& person,
                const std::optional<PersonId>& leaving) {
    const auto from = std::ranges::find_if(
        stations, [&](const AnyStation& each) { return std::ranges::count(each.staff, person) > 0; });
    if (from != stations.end() && from - stations.begin() == station - 1)
        return;
    if (from != stations.end())
        std::erase(from->staff, person);
    if (station == 0)
        return;
    std::vector<PersonId>& team = stations[station - 1].staff;
    if (team.empty() || std::ssize(team) < stations[station - 1].copies) {
        team.push_back(person);
        return;
    }
    const auto place = std::min(leaving ? std::ranges::find(team, *leaving) : team.end(), team.end() - 1);
    const PersonId displaced = std::exchange(*place, person);
    if (from != stations.end())
        from->staff.push_back(displaced);
}

} // namespace

std::vector<PersonId> nextPersonIds(const Line& line, int count) {
    return unusedIds(line.staff, 'P', count);
}

void renamePeople(Project& project, const std::map<int, PersonId>& ids) {
    const Renaming renaming(project.line.staff, ids);
    forEachTeam(project, [&](std::vector<PersonId>& team) {
        for (PersonId& id : team)
            renaming.apply(id);
    });
}

void removePeople(Project& project, const std::set<int>& people) {
    std::vector<Person> kept;
    for (int place = 0; place < std::ssize(project.line.staff); ++place)
        if (!people.contains(place))
            kept.push_back(project.line.staff[place]);
    replaceStaff(project, std::move(kept));
}

void replaceStaff(Project& project, std::vector<Person> people) {
    forEachTeam(project, [&](std::vector<PersonId>& team) {
        std::erase_if(team,
                      [&](const PersonId& id) { return std::ranges::count(people, id, &Person::id) == 0; });
    });
    project.line.staff = std::move(people);
}

void placePerson(Project& project, DesignSlot slot, int station, const PersonId& person,
                 const std::optional<PersonId>& leaving) {
    if (slot)
        placeAmong(project.designs[*slot].stations, station, person, leaving);
    else
        placeAmong(project.line.currentLine, station, person, leaving);
}

void useStaff(Study& study) {
    study.staff = true;
    study.productCap.reset();
    study.exactStations = false;
    dropObjective(study, Objective::Imbalance);
}

Study mostOutputWithStaff(Study study) {
    useStaff(study);
    for (const Objective objective : {Objective::CycleTime, Objective::Moves})
        dropObjective(study, objective);
    study.minimize = {Objective::CycleTime};
    return forAuto(std::move(study));
}

int planAbsence(Project& project, const std::set<int>& absent, const Study& base, const std::string& name) {
    Study planned = mostOutputWithStaff(base);
    planned.name = name;
    for (int person = 0; person < std::ssize(project.line.staff); ++person)
        project.line.staff[person].absent = absent.contains(person);
    if (!project.line.currentLine.empty()) {
        planned.rebalance = true;
        allowTodaysLayout(planned, project.line);
        planned.minimize = {Objective::CycleTime, Objective::Moves};
    }
    const int place = findOrAddStudy(project, name);
    project.studies[place] = std::move(planned);
    return place;
}

Line withNamelessStaff(Line line) {
    Project project{.line = std::move(line)};
    std::map<int, PersonId> numbers;
    for (Person& person : project.line.staff) {
        person.name.clear();
        person.unknownKeys.clear();
        const auto place = static_cast<int>(numbers.size());
        numbers[place] = 'P' + std::to_string(place + 1);
    }
    renamePeople(project, numbers);
    return std::move(project.line);
}

} // namespace taktline
