#pragma once

#include "core/engine/simple/FitQuestion.h"

namespace taktline::engine {

/// Whether the question is small enough for `boundByColumnGeneration`, with few enough blocks a station to
/// gain by it.
bool isWorthPricing(const FitQuestion& question);

/// The strongest bound there is, or the best reached within `mostSteps`: the prices of the linear programme
/// that covers the blocks with possible loads. Its capacity comes from an exact search, so rounding in the
/// programme can weaken it but never make it false. It also holds for every smaller capacity.
PackingBound boundByColumnGeneration(const FitQuestion& question, std::uint64_t mostSteps, Budget& budget);

} // namespace taktline::engine
