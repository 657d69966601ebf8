#pragma once

#include "core/engine/simple/Remainder.h"

namespace taktline::engine {

/// The station to be filled next.
struct Opening {
    /// Counted from the end where the direction starts.
    int station = 1;
    /// Including this one.
    int stationsLeft = 1;
};

/// The blocks that could go into the next station, and what its load must achieve for the rest to fit.
class Candidates {
public:
    static constexpr int most = 1024;

    Candidates(const FitQuestion& question, const Guide& guide);

    /// False if a bound shows that the remaining blocks do not fit the stations left.
    bool gather(BitView remaining, Opening opening);

    const BoundWeights& weights(Block block) const { return m_remainder.weightsOf(block); }

    /// Predecessors first.
    std::vector<Block> blocks;
    std::vector<Word> blockSet;
    /// For the blocks in `blockSet`, their place in `blocks`.
    std::vector<int> placeOf;
    /// The places of the blocks that can wait no longer.
    std::vector<int> due;
    /// False if there were more than `most`.
    bool complete = true;
    Amount mostIdle = 0;
    Amount mostSpareArea = 0;
    BoundWeights leastWeights{};
    /// The steps that the last `gather` took.
    std::uint64_t steps = 0;

private:
    bool survey(Opening opening);
    void admit(BitView remaining, Opening opening);
    /// From the chain, or else the first of this word of `m_released`.
    Block takeReleased(int word);
    bool fitsWithAncestors(Block block, BitView remaining);

    const FitQuestion& m_question;
    const Guide& m_guide;
    Remainder m_remainder;
    /// By rank, the blocks whose remaining predecessors are all candidates.
    std::vector<Word> m_released;
    /// Those that come before them where the guide follows chains, the next one last.
    std::vector<Block> m_chain;
    std::vector<Amount> m_headTime;
    std::vector<Amount> m_headArea;
    int m_dueCount = 0;
};

} // namespace taktline::engine
