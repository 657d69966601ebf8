#include "core/model/Crew.h"

#include "core/model/Statement.h"
#include "core/model/Validation.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace taktline {
namespace {

/// A crew's timetable while tasks are added at its end. Times are in fine ticks.
class GrowingTimetable {
public:
    GrowingTimetable(const CheckedLine& line, const Study& study)
        : m_line(line), m_work(study.work), m_freeAt(mostInCrew),
          m_size(std::clamp(study.largestCrew(), 1, mostInCrew)) {}

    /// Of operators who are in time, the one who has waited least is taken, so that few are needed.
    Hands completed(TaskIndex task, Hands hands) const {
        const int needed = std::min(m_line.task(task).people, m_size);
        if (std::popcount(hands) < needed)
            hands |= handsBoundTo(m_line.task(task), m_work);
        if (std::popcount(hands) >= needed)
            return hands;
        const std::int64_t ready = startOf(task, hands);
        std::vector<int> members(m_size);
        std::iota(members.begin(), members.end(), 0);
        std::ranges::stable_sort(members, {}, [&](int member) {
            return std::pair(std::max(ready, m_freeAt[member]), -m_freeAt[member]);
        });
        for (const int member : members)
            if (std::popcount(hands) < needed)
                hands |= Hands{1} << member;
        return hands;
    }

    std::int64_t startOf(TaskIndex task, Hands hands) const {
        std::int64_t start = 0;
        for (; hands != 0; hands &= hands - 1)
            start = std::max(start, m_freeAt[std::countr_zero(hands)]);
        for (const auto& [earlier, end] : m_ends)
            if (std::ranges::binary_search(m_line.predecessors()[task], earlier) ||
                compete(m_line, m_work, task, earlier))
                start = std::max(start, end);
        return start;
    }

    void add(TaskIndex task, Hands hands) {
        m_ends.emplace_back(task, startOf(task, hands) + m_line.exactTimes().ofTask[task]);
        for (; hands != 0; hands &= hands - 1)
            m_freeAt[std::countr_zero(hands)] = m_ends.back().second;
    }

private:
    const CheckedLine& m_line;
    Work m_work;
    std::vector<std::int64_t> m_freeAt;
    int m_size;
    std::vector<std::pair<TaskIndex, std::int64_t>> m_ends;
};

/// For each task, the time from its start to the end of its longest chain of followers among these.
std::map<TaskIndex, std::int64_t> tailsAmong(const CheckedLine& line, std::span<const TaskIndex> tasks) {
    std::map<TaskIndex, std::int64_t> tails;
    for (const TaskIndex task : tasks)
        tails[task] = 0;
    for (auto task = line.order().rbegin(); task != line.order().rend(); ++task) {
        const auto own = tails.find(*task);
        if (own == tails.end())
            continue;
        for (const TaskIndex next : line.successors()[*task])
            if (tails.contains(next))
                own->second = std::max(own->second, tails[next]);
        own->second += line.exactTimes().ofTask[*task];
    }
    return tails;
}

} // namespace

Station crewStation(const CheckedLine& line, const Study& study, int number, std::vector<TaskIndex> tasks,
                    std::vector<Hands> hands) {
    Station station{number, std::move(tasks)};
    station.crew.resize(mostInCrew);
    GrowingTimetable timetable(line, study);
    for (std::size_t i = 0; i < station.tasks.size(); ++i) {
        hands[i] = timetable.completed(station.tasks[i], hands[i]);
        timetable.add(station.tasks[i], hands[i]);
        for (Hands rest = hands[i]; rest != 0; rest &= rest - 1)
            station.crew[std::countr_zero(rest)].push_back(station.tasks[i]);
    }
    const auto optional = station.crew.begin() + (study.work == Work::TwoSided ? 2 : 0);
    station.crew.erase(std::remove(optional, station.crew.end(), std::vector<TaskIndex>()),
                       station.crew.end());
    startEarliest(line, study.work, station);
    return station;
}

Station crewStation(const CheckedLine& line, const Study& study, int number,
                    std::span<const TaskIndex> tasks) {
    std::map<TaskIndex, std::int64_t> open = tailsAmong(line, tasks);
    GrowingTimetable timetable(line, study);
    std::vector<TaskIndex> order;
    std::vector<Hands> hands;
    const auto isOpen = [&](TaskIndex task) { return open.contains(task); };
    while (!open.empty()) {
        std::optional<std::tuple<std::int64_t, bool, std::int64_t, TaskIndex, Hands>> best;
        for (const auto& [task, tail] : open) {
            if (std::ranges::any_of(line.predecessors()[task], isOpen))
                continue;
            const Hands own = timetable.completed(task, 0);
            const std::tuple choice(timetable.startOf(task, own),
                                    handsBoundTo(line.task(task), study.work) == 0, -tail, task, own);
            best = std::min(best.value_or(choice), choice);
        }
        timetable.add(order.emplace_back(std::get<3>(*best)), hands.emplace_back(std::get<4>(*best)));
        open.erase(order.back());
    }
    return crewStation(line, study, number, std::move(order), std::move(hands));
}

std::vector<Violation> crewViolations(const CheckedLine& line, const Study& study, const Station& station) {
    std::vector<Violation> found;
    const std::string number = std::to_string(station.number);
    const auto report = [&](std::vector<TaskIndex> tasks, const Statement& message) {
        found.push_back({Breach::Crew, std::move(tasks), station.number, message.text});
    };
    const auto atWork = std::ssize(station.crew) - std::ranges::count(station.crew, std::vector<TaskIndex>());
    if (study.work == Work::TwoSided && station.crew.size() != 2)
        report({},
               filled("Station %1 needs a list of tasks for its left side and one for its right.", {number}));
    else if (atWork > study.largestCrew() || std::ssize(station.crew) > mostInCrew)
        report({}, filled("Station %1 has a crew of %2, but the study allows %3.",
                          {number, std::to_string(atWork), std::to_string(study.largestCrew())}));
    const std::vector<Hands> hands = handsOf(station);
    std::size_t shares = 0;
    for (std::size_t i = 0; i < station.tasks.size(); ++i) {
        const Task& task = line.task(station.tasks[i]);
        shares += std::popcount(hands[i]);
        if (std::popcount(hands[i]) != task.people)
            report({station.tasks[i]},
                   filled("Task %1 has %2 of the crew at it, but needs %3.",
                          {task.id, std::to_string(std::popcount(hands[i])), std::to_string(task.people)}));
        else if ((handsBoundTo(task, study.work) & ~hands[i]) != 0)
            report({station.tasks[i]},
                   filled(task.side == Side::Left ? "Task %1 must be done from the left side."
                                                  : "Task %1 must be done from the right side.",
                          {task.id}));
    }
    std::size_t listed = 0;
    for (const std::vector<TaskIndex>& own : station.crew)
        listed += own.size();
    if (listed != shares)
        report({}, filled("The crew of station %1 has other tasks than the station.", {number}));
    return found;
}

bool hasSides(const Line& line) {
    return std::ranges::any_of(line.tasks, [](const Task& task) { return task.side != Side::Either; });
}

bool hasJointTasks(const Line& line) {
    return std::ranges::any_of(line.tasks, [](const Task& task) { return task.people != 1; });
}

} // namespace taktline
