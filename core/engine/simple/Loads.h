#pragma once

#include "core/engine/simple/Candidates.h"

#include <memory>

namespace taktline::engine {

class LoadSink {
public:
    virtual ~LoadSink() = default;
    virtual void take(std::span<const Block> load, Merit merit) = 0;

    /// Loads of no more merit than this are not wanted. `take` may raise it.
    Merit bar = -1;
};

struct Enumeration {
    std::uint64_t steps = 0;
    /// False if it ran out of steps.
    bool complete = true;
};

/// Lists the loads for the next station. If the remaining blocks fit the stations left at all, they fit with
/// one of these loads, which are maximal and in which no block could give way to a dominant one (Jackson).
class Loads {
public:
    Loads(const FitQuestion& question, Guide guide);
    ~Loads();

    Enumeration enumerate(BitView remaining, Opening opening, std::uint64_t mostSteps, LoadSink& sink,
                          Budget& budget);

private:
    struct Searches;

    Guide m_guide;
    Candidates m_candidates;
    std::unique_ptr<Searches> m_searches;
};

} // namespace taktline::engine
