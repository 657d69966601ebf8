#pragma once

#include "core/engine/simple/Beam.h"

#include <deque>
#include <mutex>

namespace taktline::engine {

/// Which plans have settled questions in this run. The better end to start from and the better taste
/// differ greatly between lines, so they are learnt. Shared by the threads.
class BeamPortfolio {
public:
    /// Each attempt is wider than the last, and the courses take turns. A question is tight if hardly any of
    /// its capacity is spare.
    BeamPlan plan(int attempt, int stations, Random& random, bool isTight = false) const;
    void recordSuccess(const BeamPlan& plan, int stations);
    /// About what a beam takes at this attempt, whatever its plan.
    static std::uint64_t usualSteps(int attempt, int stations);

private:
    struct Success {
        BeamPlan plan;
        int stations;
    };

    mutable std::mutex m_mutex;
    std::deque<Success> m_successes;
};

} // namespace taktline::engine
