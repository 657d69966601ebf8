#pragma once

#include "core/front/RunOptions.h"

#include <atomic>
#include <stop_token>

namespace taktline::engine {

/// The time and work that a run has left, shared by its threads.
class RunClock {
public:
    RunClock(const RunOptions& options, std::stop_token stop);

    double seconds() const;
    std::uint64_t work() const { return m_work.load(std::memory_order_relaxed); }
    void addWork(std::uint64_t steps) { m_work.fetch_add(steps, std::memory_order_relaxed); }
    /// Whether a stop is requested, or this share of the time or the work is used.
    bool isPast(double share) const;
    /// Ends the run as a stop does.
    void abort() { m_aborted = true; }

private:
    std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();
    double m_timeLimit;
    std::optional<std::uint64_t> m_workLimit;
    std::stop_token m_stop;
    std::atomic<std::uint64_t> m_work = 0;
    std::atomic<bool> m_aborted = false;
};

/// One job's view of the clock. Inner loops count their steps here; it looks at the clock now and then.
/// A step takes some nanoseconds.
class Budget {
public:
    /// The job ends when `share` of the run is used, or when `needless` is raised.
    explicit Budget(RunClock& clock, double share = 1, const std::atomic<bool>* needless = nullptr)
        : m_clock(clock), m_share(share), m_needless(needless) {}
    Budget(const Budget&) = delete;
    Budget& operator=(const Budget&) = delete;
    ~Budget() { m_clock.addWork(m_spent - m_reported); }

    /// False once the job should end.
    bool spend(std::uint64_t steps) {
        m_spent += steps;
        if (m_spent - m_reported >= stepsBetweenLooks)
            look();
        return !m_over;
    }
    bool isOver() const { return m_over; }
    std::uint64_t spent() const { return m_spent; }

private:
    static constexpr std::uint64_t stepsBetweenLooks = 1 << 14;

    void look();

    RunClock& m_clock;
    double m_share;
    const std::atomic<bool>* m_needless;
    std::uint64_t m_spent = 0;
    std::uint64_t m_reported = 0;
    bool m_over = false;
};

} // namespace taktline::engine
