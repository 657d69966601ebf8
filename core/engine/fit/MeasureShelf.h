#pragma once

#include "core/engine/fit/Question.h"

#include <deque>
#include <mutex>

namespace taktline::engine {

/// The priced measures of a run. They are dear, so the threads share them and smaller capacities reuse them.
class MeasureShelf {
public:
    /// Adds the strongest kept measure that holds for the question.
    void lend(Question& question) const;
    /// Prices the question, unless that was done or begun with a good part of these steps, and adds the
    /// result.
    void price(Question& question, std::uint64_t mostSteps, Budget& budget);

private:
    struct Entry {
        Capacity capacity;
        Measure measure;
        double need;
    };

    mutable std::mutex m_mutex;
    std::deque<Entry> m_entries;
    /// The steps granted to each recent capacity; the largest number if more would not help.
    std::deque<std::pair<Capacity, std::uint64_t>> m_granted;
};

} // namespace taktline::engine
