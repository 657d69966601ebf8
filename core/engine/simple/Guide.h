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
    /// Loads try a block's followers right after it, which lets subset sums take precedence into account.
    bool followsChains = false;
    /// The reward for large blocks grows with this power of their size. A low one mainly spares the smallest,
    /// which are needed to fill gaps.
    double curvature = 1;

    static PriorityWeights draw(Random& random);
    /// For questions with hardly any time to spare, where no reward may outweigh a little idle time.
    static PriorityWeights drawSlight(Random& random);
};

/// A taste applied to the blocks of a question, for one direction.
struct Guide {
    Guide(const FitQuestion& question, Direction towards, const PriorityWeights& taste, Random& random);

    Direction direction;
    std::vector<Merit> merit;
    /// The order in which loads try the blocks.
    std::vector<Block> ranked;
    std::vector<int> rankOf;
    bool followsChains;
};

} // namespace taktline::engine
