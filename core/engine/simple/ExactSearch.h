#pragma once

#include "core/engine/simple/Sweep.h"

#include <list>
#include <mutex>

namespace taktline::engine {

/// The steps that an exact search may take.
struct Allowance {
    /// It goes on for as long as the steps that it has taken and those that it foresees stay within these. So
    /// a hopeless question costs little.
    std::uint64_t toFinish = 0;
    /// It dives for these whatever it foresees, and for half of any further ones. With none it never dives.
    std::uint64_t toDive = 0;
};

/// Settles a question by a sweep from each end of the line. Unlike a beam it can pause, so no work is done
/// twice.
class ExactSearch {
public:
    /// `SetDominance` must suit the question.
    ExactSearch(FitQuestion question, Budget& budget);

    /// Goes on at the more promising end. The backward sweep's steps count `backwardWeight` times as much as
    /// the forward one's.
    BeamOutcome advance(Allowance allowance, double backwardWeight, std::size_t memory, Budget& budget);
    /// The end that was advanced last.
    Direction direction() const { return m_direction; }
    /// Whether to start anew on the same question, which has since got a stronger bound.
    bool isOutdatedBy(const FitQuestion& question, Allowance allowance) const;
    std::size_t bytes() const { return m_forward.bytes() + m_backward.bytes(); }

private:
    Sweep& sweep() { return m_direction == Direction::Forward ? m_forward : m_backward; }

    FitQuestion m_question;
    Sweep m_forward;
    Sweep m_backward;
    Direction m_direction = Direction::Forward;
};

/// Keeps the searches between jobs, by the capacity that they were asked for. Thread-safe.
class ExactSearchShelf {
public:
    /// `memory` is for all that the shelf holds, in bytes.
    explicit ExactSearchShelf(std::size_t memory) : m_memory(memory) {}

    /// Does nothing if another thread is at this question, or its search has run out of memory.
    BeamOutcome advance(const FitQuestion& question, Allowance allowance, Budget& budget);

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
