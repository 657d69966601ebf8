#include "core/engine/general/Timetable.h"

#include <algorithm>
#include <utility>

namespace taktline::engine {

Timetable::Timetable(const GeneralInstance& instance)
    : m_instance(instance), m_placeInOrder(instance.line.taskCount()), m_inLoad(m_placeInOrder.size()),
      m_unplaced(m_placeInOrder.size()), m_tails(m_placeInOrder.size()), m_starts(m_placeInOrder.size()),
      m_freeAt(instance.holdCount), m_unplacedTime(instance.holdCount) {
    for (int place = 0; place < instance.line.taskCount(); ++place)
        m_placeInOrder[instance.line.order()[place]] = place;
}

Verdict Timetable::fit(std::span<const Block> load, Amount cycle, std::int64_t mostSteps, Budget& budget) {
    m_tasks.clear();
    for (const Block block : load)
        m_tasks.insert(m_tasks.end(), m_instance.graph.tasks[block].begin(),
                       m_instance.graph.tasks[block].end());
    std::ranges::sort(m_tasks, std::greater(), [&](TaskIndex task) { return m_placeInOrder[task]; });
    for (const TaskIndex task : m_tasks) {
        m_tails[task] = 0;
        for (const TaskIndex next : m_instance.line.successors()[task])
            if (m_inLoad[next])
                m_tails[task] = std::max(m_tails[task], m_tails[next]);
        m_tails[task] += m_instance.taskTime[task];
        m_inLoad[task] = true;
        mark(task, false);
    }
    std::ranges::sort(m_tasks, {},
                      [&](TaskIndex task) { return std::pair(-m_tails[task], m_placeInOrder[task]); });

    m_cycle = cycle;
    const std::int64_t steps = m_stepsLeft =
        mostSteps + std::ssize(m_tasks) * std::min<std::int64_t>(std::ssize(m_tasks), 2000);
    const bool found = extend(0, 0, 0);
    budget.spend(2 * (steps - m_stepsLeft) + 8 * m_tasks.size());
    for (const TaskIndex task : m_tasks) {
        m_inLoad[task] = false;
        mark(task, true);
    }
    return found ? Verdict::Found : m_stepsLeft > 0 ? Verdict::Impossible : Verdict::Unknown;
}

void Timetable::mark(TaskIndex task, bool placed) {
    m_unplaced[task] = !placed;
    for (const int held : m_instance.holds[task])
        m_unplacedTime[held] += placed ? -m_instance.taskTime[task] : m_instance.taskTime[task];
}

/// Negative while a predecessor is unplaced.
Amount Timetable::earliestStart(TaskIndex task) const {
    Amount start = 0;
    for (const TaskIndex before : m_instance.line.predecessors()[task]) {
        if (m_unplaced[before])
            return -1;
        if (m_inLoad[before])
            start = std::max(start, m_starts[before] + m_instance.taskTime[before]);
    }
    for (const int held : m_instance.holds[task])
        start = std::max(start, m_freeAt[held]);
    return start;
}

bool Timetable::isHopeless(Amount now) const {
    return std::ranges::any_of(m_tasks, [&](TaskIndex task) {
        return m_unplaced[task] && (std::max(now, earliestStart(task)) + m_tails[task] > m_cycle ||
                                    std::ranges::any_of(m_instance.holds[task], [&](int held) {
                                        return std::max(now, m_freeAt[held]) + m_unplacedTime[held] > m_cycle;
                                    }));
    });
}

/// Any timetable can be shifted left until each task starts at its earliest. Listing those tasks by start,
/// and equal starts in the order of `m_tasks`, meets each such timetable once.
bool Timetable::extend(std::size_t placed, Amount now, std::size_t firstAtNow) {
    if (placed == m_tasks.size())
        return true;
    m_stepsLeft -= std::ssize(m_tasks);
    if (m_stepsLeft <= 0 || isHopeless(now))
        return false;
    std::vector<std::pair<Amount, std::size_t>> choices;
    for (std::size_t place = 0; place < m_tasks.size(); ++place)
        if (m_unplaced[m_tasks[place]])
            if (const std::pair choice(earliestStart(m_tasks[place]), place);
                choice >= std::pair(now, firstAtNow))
                choices.push_back(choice);
    std::ranges::sort(choices);

    for (const auto& [start, place] : choices) {
        const TaskIndex task = m_tasks[place];
        m_starts[task] = start;
        mark(task, true);
        for (const int held : m_instance.holds[task])
            m_undo.push_back(std::exchange(m_freeAt[held], start + m_instance.taskTime[task]));
        const bool found = extend(placed + 1, start, place + 1);
        for (auto held = m_instance.holds[task].rbegin(); held != m_instance.holds[task].rend(); ++held) {
            m_freeAt[*held] = m_undo.back();
            m_undo.pop_back();
        }
        mark(task, false);
        if (found || m_stepsLeft <= 0)
            return found;
    }
    return false;
}

} // namespace taktline::engine
