#pragma once

#include "core/engine/simple/FitQuestion.h"

#include <deque>
#include <mutex>

namespace taktline::engine {

/// The priced bounds of a run. They are dear, so the threads share them and smaller capacities reuse them.
class PackingBoundCache {
public:
    /// Adds the strongest kept bound that holds for the question.
    void lend(FitQuestion& question) const;
    /// Prices the question, unless that was done or begun with a good part of these steps, and adds the
    /// result.
    void price(FitQuestion& question, std::uint64_t mostSteps, Budget& budget);

private:
    struct Entry {
        Capacity capacity;
        PackingBound bound;
        double need;
    };

    struct Attempt {
        Capacity capacity;
        std::uint64_t steps;
        /// It said no more than the sum of the times.
        bool fruitless = false;
        /// More steps would not help.
        bool finished = false;
    };

    mutable std::mutex m_mutex;
    std::deque<Entry> m_entries;
    std::deque<Attempt> m_attempts;
};

} // namespace taktline::engine
