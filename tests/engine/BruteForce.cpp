#include "tests/engine/BruteForce.h"

#include "tests/engine/StaffOracle.h"
#include "tests/engine/TaskSet.h"
#include "tests/engine/WorkplaceOracle.h"

#include <algorithm>
#include <bit>
#include <map>

namespace taktline::test {
namespace {

struct LoadFacts {
    bool allowed = true;
    TaskSet predecessors = 0;
    StationWindow window;
};

LoadFacts factsOf(const CheckedLine& line, TaskSet load, Decimal takt, Decimal area,
                  std::optional<Decimal> productCap) {
    LoadFacts facts;
    std::int64_t work = 0;
    for (TaskIndex task = 0; task < line.taskCount(); ++task) {
        if ((load >> task & 1) == 0)
            continue;
        work += line.exactTimes().ofTask[task];
        area -= line.task(task).area;
        facts.predecessors |= setOf(line.predecessors()[task]);
        facts.window = {std::max(facts.window.first, line.window(task).first),
                        std::min(facts.window.last, line.window(task).last)};
    }
    facts.allowed = work <= takt.ticks() * line.exactTimes().scale && area >= Decimal();
    for (int product = 0; productCap && product < line.productCount(); ++product) {
        Decimal time;
        for (TaskIndex task = 0; task < line.taskCount(); ++task)
            time += line.productTime(task, product) * (load >> task & 1);
        facts.allowed &= time <= *productCap;
    }
    for (const std::vector<TaskIndex>& group : line.apartGroups())
        facts.allowed &= std::popcount(setOf(group) & load) <= 1;
    for (const std::vector<TaskIndex>& group : line.togetherGroups())
        facts.allowed &= (setOf(group) & load) == 0 || (setOf(group) & ~load) == 0;
    return facts;
}

/// Tries every order, each task starting when all before it that it must wait for have ended.
Station quickestOrder(const CheckedLine& line, std::vector<TaskIndex> tasks) {
    Station best;
    std::optional<Decimal> bestEnd;
    std::ranges::sort(tasks);
    do {
        std::vector<Decimal> starts(tasks.size());
        Decimal end;
        bool ordered = true;
        for (std::size_t i = 0; i < tasks.size(); ++i) {
            const Decimal time = line.task(tasks[i]).time;
            for (std::size_t earlier = 0; earlier < i; ++earlier) {
                const Decimal earlierTime = line.task(tasks[earlier]).time;
                ordered &= std::ranges::count(line.successors()[tasks[i]], tasks[earlier]) == 0;
                if (std::ranges::count(line.predecessors()[tasks[i]], tasks[earlier]) > 0 ||
                    (line.inConflict(tasks[i], tasks[earlier]) && std::min(time, earlierTime) > Decimal()))
                    starts[i] = std::max(starts[i], starts[earlier] + earlierTime);
            }
            end = std::max(end, starts[i] + time);
        }
        if (ordered && (!bestEnd || end < *bestEnd)) {
            bestEnd = end;
            best = {1, tasks, starts};
        }
    } while (std::ranges::next_permutation(tasks).found);
    return best;
}

class Enumerator {
public:
    Enumerator(const CheckedLine& line, const Study& study)
        : m_line(line), m_study(study), m_stationOf(line.taskCount()), m_front(study.minimize) {
        for (const StationRule& rule : line.data().rules.stations)
            m_stations = std::max(m_stations, rule.first - 1);
        for (const OnlyAtRule& rule : line.data().rules.onlyAt)
            m_stations = std::max(m_stations, std::ranges::max(rule.stations) - 1);
        m_stations += line.taskCount();
        if (study.rebalance)
            m_stations = line.currentStationCount();
        else if (const std::optional<Decimal>& limit = study.limits[Objective::Stations])
            m_stations = std::min(m_stations, static_cast<int>(limit->wholePart()));
    }

    Archive run() && {
        place(0);
        return std::move(m_front);
    }

private:
    Station quickest(const Station& station) {
        const auto [known, isNew] = m_quickest.try_emplace(setOf(station.tasks));
        if (isNew)
            known->second = quickestOrder(m_line, station.tasks);
        return {station.number, known->second.tasks, known->second.starts};
    }

    void offerWithCopies(Design& tried, std::size_t station) {
        if (station < tried.stations.size()) {
            for (int copies = 1; copies <= m_study.maxCopies; ++copies) {
                tried.stations[station].copies = copies;
                offerWithCopies(tried, station + 1);
            }
        } else if (std::optional<VettedDesign> design = VettedDesign::vet(m_line, m_study, tried)) {
            m_front.offer(std::move(*design));
        }
    }

    void place(int done) {
        if (done == m_line.taskCount()) {
            Design tried = sequentialDesign(m_line, m_stationOf);
            if (m_study.work == Work::Parallel)
                for (Station& station : tried.stations)
                    station = quickest(station);
            offerWithCopies(tried, 0);
            return;
        }
        const TaskIndex task = m_line.order()[done];
        int first = m_line.window(task).first;
        for (const TaskIndex before : m_line.predecessors()[task])
            first = std::max(first, m_stationOf[before]);
        for (int station = first; station <= std::min(m_stations, m_line.window(task).last); ++station) {
            m_stationOf[task] = station;
            place(done + 1);
        }
    }

    const CheckedLine& m_line;
    const Study& m_study;
    int m_stations = 0;
    std::vector<int> m_stationOf;
    Archive m_front;
    std::map<TaskSet, Station> m_quickest;
};

} // namespace

Archive bruteForceFront(const CheckedLine& line, const Study& study) {
    if (study.staff)
        return staffFront(line, study);
    if (study.shape == Shape::U || hasCrews(study.work))
        return workplaceFront(line, study);
    return Enumerator(line, study).run();
}

std::optional<Design> anyDesignWithin(const CheckedLine& line, int stations, Decimal takt, Decimal area,
                                      std::optional<Decimal> productCap) {
    const TaskSet all = (1U << line.taskCount()) - 1;
    std::vector<LoadFacts> facts;
    for (TaskSet load = 0; load <= all; ++load)
        facts.push_back(factsOf(line, load, takt, area, productCap));

    // A set that is done early stays done, since a station may be empty.
    std::vector<int> doneAt(all + 1, stations + 1);
    std::vector<TaskSet> lastLoad(all + 1);
    doneAt[0] = 0;
    for (TaskSet done = 0; done < all; ++done) {
        for (TaskSet load = all & ~done; load != 0 && doneAt[done] < stations; load = (load - 1) & ~done) {
            const int station = std::max(doneAt[done] + 1, facts[load].window.first);
            if (facts[load].allowed && (facts[load].predecessors & ~(done | load)) == 0 &&
                station <= facts[load].window.last && station < doneAt[done | load]) {
                doneAt[done | load] = station;
                lastLoad[done | load] = load;
            }
        }
    }
    if (doneAt[all] > stations)
        return std::nullopt;
    std::vector<int> stationOf(line.taskCount());
    for (TaskSet done = all; done != 0; done &= ~lastLoad[done])
        for (TaskIndex task = 0; task < line.taskCount(); ++task)
            if ((lastLoad[done] >> task & 1) != 0)
                stationOf[task] = doneAt[done];
    return sequentialDesign(line, stationOf);
}

} // namespace taktline::test
