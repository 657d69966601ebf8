#pragma once

#include "core/engine/fit/Question.h"

namespace taktline::engine {

/// Whether the question is small enough for `pricedMeasure`, with few enough blocks a station to gain by it.
bool isWorthPricing(const Question& question);

/// The strongest measure there is, or the best reached within `mostSteps`: the prices of the linear programme
/// that covers the blocks with possible loads. Its capacity comes from an exact search, so rounding in the
/// programme can weaken it but never make it false. It also holds for every smaller capacity.
Measure pricedMeasure(const Question& question, std::uint64_t mostSteps, Budget& budget);

} // namespace taktline::engine
