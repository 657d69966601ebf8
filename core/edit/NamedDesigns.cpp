#include "core/edit/NamedDesigns.h"

#include "core/model/Crew.h"
#include "core/model/Legs.h"

namespace taktline {
namespace {

std::vector<TaskId> idsOfTasks(const CheckedLine& line, const std::vector<TaskIndex>& tasks) {
    std::vector<TaskId> ids(tasks.size());
    std::ranges::transform(tasks, ids.begin(), [&](TaskIndex task) { return line.task(task).id; });
    return ids;
}

std::vector<TaskIndex> survivors(const CheckedLine& line, const std::vector<TaskId>& ids) {
    std::vector<TaskIndex> tasks;
    for (const TaskId& id : ids)
        if (const std::optional<TaskIndex> task = line.indexOf(id))
            tasks.push_back(*task);
    return tasks;
}

} // namespace

void assignTasks(NamedStation& kept, const CheckedLine& line, Work work, const Station& station) {
    kept.tasks = idsOfTasks(line, station.tasks);
    kept.starts = isTimed(work) ? station.starts : std::vector<Decimal>();
    kept.returnLeg = idsOfTasks(line, station.returnLeg);
    kept.crew.clear();
    for (std::size_t member = 0; !station.tasks.empty() && member < station.crew.size(); ++member)
        kept.crew.push_back(idsOfTasks(line, station.crew[member]));
}

NamedDesign namedDesign(const CheckedLine& line, const Study& study, const Design& design) {
    NamedDesign named{
        .work = study.work, .rebalance = study.rebalance, .shape = study.shape, .staff = study.staff};
    if (study.work == Work::Crew)
        named.crewSize = study.crewSize;
    if (study.rebalance)
        for (const CurrentStation& station : line.data().currentLine)
            named.stations.push_back({.name = station.name});
    for (const Station& station : design.stations) {
        named.stations.resize(std::max<std::size_t>(named.stations.size(), station.number));
        named.stations[station.number - 1].copies = station.copies;
        for (const PersonIndex person : station.staff)
            named.stations[station.number - 1].staff.push_back(line.person(person).id);
        assignTasks(named.stations[station.number - 1], line, study.work, station);
    }
    return named;
}

Station resolveStation(const CheckedLine& line, const NamedDesign& design, int number) {
    const NamedStation& kept = design.stations[number - 1];
    Station station{number, survivors(line, kept.tasks)};
    for (std::size_t member = 0; hasCrews(design.work) && member < kept.crew.size(); ++member)
        station.crew.push_back(survivors(line, kept.crew[member]));
    if (isTimed(design.work) && kept.starts.size() == kept.tasks.size()) {
        for (std::size_t i = 0; i < kept.tasks.size(); ++i)
            if (line.indexOf(kept.tasks[i]))
                station.starts.push_back(kept.starts[i]);
    } else if (hasCrews(design.work)) {
        station = crewStation(line, {.work = design.work, .crewSize = design.crewSize}, number, station.tasks,
                              handsOf(station));
    } else {
        station = cellStation(line, number, station.tasks,
                              design.shape == Shape::U ? survivors(line, kept.returnLeg)
                                                       : std::vector<TaskIndex>());
    }
    station.copies = kept.copies;
    for (const PersonId& id : kept.staff)
        if (const std::optional<PersonIndex> person = line.personWithId(id); person && design.staff)
            station.staff.push_back(*person);
    return station;
}

Design resolveDesign(const CheckedLine& line, const NamedDesign& design) {
    Design resolved;
    for (int number = 1; number <= std::ssize(design.stations); ++number)
        if (Station station = resolveStation(line, design, number); !station.tasks.empty())
            resolved.stations.push_back(std::move(station));
    return resolved;
}

} // namespace taktline
