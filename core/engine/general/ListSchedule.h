#pragma once

#include "core/engine/general/GeneralInstance.h"

namespace taktline::engine {

/// Times one station's parallel work from a list: each task starts as soon as the tasks before it allow.
class ListSchedule {
public:
    struct Timing {
        Amount end = 0;
        /// Summed over positions and equipment, the time beyond the cycle.
        Amount overrun = 0;
    };

    explicit ListSchedule(const GeneralInstance& instance);

    Timing time(const std::vector<TaskIndex>& list, Amount cycle);
    /// After `time`, for the tasks of that list.
    Amount startOf(TaskIndex task) const { return m_ends[task] - m_instance.taskTime[task]; }

    /// Puts the task where the longest chain through it is shortest; `pick` chooses among equals.
    /// False if precedence leaves it no place.
    bool insert(std::vector<TaskIndex>& list, TaskIndex task, std::uint64_t pick);

private:
    /// Runs through the tasks in the given order, and notes in `m_ends` when each would end.
    template <typename Iterator, typename Visit>
    void sweep(Iterator first, Iterator last, const Links& before, Visit visit);
    Amount readyTime(TaskIndex task, const Links& before) const;

    const GeneralInstance& m_instance;
    std::vector<Amount> m_freeAt;
    std::vector<Amount> m_ends;
    /// A task's end is valid if it has the stamp of this sweep.
    std::vector<std::uint64_t> m_stamps;
    std::uint64_t m_stamp = 0;
    std::vector<Amount> m_chains;
};

} // namespace taktline::engine
