#pragma once

#include "core/engine/Random.h"
#include "core/engine/general/Constraints.h"
#include "core/front/Archive.h"

// Searches that start from a design on the board.
namespace taktline::engine {

/// Of some designs drawn at random, the one nearest the cycle asked for, moved into the constraints' windows.
std::optional<Plan> nearestPlan(const GeneralInstance& instance, const Constraints& constraints,
                                std::vector<VettedDesign> designs, Random& random);

/// Keeps each block near its station in the assignment, while a few stations trade freely. A beam sees much
/// further in such a corridor than on the whole line, and proves nothing.
Constraints corridorAround(const Assignment& stations, Constraints constraints, Random& random);

} // namespace taktline::engine
