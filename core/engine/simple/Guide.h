#pragma once

#include "core/engine/Random.h"
#include "core/engine/simple/FitQuestion.h"

namespace taktline::engine {

/// How much a partial design is worth; higher is more promising.
using Merit = std::int64_t;

/// What a search likes to see placed. It steers only: proofs do not depend on it.
struct PriorityWeights {
    /// The reward for large blocks, which are hard to place late.
    double large = 0;
    /// The reward for blocks with much work behind them.
    double urgent = 0;
    /// How far the strongest bound replaces the plain sizes, from 0 to 1.
    double packing = 0;
    double noise = 0;
    /// How much more the area counts than its scarcity says.
    double area = 1;

    static PriorityWeights draw(Random& random);
};

/// A taste applied to the blocks of a question, for one direction.
struct Guide {
    Guide(const FitQuestion& question, Direction towards, const PriorityWeights& taste, Random& random);

    Direction direction;
    std::vector<Merit> merit;
    /// The order in which loads try the blocks.
    std::vector<Block> ranked;
    std::vector<int> rankOf;
};

} // namespace taktline::engine
