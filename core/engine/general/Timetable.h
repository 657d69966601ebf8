#pragma once

#include "core/engine/Budget.h"
#include "core/engine/Verdict.h"
#include "core/engine/general/GeneralInstance.h"

namespace taktline::engine {

/// Gives start times to the tasks of one station under parallel work, by branch and bound.
class Timetable {
public:
    explicit Timetable(const GeneralInstance& instance);

    /// Whether the blocks' tasks can all end within the cycle. `Unknown` if the steps ran out first.
    Verdict fit(std::span<const Block> load, Amount cycle, std::int64_t mostSteps, Budget& budget);
    /// After `Found`, for the tasks of that load.
    Amount startOf(TaskIndex task) const { return m_starts[task]; }

private:
    Amount earliestStart(TaskIndex task) const;
    bool isHopeless(Amount now) const;
    bool extend(std::size_t placed, Amount now, std::size_t firstAtNow);
    void mark(TaskIndex task, bool placed);

    const GeneralInstance& m_instance;
    std::vector<int> m_placeInOrder;
    Amount m_cycle = 0;
    std::int64_t m_stepsLeft = 0;
    /// Predecessors first, and longest tail first.
    std::vector<TaskIndex> m_tasks;
    std::vector<bool> m_inLoad;
    std::vector<bool> m_unplaced;
    /// From a task's start to the end of its last follower in the load.
    std::vector<Amount> m_tails;
    std::vector<Amount> m_starts;
    std::vector<Amount> m_freeAt;
    std::vector<Amount> m_unplacedTime;
    std::vector<Amount> m_undo;
};

} // namespace taktline::engine
