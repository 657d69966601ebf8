#pragma once

#include "core/engine/Budget.h"
#include "core/engine/Verdict.h"
#include "core/front/Advice.h"

namespace taktline {

/// Asks the engine whether remedies bring a target within reach. Threads may share it.
class Trials {
public:
    struct Outcome {
        engine::Verdict verdict = engine::Verdict::Unknown;
        /// Set if one was found.
        Improvement improvement;
    };

    /// All trials together keep the limits of the options. Each runs on one thread.
    Trials(const CheckedLine& line, Study study, const RunOptions& options, const std::stop_token& stop);

    const CheckedLine& line() const { return m_line; }
    const Study& study() const { return m_study; }
    int threadCount() const { return m_threads; }
    double seconds() const { return m_clock.seconds(); }
    bool isOver() const { return m_clock.isPast(1); }
    void abort() { m_clock.abort(); }

    /// `effort` is in search steps. A polished design is even, and has few moves and copies.
    Outcome tryOut(std::vector<Remedy> remedies, std::uint64_t effort, bool polished = false);
    /// The least value to which the limit must rise. It has no remedy if the limit can stay.
    Outcome leastRaise(Objective limit, std::uint64_t effort);
    /// The same design under other remedies, if the evaluator passes it.
    std::optional<Improvement> carriedOver(Design design, std::vector<Remedy> remedies) const;

private:
    Result run(const CheckedLine& line, const Study& study, std::uint64_t effort, bool polished);

    const CheckedLine& m_line;
    Study m_study;
    RunOptions m_options;
    std::stop_token m_stop;
    engine::RunClock m_clock;
    int m_threads;
};

/// Cutting a task by so much.
inline Remedy cutOf(const Task& task, Decimal by) {
    return {Remedy::Kind::Shorten, {task.id}, by};
}

/// To a whole number of steps.
inline Decimal steppedUp(Decimal amount, Decimal step) {
    return step * ((amount.ticks() + step.ticks() - 1) / step.ticks());
}

/// A whole number of steps about halfway between two amounts that are more than a step apart.
inline Decimal halfway(Decimal low, Decimal high, Decimal step) {
    return low + step * std::max<std::int64_t>(1, (high - low).ticks() / step.ticks() / 2);
}

} // namespace taktline
