#pragma once

#include "core/engine/Budget.h"
#include "core/engine/copies/CopyQuestion.h"

#include <functional>

namespace taktline::engine {

/// Lists the loads for the next station, for one number of copies at a time. A load is maximal among the
/// blocks that it could take at no cost, and leaves a rest that no bound rules out.
class CopyLoads {
public:
    using Sink = std::function<void(std::span<const Block> load, const Usage& usage)>;

    /// `order` has every block, the first to try first.
    CopyLoads(const CopyQuestion& question, Direction direction, std::vector<Block> order, Sink sink,
              Budget& budget);

    /// The loads listed next follow this partial design.
    void open(BitView remaining, const Usage& before);
    const WorkLeft& left() const { return m_left; }
    /// Only loads of more than `leastWork`. Takes its steps off `stepsLeft`; false if they ran out.
    bool enumerate(int copies, Amount leastWork, std::int64_t& stepsLeft);

private:
    bool fits(Block block) const;
    bool isFree(Block block) const;
    void visit(std::size_t first);
    void count(Block block, int sign);

    const CopyQuestion& m_question;
    const Graph& m_graph;
    const Flow& m_flow;
    std::vector<Block> m_order;
    Sink m_sink;
    Budget& m_budget;
    WorkLeft m_left;
    /// One for each number of copies, from 0.
    std::vector<ResourceTally> m_tallies;

    Usage m_usage;
    int m_copies = 1;
    Amount m_leastWork = 0;
    Amount m_work = 0;
    std::int64_t m_stepsLeft = 0;
    /// Those whose predecessors are placed or in the load. Taking a block appends what it releases.
    std::vector<Block> m_ready;
    std::vector<int> m_waitsFor;
    std::vector<bool> m_isTaken;
    std::vector<Block> m_load;
    /// For each apart group and each unit, the blocks of the load that have it.
    std::vector<int> m_inGroup;
    std::vector<int> m_users;
};

} // namespace taktline::engine
