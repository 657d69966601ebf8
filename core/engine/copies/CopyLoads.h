#pragma once

#include "core/engine/Budget.h"
#include "core/engine/copies/CopyQuestion.h"
#include "core/engine/stages/StationDraft.h"

namespace taktline::engine {

/// Lists the loads for the next station, for each number of copies. A load is maximal among the blocks that
/// it could take at no cost, and leaves a rest that no bound rules out.
class CopyLoads : public LoadLister {
public:
    CopyLoads(const CopyQuestion& question, Direction direction, Random& random, Budget& budget);

    void open(BitView remaining, const Usage& before) override;
    bool restFitsAfter(const Usage& usage) const override { return m_left.fitsAfter(usage); }
    bool list(const Sink& sink, std::int64_t& stepsLeft, bool wantsAll) override;

private:
    bool fits(Block block) const;
    void visit(std::size_t first);
    void offer();
    void count(Block block, int sign);

    const CopyQuestion& m_question;
    const Graph& m_graph;
    Budget& m_budget;
    Priorities m_priorities;
    StationDraft m_draft;
    WorkLeft m_left;
    /// One for each number of copies, from 0.
    std::vector<ResourceTally> m_tallies;

    const Sink* m_sink = nullptr;
    int m_copies = 1;
    /// A load of no more work is listed with fewer copies.
    Amount m_leastWork = 0;
    Amount m_work = 0;
    std::int64_t m_stepsLeft = 0;
    bool m_hasOffered = false;
};

} // namespace taktline::engine
