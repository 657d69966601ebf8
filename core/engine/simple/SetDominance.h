#pragma once

#include "core/engine/simple/Stage.h"

namespace taktline::engine {

/// Jackson's rule between partial designs that grow from one end. One gives way to another of its stage that
/// has placed one more block, and perhaps left out one or two that could later stand in that block's place.
class SetDominance {
public:
    static bool suits(const FitQuestion& question);

    SetDominance(const FitQuestion& question, Direction direction, Budget& budget);

    struct Suspect {
        std::uint32_t state = 0;
        /// No other of the stage has placed more work than it by more than this.
        Amount mostGain = 0;
    };

    /// For each suspect, whether it gives way to another of the stage.
    std::vector<bool> findDominated(const StageBuilder& stage, std::span<const Suspect> suspects,
                                    Budget& budget) const;
    void dropDominated(StageBuilder& stage, Budget& budget) const;

private:
    static constexpr int mostBlocks = 320;
    static constexpr Block none = mostBlocks;

    struct Trade {
        /// The work that the other design has placed more.
        Amount gain = 0;
        Block first = none;
        Block second = none;
    };

    void addPairs(Block block, Amount mostGain, Budget& budget);
    template <int Words>
    std::vector<bool> findWithin(const StageBuilder& stage, std::span<const Suspect> suspects,
                                 Budget& budget) const;

    const FitQuestion& m_question;
    Direction m_direction;
    /// For each block, what may be left out for it, by rising gain.
    std::vector<std::vector<Trade>> m_trades;
};

} // namespace taktline::engine
