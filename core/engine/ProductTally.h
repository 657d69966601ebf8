#pragma once

#include "core/engine/Graph.h"

namespace taktline::engine {

/// One station's time on each capped product. Without a cap it admits everything and costs next to nothing.
class ProductTally {
public:
    explicit ProductTally(const Graph& graph) : m_products(&graph.products), m_times(graph.products.size()) {}

    /// Whether every product stays within its cap if the block joins, in place of the one that leaves.
    bool admits(Block joining, std::optional<Block> leaving = std::nullopt) const {
        for (std::size_t i = 0; i < m_times.size(); ++i) {
            const CappedProduct& product = (*m_products)[i];
            if (m_times[i] + product.time.of[joining] - (leaving ? product.time.of[*leaving] : 0) >
                product.cap)
                return false;
        }
        return true;
    }

    /// Adds the block with 1, and takes it off with -1.
    void count(Block block, int sign) {
        for (std::size_t i = 0; i < m_times.size(); ++i)
            m_times[i] += sign * (*m_products)[i].time.of[block];
    }

    /// Over all products, in ticks.
    Amount excess() const {
        Amount sum = 0;
        for (std::size_t i = 0; i < m_times.size(); ++i)
            sum += std::max<Amount>(0, m_times[i] - (*m_products)[i].cap) * (*m_products)[i].time.step;
        return sum;
    }

private:
    const std::vector<CappedProduct>* m_products;
    std::vector<Amount> m_times;
};

} // namespace taktline::engine
