#include "core/model/Staffing.h"

#include "core/model/Matching.h"
#include "core/model/Staff.h"
#include "core/model/Statement.h"

#include <numeric>
#include <utility>

namespace taktline {
namespace {

bool isOfStaff(const CheckedLine& line, PersonIndex person) {
    return person >= 0 && person < line.personCount();
}

void checkPerson(const CheckedLine& line, const Station& station, PersonIndex person,
                 std::vector<Violation>& found) {
    const std::string& name = nameOf(line.person(person));
    if (line.person(person).absent)
        found.push_back(
            {Breach::Staff,
             {},
             station.number,
             filled("%1 stands at station %2, but is absent.", {name, std::to_string(station.number)}).text});
    for (const TaskIndex task : station.tasks)
        if (task >= 0 && task < line.taskCount() && !ownTime(line, person, task))
            found.push_back({Breach::Staff,
                             {task},
                             station.number,
                             filled("%1 cannot do task %2.", {name, line.task(task).id}).text});
}

} // namespace

std::vector<int> placeOfEachPerson(const CheckedLine& line, const Design& design) {
    std::vector<int> places(line.personCount());
    for (const Station& station : design.stations)
        for (const PersonIndex person : station.staff)
            if (isOfStaff(line, person) && !station.tasks.empty())
                places[person] = station.number;
    return places;
}

std::vector<Violation> staffViolations(const CheckedLine& line, const Study& study, const Design& design) {
    std::vector<Violation> found;
    std::vector<bool> isPlaced(line.personCount());
    for (const Station& station : design.stations) {
        const auto report = [&](std::string_view pattern, const std::string& name = {}) {
            found.push_back({Breach::Staff,
                             {},
                             station.number,
                             filled(pattern, {std::to_string(station.number), name}).text});
        };
        if (station.tasks.empty() || (!study.staff && station.staff.empty()))
            continue;
        if (!study.staff)
            report("Station %1 has people, but the study has no staff.");
        else if (std::ssize(station.staff) != station.copies)
            report(station.staff.empty() ? "Nobody stands at station %1."
                                         : "Station %1 needs one person for each of its copies.");
        for (const PersonIndex person : station.staff) {
            if (!isOfStaff(line, person)) {
                report("Station %1 has a person who is not of the staff.");
                continue;
            }
            if (isPlaced[person])
                report("%2 stands at station %1 and at another place too.", nameOf(line.person(person)));
            isPlaced[person] = true;
            checkPerson(line, station, person, found);
        }
    }
    return found;
}

void measureStaff(const CheckedLine& line, const Station& station, std::span<const TaskIndex> tasks,
                  StationFigures& figures) {
    if (std::ssize(station.staff) != figures.copies ||
        !std::ranges::all_of(station.staff, [&](PersonIndex person) { return isOfStaff(line, person); }))
        return;
    std::vector<std::int64_t> cycles;
    for (const PersonIndex person : station.staff) {
        const OwnWork own = ownWorkOf(line, person, tasks);
        figures.ownWork.push_back(own.work);
        cycles.push_back(own.cycle.ticks());
    }
    figures.time = Decimal::fromTicks(jointCycle(cycles));
    figures.machineWait = Decimal::fromTicks(cycles.front()) - figures.ownWork.front();
    // Each makes a share of the units that goes with their speed.
    double busy = 0;
    for (std::size_t i = 0; i < cycles.size(); ++i)
        busy += cycles[i] > 0 ? figures.ownWork[i].toDouble() / Decimal::fromTicks(cycles[i]).toDouble() : 0;
    figures.staffBusy = Decimal::fromDouble(busy * figures.time.toDouble()).value_or(Decimal());
    // People have no times by product, so each product is taken to slow down alike.
    for (Decimal& time : figures.productTimes)
        if (figures.work > Decimal())
            time =
                Decimal::fromDouble(time.toDouble() * figures.staffBusy.toDouble() / figures.work.toDouble())
                    .value_or(time);
}

std::vector<Decimal> workedTimes(const CheckedLine& line, const Design& design) {
    std::vector<Decimal> times(line.taskCount());
    std::ranges::transform(line.data().tasks, times.begin(), &Task::time);
    for (const Station& station : design.stations) {
        if (std::ssize(station.staff) != station.copies)
            continue;
        std::vector<double> rates;
        for (const PersonIndex person : station.staff)
            rates.push_back(1 / std::max(1e-6, ownWorkOf(line, person, station.tasks).cycle.toDouble()));
        const double whole = std::accumulate(rates.begin(), rates.end(), 0.0);
        for (const TaskIndex& task : station.tasks) {
            double mean = 0;
            for (std::size_t i = 0; i < rates.size(); ++i)
                mean += rates[i] / whole * ownWorkOf(line, station.staff[i], {&task, 1}).work.toDouble();
            times[task] = Decimal::fromDouble(mean).value_or(times[task]);
        }
    }
    return times;
}

std::vector<Decimal> workedStarts(const Station& station, std::span<const Decimal> times) {
    if (station.staff.empty())
        return station.starts;
    std::vector<Decimal> starts;
    Decimal clock;
    for (const TaskIndex task : station.tasks)
        starts.push_back(std::exchange(clock, clock + times[task]));
    return starts;
}

int transfersOf(const CheckedLine& line, const Design& design) {
    const std::vector<int> places = placeOfEachPerson(line, design);
    return static_cast<int>(std::ranges::count_if(presentPeople(line), [&](PersonIndex person) {
        return line.currentPlace(person) != 0 && line.currentPlace(person) != places[person];
    }));
}

void fillVacancies(const CheckedLine& line, Design& design) {
    const std::vector<int> places = placeOfEachPerson(line, design);
    std::vector<PersonIndex> spare = presentPeople(line);
    std::erase_if(spare, [&](PersonIndex person) { return places[person] != 0; });
    std::vector<Station*> vacancies;
    for (Station& station : design.stations)
        for (auto place = std::ssize(station.staff); place < station.copies && !station.tasks.empty();
             ++place)
            vacancies.push_back(&station);
    // The columns after those of the people leave a place vacant.
    std::vector costs(vacancies.size(), std::vector(std::max(spare.size(), vacancies.size()), 0.0));
    for (std::size_t row = 0; row < vacancies.size(); ++row) {
        for (std::size_t column = 0; column < spare.size(); ++column) {
            const OwnWork own = ownWorkOf(line, spare[column], vacancies[row]->tasks);
            costs[row][column] = 1e4 * static_cast<double>(own.forbidden.size()) +
                                 (line.currentPlace(spare[column]) == vacancies[row]->number ? 0 : 10) +
                                 own.cycle.toDouble() / (1 + line.totalTime().toDouble());
        }
    }
    const std::vector<int> chosen = cheapestMatching(costs);
    for (std::size_t row = 0; row < vacancies.size(); ++row)
        if (chosen[row] < std::ssize(spare))
            vacancies[row]->staff.push_back(spare[chosen[row]]);
}

} // namespace taktline
