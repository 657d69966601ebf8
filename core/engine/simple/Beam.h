#pragma once

#include "core/engine/Verdict.h"
#include "core/engine/simple/Guide.h"

namespace taktline::engine {

/// Where a search adds its stations.
enum class Course {
    Forward,
    Backward,
    /// At whichever end offers fewer loads, so that the choices are left for the middle.
    Inward
};

struct BeamPlan {
    Course course = Course::Forward;
    /// The partial designs kept at each stage.
    std::size_t width = 1;
    /// The steps that listing the loads may take, on average for each of them.
    std::uint64_t stepsPerState = 200;
    PriorityWeights taste;
};

struct BeamOutcome {
    Verdict verdict = Verdict::Unknown;
    Assignment assignment;
};

/// The widest beam that stays within the memory.
std::size_t widestBeam(const FitQuestion& question, std::size_t memory);

/// Fills station after station, keeping the best partial designs. If neither the width nor the steps cut
/// anything off, failure is a proof.
BeamOutcome searchBeam(const FitQuestion& question, const BeamPlan& plan, Random& random, Budget& budget);

/// The design with the blocks of a stretch of its stations packed anew, which may leave stations empty. It
/// must fit the question. Failure proves nothing.
std::optional<Assignment> repackStretch(const FitQuestion& question, const Assignment& design,
                                        StationWindow stretch, const BeamPlan& plan, Random& random,
                                        Budget& budget);

} // namespace taktline::engine
