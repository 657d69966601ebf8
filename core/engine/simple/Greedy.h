#pragma once

#include "core/engine/Budget.h"
#include "core/engine/simple/Capacity.h"

namespace taktline::engine {

/// Fills station after station with the most urgent block that fits, in n log n time: the first front.
class Greedy {
public:
    explicit Greedy(const Graph& graph);

    /// Nothing if it needs more than the capacity, which proves nothing.
    std::optional<Assignment> assign(Capacity capacity, Budget& budget);

private:
    struct Sizes {
        Amount time;
        Amount area;
    };
    struct Ranking {
        Direction direction;
        std::vector<Block> blocks;
        std::vector<int> rankOf;
    };

    Ranking rank(Direction direction, double timeWeight) const;
    std::optional<Assignment> fill(const Ranking& ranking, const Capacity& capacity);
    void setLeaf(int rank, Sizes sizes);
    /// The best rank below the node whose block is ready and fits the room; -1 if there is none.
    int firstFitting(int node, Sizes room) const;

    const Graph& m_graph;
    std::vector<Ranking> m_rankings;
    int m_leaves;
    /// A tree over the ranks, with the smallest sizes of the ready blocks below each node.
    std::vector<Sizes> m_tree;
};

} // namespace taktline::engine
