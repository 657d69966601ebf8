#pragma once

#include "core/engine/simple/Guide.h"

namespace taktline::engine {

using BoundWeights = std::array<Amount, FitQuestion::mostBounds>;

/// Sums over the blocks that remain to be placed. A search visits sets that differ in few blocks, so
/// following the difference is far cheaper than adding up each set.
class Remainder {
public:
    /// Starts empty.
    Remainder(const FitQuestion& question, const Guide& guide);

    /// Returns how many blocks came or went.
    int become(BitView remaining);

    const BoundWeights& weightsOf(Block block) const { return m_weightsOf[block]; }

    struct Due {
        Amount time = 0;
        int blocks = 0;
    };
    /// By the last station that may take them.
    std::vector<Due> dueAt;
    /// By rank, the blocks with no remaining predecessor.
    std::vector<Word> ready;
    Amount area = 0;
    BoundWeights weights{};

private:
    void change(Block block, int sign);

    const FitQuestion& m_question;
    const Guide& m_guide;
    std::vector<BoundWeights> m_weightsOf;
    std::vector<Word> m_blocks;
    /// The remaining predecessors of each block, plus one if the block itself does not remain.
    std::vector<int> m_hindrances;
};

} // namespace taktline::engine
