#pragma once

#include "core/engine/simple/Loads.h"
#include "core/engine/simple/SubsetSums.h"

namespace taktline::engine {

/// Lists the loads for the next station of a U, from both ends of what remains. They are maximal, and no
/// block of one could give way to a dominant one: Jackson's rule, for each leg.
class CellLoads {
public:
    static constexpr int mostCandidates = 256;

    /// `packing` gives the sizes and the bounds, and `graph` the links.
    CellLoads(const Graph& graph, const FitQuestion& packing, const PriorityWeights& taste, Random& random,
              Budget& budget);

    Enumeration enumerate(BitView remaining, int stationsLeft, std::uint64_t mostSteps, LoadSink& sink);

private:
    using Set = Mask<wordsFor(mostCandidates)>;

    /// A block on one leg. The entry leg is forward.
    struct Candidate {
        Block block = 0;
        Direction leg = Direction::Forward;
        Amount time = 0;
        /// Over this and all later candidates, the most merit for a unit of time.
        double mostDensity = 0;
    };

    struct Branch {
        /// The candidates that precedence allows, and that are not decided yet.
        Set open;
        Amount idle = 0;
        Amount mostIdle = 0;
        Merit merit = 0;
    };

    /// Of a block on a leg.
    struct Standing {
        /// Among the candidates; -1 if it is none.
        int place = -1;
        /// The remaining blocks that it waits for there.
        int waitsFor = 0;
    };

    Standing& standing(Block block, Direction leg) { return m_standings[2 * block + static_cast<int>(leg)]; }
    /// Returns the candidates that wait for none.
    Set gather(BitView remaining);
    bool canFill(const Branch& branch, int place) const;
    void visit(Branch branch);
    void take(Branch branch, int place);
    void finish(const Branch& branch);
    bool givesWay(const Candidate& taken, Block rival);

    const Graph& m_graph;
    const FitQuestion& m_packing;
    Budget& m_budget;
    std::vector<Merit> m_merits;
    /// Every block on each leg, after those that it waits for and otherwise the best first.
    std::vector<Candidate> m_order;
    std::vector<Standing> m_standings;

    BitView m_remaining;
    std::vector<Candidate> m_candidates;
    /// Row k holds the sums of the last k candidates.
    SubsetSums m_sums;
    bool m_sumsReady = false;
    /// For each of the packing's bounds, what the load must weigh.
    std::vector<Amount> m_leastWeights;
    std::vector<int> m_taken;
    std::vector<Block> m_skipped;
    std::vector<Block> m_load;
    /// Whether a block is taken or skipped.
    std::vector<char> m_isDecided;
    LoadSink* m_sink = nullptr;
    std::uint64_t m_mostSteps = 0;
    Enumeration m_done;
};

} // namespace taktline::engine
