#pragma once

#include "core/engine/Random.h"
#include "core/engine/Searcher.h"
#include "core/engine/Verdict.h"
#include "core/engine/general/BoxSlicer.h"

namespace taktline::engine {

/// Works through a corner by asking whether a box holds any design, and halving the box in one objective.
class BisectingSearcher : public Searcher {
public:
    void search(Job& job, Budget& budget) override;

protected:
    BisectingSearcher(const SearchContext& context, const GeneralInstance& instance, std::uint64_t seed);

    /// No design needs a higher score than this.
    virtual Score ceiling(Objective objective) const;
    /// The next cycle time, in ticks, at which some station could take more.
    virtual Score nextCycleAbove(Score cycle) const;
    /// Where between the floor and the top a descent asks next, from 0 to 1.
    virtual double probeShare(int /*attempt*/, bool isFirst) { return isFirst ? 0.1 : 0.5; }
    /// By the bounds that need no search.
    virtual bool isPlainlyEmpty(const Box& slice) const = 0;
    /// `Found` only once a design within the slice has been submitted.
    virtual Verdict searchSlice(const Box& slice, int attempt, Budget& budget) = 0;

    Score top(const Box& box, Objective objective) const {
        return std::min(box[objective], ceiling(objective));
    }
    /// `unlimited` where the box lacks the row, or its limit cannot bind.
    Score bindingLimit(const Box& box, Objective objective) const;
    /// In fine ticks.
    std::int64_t workWithin(Score cycle) const;
    /// For sequential work at the standard times.
    Constraints constraintsWithCopies(const Box& slice) const;
    /// The slice of designs that are no worse than this one in any objective.
    Box sliceKeeping(const VettedDesign& design) const;

    void refute(Box box);
    /// Notes the design's scores in `m_reached`. False if the evaluator rejects it.
    bool submit(Design design, int resumeAt);
    /// Lowers the slice from `reached` in something that breaks ties, as far as narrow searches find designs.
    void lowerTieBreak(Box& slice, Objective objective, Score reached, int lastAttempt, Budget& budget);

    const SearchContext& m_context;
    const Study& m_study;
    const GeneralInstance& m_instance;
    const Graph& m_graph;
    Board& m_board;
    BoxSlicer m_slicer;
    Random m_random;
    Scores m_reached;

private:
    Score step(Objective objective) const { return m_board.grid().steps[objective]; }
    Score between(Score low, Score high, double share, Objective objective) const;
    Score raiseFloor(const Box& box, Objective objective, Budget& budget);
    Box partOf(Box box, Objective pushed);
    bool descend(const Box& box, Objective pushed, Job& job, Budget& budget);
    Verdict ask(const Box& box, Job& job, Budget& budget);

    /// What a design must meet before the board spreads it.
    Study m_unspread;
};

} // namespace taktline::engine
