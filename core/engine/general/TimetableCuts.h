#pragma once

#include "core/engine/general/Constraints.h"
#include "core/engine/general/Timetable.h"

#include <mutex>

namespace taktline::engine {

/// The exact search for parallel work on a line of middling size, by logic-based Benders decomposition. The
/// clause solver assigns the blocks, knowing only the time of each position and unit, and chains that exceed
/// the cycle. A load for which no timetable exists is cut down to its cause, which no station may hold again.
/// Thread-safe; the cuts serve all later questions at that cycle or a shorter one.
class TimetableCuts {
public:
    explicit TimetableCuts(const GeneralInstance& instance) : m_instance(instance) {}

    struct Outcome {
        Verdict verdict = Verdict::Unknown;
        Plan plan;
    };
    /// Any design within the constraints will do.
    Outcome search(const Constraints& constraints, std::uint64_t steps, Budget& budget);

private:
    class Search;

    struct Cut {
        std::vector<Block> blocks;
        Amount cycle = 0;
    };

    const GeneralInstance& m_instance;
    std::mutex m_mutex;
    std::vector<Cut> m_cuts;
};

} // namespace taktline::engine
