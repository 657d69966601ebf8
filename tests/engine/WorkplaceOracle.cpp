#include "tests/engine/WorkplaceOracle.h"

#include "core/model/Legs.h"
#include "core/model/Schedule.h"
#include "tests/engine/TaskSet.h"

#include <bit>
#include <map>

namespace taktline::test {
namespace {

class WorkplaceOracle {
public:
    WorkplaceOracle(const CheckedLine& line, const Study& study)
        : m_line(line), m_study(study), m_front(study.minimize) {
        const bool mayLeaveGaps = !line.data().rules.stations.empty() || !line.data().rules.onlyAt.empty();
        m_gaps = study.rebalance ? line.currentStationCount() : mayLeaveGaps ? 3 : 0;
    }

    Archive run() && {
        extend(1, (1U << m_line.taskCount()) - 1);
        return std::move(m_front);
    }

private:
    std::vector<TaskIndex> tasksIn(TaskSet set) const {
        std::vector<TaskIndex> tasks = m_line.order();
        std::erase_if(tasks, [&](TaskIndex task) { return (set >> task & 1) == 0; });
        return tasks;
    }

    bool isClosed(TaskSet set, TaskSet remaining, const Links& links) const {
        return std::ranges::all_of(
            tasksIn(set), [&](TaskIndex task) { return (setOf(links[task]) & remaining & ~set) == 0; });
    }

    void extend(int number, TaskSet remaining) {
        if (remaining == 0) {
            if (std::optional<VettedDesign> design = VettedDesign::vet(m_line, m_study, m_design))
                m_front.offer(std::move(*design));
            return;
        }
        if (number <= m_gaps)
            extend(number + 1, remaining);
        for (TaskSet load = remaining; load != 0 && (!m_study.rebalance || m_line.isWorking(number));
             load = (load - 1) & remaining) {
            if (!std::ranges::all_of(tasksIn(load),
                                     [&](TaskIndex task) { return m_line.mayStand(task, number); }))
                continue;
            for (Station& station : stationsFor(load, remaining)) {
                station.number = number;
                m_design.stations.push_back(std::move(station));
                extend(number + 1, remaining & ~load);
                m_design.stations.pop_back();
            }
        }
    }

    std::vector<Station> stationsFor(TaskSet load, TaskSet remaining) {
        if (hasCrews(m_study.work))
            return isClosed(load, remaining, m_line.predecessors()) ? crewsFor(load) : std::vector<Station>();
        // Which legs they are changes no value.
        for (TaskSet back = 0; back <= load; ++back) {
            if ((back & ~load) != 0 || !isClosed(back, remaining, m_line.successors()) ||
                !isClosed(load & ~back, remaining, m_line.predecessors()))
                continue;
            std::vector stations(m_study.maxCopies, cellStation(m_line, 1, tasksIn(load), tasksIn(back)));
            for (int copies = 1; copies <= m_study.maxCopies; ++copies)
                stations[copies - 1].copies = copies;
            return stations;
        }
        return {};
    }

    /// Those that no other beats in time, operators and demands together.
    const std::vector<Station>& crewsFor(TaskSet load) {
        const auto [entry, isNew] = m_crews.try_emplace(load);
        std::vector<TaskIndex> order = tasksIn(load);
        std::ranges::sort(order);
        std::vector<std::pair<Scores, Station>> best;
        for (bool more = isNew; more; more = std::ranges::next_permutation(order).found) {
            TaskSet later = load;
            if (std::ranges::all_of(order, [&](TaskIndex task) {
                    return (setOf(m_line.predecessors()[task]) & (later &= ~(1U << task))) == 0;
                }))
                shareOut({.tasks = order, .crew = Links(m_study.largestCrew())}, 0, best);
        }
        for (auto& [scores, station] : best)
            entry->second.push_back(std::move(station));
        return entry->second;
    }

    void shareOut(Station station, std::size_t place, std::vector<std::pair<Scores, Station>>& best) const {
        if (place == station.tasks.size()) {
            keepIfNew(std::move(station), best);
            return;
        }
        const Task& task = m_line.task(station.tasks[place]);
        const unsigned forbidden = m_study.work != Work::TwoSided || task.side == Side::Either ? 0
                                   : task.side == Side::Left                                   ? 2
                                                                                               : 1;
        for (unsigned hands = 1; hands < 1U << station.crew.size(); ++hands) {
            if (std::popcount(hands) != task.people || hands == forbidden)
                continue;
            Station next = station;
            for (std::size_t member = 0; member < next.crew.size(); ++member)
                if ((hands >> member & 1) != 0)
                    next.crew[member].push_back(station.tasks[place]);
            shareOut(std::move(next), place + 1, best);
        }
    }

    void keepIfNew(Station station, std::vector<std::pair<Scores, Station>>& best) const {
        startEarliest(m_line, m_study.work, station);
        const Scores scores =
            evaluate(m_line, {.work = m_study.work, .crewSize = m_study.crewSize}, {{station}})
                .values.scores();
        const auto isAsGood = [&](const Scores& first, const Scores& second) {
            return std::ranges::all_of(m_line.objectives(), [&](Objective objective) {
                return !m_study.involves(objective) || first[objective] <= second[objective];
            });
        };
        if (std::ranges::any_of(best, [&](const auto& known) { return isAsGood(known.first, scores); }))
            return;
        std::erase_if(best, [&](const auto& known) { return isAsGood(scores, known.first); });
        best.emplace_back(scores, std::move(station));
    }

    const CheckedLine& m_line;
    const Study& m_study;
    Archive m_front;
    /// Stations up to this one may stay empty.
    int m_gaps = 0;
    Design m_design;
    std::map<TaskSet, std::vector<Station>> m_crews;
};

} // namespace

Archive workplaceFront(const CheckedLine& line, const Study& study) {
    return WorkplaceOracle(line, study).run();
}

int fewestStationsOfU(const CheckedLine& line, Decimal takt) {
    // For each set of placed tasks, the fewest stations and then the least work in the last.
    using Progress = std::pair<int, Decimal>;
    std::vector<std::optional<Progress>> best(std::size_t{1} << line.taskCount());
    best[0] = {1, Decimal()};
    for (TaskSet placed = 0; placed < best.size(); ++placed) {
        for (TaskIndex task = 0; best[placed] && task < line.taskCount(); ++task) {
            const Decimal time = line.task(task).time;
            if ((placed >> task & 1) != 0 || time > takt ||
                ((setOf(line.predecessors()[task]) & ~placed) != 0 &&
                 (setOf(line.successors()[task]) & ~placed) != 0))
                continue;
            const auto [stations, work] = *best[placed];
            const Progress next =
                work + time <= takt ? Progress(stations, work + time) : Progress(stations + 1, time);
            std::optional<Progress>& known = best[placed | 1U << task];
            known = std::min(known.value_or(next), next);
        }
    }
    return best.back() ? best.back()->first : 0;
}

} // namespace taktline::test
