#pragma once

#include "core/run/Trials.h"

#include <mutex>

namespace taktline {

/// One thing that may change, and what is known of how far it must.
struct Lever {
    enum class Way {
        /// Trials narrow the amount down.
        Narrowed,
        /// One run minimises the limit.
        Minimised,
        /// A rule or a link, which is there or not.
        Switched
    };

    Way way = Way::Switched;
    /// With the greatest amount that makes sense.
    Remedy utmost;
    /// The greatest amount that is proven not to do, or else that of the line as it is.
    Decimal tooLittle;
    /// Amounts are whole numbers of these.
    Decimal step = Decimal::fromTicks(1);
    std::optional<Improvement> best;
    /// `best` is least, or nothing will do.
    bool isSettled = false;
};

/// All levers of a target. Threads may share it.
class Levers {
public:
    /// Limits come first, then rules, then the tasks in their order, then links.
    Levers(const CheckedLine& line, Target target);

    std::size_t size() const { return m_levers.size(); }
    Lever at(std::size_t lever) const;
    std::size_t ofTask(TaskIndex task) const { return m_firstTask + task; }
    /// Whether what one amount achieves, every greater one does. Shortening a task can raise the imbalance.
    bool isMonotone(const Remedy& remedy) const;

    AdviceReport::Reach reach() const;
    std::optional<Decimal> leastCut() const;
    /// Whether some task is proven to need just this cut.
    bool isProvenCut(Decimal amount) const;
    bool isSettled() const;
    /// Rises with every change.
    std::uint64_t version() const;
    AdviceReport report() const;

    /// Takes what came of a trial of no remedy.
    void noteAsItIs(Trials::Outcome outcome);
    /// Kept unless the lever has a smaller one.
    void offer(std::size_t index, Improvement improvement);
    void offerTogether(Improvement cuts);
    /// It is proven that this amount does not do.
    void refute(std::size_t index, Decimal amount);
    /// Replaces the design of the piece that has these remedies.
    void polish(const Improvement& improvement);

private:
    const CheckedLine& m_line;
    const Target m_target;
    std::size_t m_firstTask = 0;
    mutable std::mutex m_mutex;
    std::vector<Lever> m_levers;
    std::optional<Improvement> m_asItIs;
    std::optional<Improvement> m_together;
    std::optional<Decimal> m_leastCut;
    bool m_isOutOfReach = false;
    std::uint64_t m_version = 0;
};

} // namespace taktline
