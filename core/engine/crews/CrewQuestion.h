#pragma once

#include "core/engine/simple/PackingBound.h"
#include "core/engine/stages/LoadLister.h"

namespace taktline::engine {

/// Constraints for stations at which several operators work on one unit. Every block is one task, and
/// `copies.most` is the largest crew.
struct CrewQuestion {
    CrewQuestion(const GeneralInstance& source, const Study& study, Constraints given);

    /// From each block's start to the end of the line, with the stations laid end to end.
    const std::vector<Amount>& tails(Direction direction) const {
        return direction == Direction::Forward ? forwardTails : backwardTails;
    }
    const std::vector<int>& holdsOf(Block block) const { return instance.holds[graph.tasks[block].front()]; }

    const GeneralInstance& instance;
    const Graph& graph;
    const Constraints constraints;
    const bool isTwoSided;
    /// For each block, how many operators it needs, and which of them its side dictates.
    std::vector<int> people;
    std::vector<Hands> bound;
    /// What limits each operator besides time.
    ResourceCaps operatorCaps;
    /// Weights of which no operator, and of which no station, holds more than the capacity. The first of an
    /// operator is time. On a two-sided line the first two of a station are its sides.
    std::vector<PackingBound> ofOperator;
    std::vector<PackingBound> ofStation;
    std::vector<Amount> forwardTails;
    std::vector<Amount> backwardTails;
    /// Some block fits no station.
    bool hasMisfit = false;
};

/// Sums over the blocks that remain to be placed, and the bounds that follow from them.
class CrewWorkLeft {
public:
    CrewWorkLeft(const CrewQuestion& question, Direction direction);

    void become(BitView remaining);
    /// Puts the block back with 1, and takes it away with -1.
    void count(Block block, int sign);

    bool isEmpty() const { return m_blocks == 0; }
    /// Of all operators together.
    Amount work() const { return m_ofOperator.front(); }
    /// Of those that are bound to a side.
    Amount workOfSide(int side) const { return m_ofStation[side]; }
    Score stationsAfter(const Usage& usage) const;
    Score operatorsAfter(const Usage& usage) const;
    /// False if a bound shows that no design within the constraints starts with this usage.
    bool fitsAfter(const Usage& usage) const;

private:
    const CrewQuestion& m_question;
    /// For each block, the stations that it and its followers need.
    std::vector<int> m_span;
    int m_blocks = 0;
    std::vector<int> m_blocksOfSpan;
    std::vector<Amount> m_ofOperator;
    std::vector<Amount> m_ofStation;
};

/// The bounds that need no search.
bool isPlainlyImpossible(const CrewQuestion& question);

} // namespace taktline::engine
