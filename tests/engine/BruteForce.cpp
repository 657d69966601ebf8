#include "tests/engine/BruteForce.h"

#include <bit>

namespace taktline::test {
namespace {

using TaskSet = unsigned;

TaskSet setOf(const std::vector<TaskIndex>& tasks) {
    TaskSet set = 0;
    for (const TaskIndex task : tasks)
        set |= 1U << task;
    return set;
}

struct LoadFacts {
    bool allowed = true;
    TaskSet predecessors = 0;
    StationWindow window;
};

LoadFacts factsOf(const CheckedLine& line, TaskSet load, Decimal takt, Decimal area) {
    LoadFacts facts;
    for (TaskIndex task = 0; task < line.taskCount(); ++task) {
        if ((load >> task & 1) == 0)
            continue;
        takt -= line.task(task).time;
        area -= line.task(task).area;
        facts.predecessors |= setOf(line.predecessors()[task]);
        facts.window = {std::max(facts.window.first, line.window(task).first),
                        std::min(facts.window.last, line.window(task).last)};
    }
    facts.allowed = takt >= Decimal() && area >= Decimal();
    for (const std::vector<TaskIndex>& group : line.apartGroups())
        facts.allowed &= std::popcount(setOf(group) & load) <= 1;
    for (const std::vector<TaskIndex>& group : line.togetherGroups())
        facts.allowed &= (setOf(group) & load) == 0 || (setOf(group) & ~load) == 0;
    return facts;
}

class Enumerator {
public:
    Enumerator(const CheckedLine& line, const Study& study)
        : m_line(line), m_study(study), m_stationOf(line.taskCount()), m_front(study.minimize) {
        for (const StationRule& rule : line.data().rules.stations)
            m_stations = std::max(m_stations, rule.first - 1);
        m_stations += line.taskCount();
        if (const std::optional<Decimal>& limit = study.limits[Objective::Stations])
            m_stations = std::min(m_stations, static_cast<int>(limit->wholePart()));
    }

    Archive run() && {
        place(0);
        return std::move(m_front);
    }

private:
    void place(int done) {
        if (done == m_line.taskCount()) {
            if (std::optional<VettedDesign> design =
                    VettedDesign::vet(m_line, m_study, sequentialDesign(m_line, m_stationOf)))
                m_front.offer(std::move(*design));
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
};

} // namespace

Archive bruteForceFront(const CheckedLine& line, const Study& study) {
    return Enumerator(line, study).run();
}

std::optional<Design> anyDesignWithin(const CheckedLine& line, int stations, Decimal takt, Decimal area) {
    const TaskSet all = (1U << line.taskCount()) - 1;
    std::vector<LoadFacts> facts;
    for (TaskSet load = 0; load <= all; ++load)
        facts.push_back(factsOf(line, load, takt, area));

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
