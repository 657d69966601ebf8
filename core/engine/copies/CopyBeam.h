#pragma once

#include "core/engine/Budget.h"
#include "core/engine/Random.h"
#include "core/engine/copies/CopyQuestion.h"
#include "core/engine/simple/Beam.h"

namespace taktline::engine {

struct CopyBeamPlan {
    /// Backward only if the question is not positional.
    Direction direction = Direction::Forward;
    /// Partial designs compete at equal stations, and otherwise at equal operators.
    bool byStations = false;
    std::size_t width = 1;
    std::int64_t stepsPerState = 200;
};

/// The widest beam that stays within the memory.
std::size_t widestCopyBeam(const CopyQuestion& question, std::size_t memory);

/// Fills station after station, each with any number of copies. If neither the width nor the steps cut
/// anything off, failure is a proof.
BeamOutcome searchWithCopies(const CopyQuestion& question, const CopyBeamPlan& plan, Random& random,
                             Budget& budget);

} // namespace taktline::engine
