#pragma once

#include "core/engine/Budget.h"
#include "core/engine/staff/StaffQuestion.h"

namespace taktline::engine {

struct StaffAnnealing {
    enum class Aim {
        /// Any plan within the question.
        Fit,
        /// Then one with a shorter and shorter cycle.
        Shorten,
        /// Then one with few moves, few people away from today's stations, and even stations.
        Settle
    };

    Aim aim = Aim::Fit;
    /// It uses the first that many.
    int stations = 1;
    std::int64_t steps = 0;
};

/// Moves and swaps blocks and people. The start may break anything. It returns the best plan that kept all
/// but perhaps the cycle time, as far as sums of `double` tell.
std::optional<StaffPlan> annealStaff(const StaffQuestion& question, const StaffAnnealing& how,
                                     const StaffPlan& start, Random& random, Budget& budget);

/// The same loads and cycle time, with as many people at today's stations as there can be. Stations with
/// copies keep theirs.
StaffPlan withPeopleAtHome(const StaffQuestion& question, StaffPlan plan);

} // namespace taktline::engine
