#pragma once

#include "core/engine/stages/LoadLister.h"

namespace taktline::engine {

/// The load of the next station while it is put together, with all that holds whoever works there:
/// precedence, the rules, equipment and moves. In a U it grows from both ends of what remains.
class StationDraft {
public:
    /// `order` has every block, the first to try first.
    StationDraft(const GeneralInstance& instance, const Constraints& constraints, Direction direction,
                 std::vector<Block> order);

    void open(BitView remaining, const Usage& before);
    /// The station has that many operators, and that many times its equipment. It must be empty.
    void setOperators(int operators, int copies);

    /// Puts the ready blocks in this order. The load must be empty.
    template <typename Key>
    void sortReady(Key key) {
        std::ranges::sort(m_ready, {}, [&](Block block) { return std::pair(key(block), block); });
    }

    /// Those that precedence allows, the taken ones included. Taking a block appends what it releases.
    const std::vector<Block>& ready() const { return m_ready; }
    std::span<const Block> load() const { return m_load; }
    const Usage& usage() const { return m_usage; }
    bool has(Block block) const { return !testBit(m_remaining, block) && testBit(m_opened, block); }

    /// By the station rules and the apart rules.
    bool admits(Block block) const;
    /// Whether taking it now can make nothing worse than taking it later, if there is room.
    bool isFree(Block block) const;
    /// Whether a block of the load must share its station with this one.
    bool awaits(Block block) const {
        return m_graph.togetherGroup[block] >= 0 && m_together[m_graph.togetherGroup[block]] > 0;
    }
    bool isWhole() const { return m_awaited == 0; }
    /// The least work that the load must still take to be whole.
    Amount workAwaited() const { return isWhole() ? 0 : workOfGroups(); }

    void take(Block block);
    void dropLast();

private:
    void count(Block block, int sign);
    Amount workOfGroups() const;
    Amount workAhead(Block block, const Flow& against) const;

    const GeneralInstance& m_instance;
    const Graph& m_graph;
    const Constraints& m_limits;
    Direction m_direction;
    std::vector<Block> m_order;

    Usage m_usage;
    int m_extraBefore = 0;
    int m_copies = 1;
    /// Before the load, and after it.
    std::vector<Word> m_opened;
    std::vector<Word> m_remaining;
    std::vector<Block> m_ready;
    /// For each block of the load, how many were ready before it.
    std::vector<std::size_t> m_readyBefore;
    std::vector<Block> m_load;
    /// The remaining predecessors, as the direction sees them; and followers, which count only in a U.
    std::vector<int> m_waitsFor;
    std::vector<int> m_holdsUp;
    /// For each group and each unit, the blocks of the load that have it.
    std::vector<int> m_apart;
    std::vector<int> m_together;
    std::vector<int> m_users;
    int m_awaited = 0;
};

} // namespace taktline::engine
