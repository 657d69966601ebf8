#pragma once

#include "core/engine/simple/FitQuestion.h"

namespace taktline::engine {

/// Finds the most weight that one station can hold: a knapsack in which a load also holds every block
/// between two of its own, and only blocks that can share a station. Exact, in whole numbers.
class HeaviestLoad {
public:
    static constexpr int mostBlocks = 320;

    /// The graph must have its closure and at most `mostBlocks`.
    explicit HeaviestLoad(const FitQuestion& question);

    /// No load weighs more than the result. The weights must sum to less than 2^31.
    Amount weigh(const std::vector<Amount>& weights, Budget& budget);
    /// Heavy loads that the last `weigh` met.
    const std::vector<std::vector<Block>>& loads() const { return m_loads; }

private:
    using Set = Mask<wordsFor(mostBlocks)>;

    /// For each suffix of the order, the most weight within each room, were size the only limit.
    class Table {
    public:
        void fill(const std::vector<Block>& order, const std::vector<Amount>& sizes, Amount capacity,
                  const std::vector<Amount>& weights, Budget& budget);
        Amount most(std::size_t place, Amount room) const {
            return m_cells[place * m_stride + (room >> m_cellBits)];
        }

    private:
        int m_cellBits = 0;
        std::size_t m_stride = 0;
        std::vector<std::int32_t> m_cells;
    };

    struct Load {
        Set blocks;
        Set allowed;
        Set ancestors;
        Set descendants;
        Amount idle = 0;
        Amount spare = 0;
        Amount weight = 0;
    };

    Amount mostToAdd(std::size_t place, const Load& load) const;
    void extend(std::size_t place, Load load);
    bool add(Load& load, Block block) const;

    const FitQuestion& m_question;
    std::vector<Block> m_largestFirst;
    std::vector<Set> m_companions;
    std::vector<Set> m_ancestors;
    std::vector<Set> m_descendants;

    const std::vector<Amount>* m_weights = nullptr;
    std::vector<Block> m_order;
    Table m_byTime;
    Table m_byArea;
    Amount m_best = 0;
    std::int64_t m_stepsLeft = 0;
    std::vector<std::vector<Block>> m_loads;
};

} // namespace taktline::engine
