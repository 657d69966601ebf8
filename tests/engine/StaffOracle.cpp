#include "tests/engine/StaffOracle.h"

#include "core/model/Legs.h"
#include "core/model/Staff.h"

#include <map>

namespace taktline::test {
namespace {

/// Counts up, with each digit from `lowest` to `highest`. False after the last.
bool nextDigits(std::vector<int>& digits, int lowest, int highest) {
    for (int& digit : digits) {
        if (++digit <= highest)
            return true;
        digit = lowest;
    }
    return false;
}

int lastUsefulStation(const CheckedLine& line, const Study& study) {
    int latest = 1;
    for (const TaskIndex task : line.order())
        latest = std::max(
            {latest, line.window(task).first, line.onlyAt(task).empty() ? 1 : line.onlyAt(task).back()});
    return study.rebalance ? line.currentStationCount()
                           : latest - 1 + static_cast<int>(presentPeople(line).size());
}

} // namespace

Archive staffFront(const CheckedLine& line, const Study& study) {
    Archive archive(study.minimize);
    const std::vector<PersonIndex> people = presentPeople(line);
    const Study bare{.rebalance = study.rebalance, .shape = study.shape};
    std::vector stationOf(line.taskCount(), 1);
    do {
        const Design loads =
            study.shape == Shape::U ? cellDesign(line, stationOf) : sequentialDesign(line, stationOf);
        if (loads.stations.size() > people.size() || !evaluate(line, bare, loads).feasible())
            continue;
        std::vector places(people.size(), -1);
        do {
            Design design = loads;
            for (std::size_t i = 0; i < people.size(); ++i)
                if (places[i] >= 0)
                    design.stations[places[i]].staff.push_back(people[i]);
            for (Station& station : design.stations)
                station.copies = static_cast<int>(station.staff.size());
            if (std::ranges::count(design.stations, 0, &Station::copies) > 0)
                continue;
            if (std::optional<VettedDesign> vetted = VettedDesign::vet(line, study, std::move(design)))
                archive.offer(std::move(*vetted));
        } while (nextDigits(places, -1, static_cast<int>(loads.stations.size()) - 1));
    } while (nextDigits(stationOf, 1, lastUsefulStation(line, study)));
    return archive;
}

std::optional<Decimal> shortestCycleWithStaff(const CheckedLine& line) {
    const unsigned all = (1U << line.taskCount()) - 1;
    std::vector<unsigned> needs(all + 1);
    std::vector<std::vector<std::optional<Decimal>>> times(all + 1);
    for (unsigned set = 0; set <= all; ++set) {
        std::vector<TaskIndex> tasks = line.order();
        std::erase_if(tasks, [&](TaskIndex task) { return (set >> task & 1) == 0; });
        for (const TaskIndex task : tasks)
            for (const TaskIndex before : line.predecessors()[task])
                needs[set] |= 1U << before;
        for (const PersonIndex person : presentPeople(line)) {
            const OwnWork own = ownWorkOf(line, person, tasks);
            times[set].push_back(own.forbidden.empty() ? std::optional(own.cycle) : std::nullopt);
        }
    }
    // By the tasks done and the people used. A state only leads to later ones.
    std::map<std::pair<unsigned, unsigned>, Decimal> cycles{{{0, 0}, Decimal()}};
    std::optional<Decimal> best;
    for (const auto& [state, cycle] : cycles) {
        const auto [done, used] = state;
        if (done == all)
            best = std::min(best.value_or(cycle), cycle);
        for (unsigned load = all & ~done; load != 0; load = (load - 1) & all & ~done) {
            for (std::size_t person = 0; (needs[load] & ~(done | load)) == 0 && person < times[load].size();
                 ++person) {
                if ((used >> person & 1) != 0 || !times[load][person])
                    continue;
                const Decimal longer = std::max(cycle, *times[load][person]);
                Decimal& known = cycles.try_emplace({done | load, used | 1U << person}, longer).first->second;
                known = std::min(known, longer);
            }
        }
    }
    return best;
}

} // namespace taktline::test
