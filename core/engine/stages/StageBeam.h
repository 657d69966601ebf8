#pragma once

#include "core/engine/Budget.h"
#include "core/engine/Verdict.h"
#include "core/engine/stages/LoadLister.h"

namespace taktline::engine {

struct StagePlan {
    /// Backward only where it does not matter which station a load stands in.
    Direction direction = Direction::Forward;
    /// Partial designs compete at equal stations, and otherwise at equal operators.
    bool byStations = false;
    std::size_t width = 1;
    std::int64_t stepsPerState = 200;
    /// With staff, those who can each be given to one station.
    int people = 0;
};

struct StageOutcome {
    Verdict verdict = Verdict::Unknown;
    Assignment assignment;
    /// With crews, one for each block. Starts count in the plan's direction.
    std::vector<Slot> timetable;
    /// With staff, each person's station, or 0.
    std::vector<int> places;
};

/// Each attempt is wider than the last, as far as the memory allows.
StagePlan planStages(const GeneralInstance& instance, const Constraints& constraints, const Study& study,
                     int attempt, std::size_t memory, Random& random);

/// Fills station after station with the lister's loads. If neither the width nor the steps cut anything
/// off, failure is a proof.
StageOutcome searchStages(const GeneralInstance& instance, const Constraints& constraints,
                          const StagePlan& plan, LoadLister& lister, Random& random, Budget& budget);

} // namespace taktline::engine
