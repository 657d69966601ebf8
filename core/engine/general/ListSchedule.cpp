#include "core/engine/general/ListSchedule.h"

#include <algorithm>

namespace taktline::engine {

ListSchedule::ListSchedule(const GeneralInstance& instance)
    : m_instance(instance), m_freeAt(instance.holdCount), m_ends(instance.line.taskCount()),
      m_stamps(m_ends.size()) {}

Amount ListSchedule::readyTime(TaskIndex task, const Links& before) const {
    Amount ready = 0;
    for (const TaskIndex other : before[task])
        ready = std::max(ready, m_stamps[other] == m_stamp ? m_ends[other] : 0);
    for (const int held : m_instance.holds[task])
        ready = std::max(ready, m_freeAt[held]);
    return ready;
}

template <typename Iterator, typename Visit>
void ListSchedule::sweep(Iterator first, Iterator last, const Links& before, Visit visit) {
    ++m_stamp;
    std::ranges::fill(m_freeAt, 0);
    visit();
    for (; first != last; ++first) {
        const TaskIndex task = *first;
        m_ends[task] = readyTime(task, before) + m_instance.taskTime[task];
        m_stamps[task] = m_stamp;
        for (const int held : m_instance.holds[task])
            m_freeAt[held] = m_ends[task];
        visit();
    }
}

ListSchedule::Timing ListSchedule::time(const std::vector<TaskIndex>& list, Amount cycle) {
    sweep(list.begin(), list.end(), m_instance.line.predecessors(), [] {});
    Timing timing;
    for (const Amount freeAt : m_freeAt) {
        timing.end = std::max(timing.end, freeAt);
        timing.overrun += std::max<Amount>(0, freeAt - cycle);
    }
    return timing;
}

bool ListSchedule::insert(std::vector<TaskIndex>& list, TaskIndex task, std::uint64_t pick) {
    const Links& predecessors = m_instance.line.predecessors();
    const Links& successors = m_instance.line.successors();
    const auto afterLast =
        std::find_first_of(list.rbegin(), list.rend(), predecessors[task].begin(), predecessors[task].end())
            .base();
    const auto beforeFirst = std::ranges::find_first_of(list, successors[task]);
    if (afterLast > beforeFirst)
        return false;

    m_chains.clear();
    sweep(list.begin(), beforeFirst, predecessors,
          [&] { m_chains.push_back(readyTime(task, predecessors)); });
    std::size_t place = list.size() + 1;
    sweep(list.rbegin(), std::make_reverse_iterator(afterLast), successors, [&] {
        if (--place < m_chains.size())
            m_chains[place] += readyTime(task, successors);
    });
    const auto first = m_chains.begin() + (afterLast - list.begin());
    const Amount shortest = *std::min_element(first, m_chains.end());
    auto chosen = std::find(first, m_chains.end(), shortest);
    for (auto skips = pick % std::count(first, m_chains.end(), shortest); skips > 0; --skips)
        chosen = std::find(chosen + 1, m_chains.end(), shortest);
    list.insert(list.begin() + (chosen - m_chains.begin()), task);
    return true;
}

} // namespace taktline::engine
