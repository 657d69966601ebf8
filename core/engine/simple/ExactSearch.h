#pragma once

#include "core/engine/simple/Beam.h"
#include "core/engine/simple/SetDominance.h"

#include <list>
#include <mutex>

namespace taktline::engine {

/// Settles a question by keeping every partial design that no other dominates, from both ends of the line
/// apart. Unlike a beam it can pause, so no work is done twice.
class ExactSearch {
public:
    /// `SetDominance` must suit the question.
    ExactSearch(FitQuestion question, Budget& budget);
    ~ExactSearch();

    /// Goes on at the more promising end, for as long as the steps that it has taken and those that it
    /// foresees stay within the allowance. So a hopeless question costs little.
    /// The backward search's steps count `backwardWeight` times as much as the forward one's.
    BeamOutcome advance(std::uint64_t allowance, double backwardWeight, std::size_t memory, Budget& budget);
    /// The end that was advanced last.
    Direction direction() const { return m_direction; }
    std::size_t bytes() const;

private:
    class Sweep;

    FitQuestion m_question;
    std::array<std::unique_ptr<Sweep>, 2> m_sweeps;
    Direction m_direction = Direction::Forward;
};

/// Keeps the searches between jobs, by the capacity that they were asked for. Thread-safe.
class ExactSearchShelf {
public:
    /// `memory` is for all that the shelf holds, in bytes.
    explicit ExactSearchShelf(std::size_t memory) : m_memory(memory) {}

    /// Does nothing if another thread is at this question, or its search has run out of memory.
    BeamOutcome advance(const FitQuestion& question, std::uint64_t allowance, Budget& budget);

private:
    struct Entry {
        Capacity capacity;
        /// Null while a thread has it.
        std::unique_ptr<ExactSearch> search;
    };

    std::size_t m_memory;
    std::mutex m_mutex;
    /// The most recent first.
    std::list<Entry> m_entries;
    /// The end that has settled one question of a line is likely to settle the next. These add up the
    /// allowances, so that hard questions count most.
    double m_settledForward = 0;
    double m_settledBackward = 0;
};

} // namespace taktline::engine
