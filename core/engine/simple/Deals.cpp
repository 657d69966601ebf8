#include "core/engine/simple/Deals.h"

namespace taktline::engine {

Deals::Deals(const Graph& graph)
    : m_graph(graph), m_bitOf(graph.size()), m_deals(std::size_t{1} << mostBlocks), m_longer(m_deals.size()) {
}

std::span<const Deal> Deals::list(std::span<const Block> blocks, const Assignment& design,
                                  StationWindow stations, Bulk earlyRoom, Bulk lateRoom) {
    for (std::size_t i = 0; i < blocks.size(); ++i)
        m_bitOf[blocks[i]] = 1U << i;
    m_deals.front() = {};
    std::size_t count = 1;
    m_tried = 0;
    Bulk dealt;
    for (const Block block : blocks) {
        std::uint32_t before = 0;
        std::uint32_t after = 0;
        bool mayGoEarly = true;
        bool mayGoLate = true;
        for (const Block other : m_graph.forward.before[block]) {
            before |= m_bitOf[other];
            mayGoEarly = mayGoEarly && (m_bitOf[other] != 0 || design[other] <= stations.first);
        }
        for (const Block other : m_graph.forward.after[block]) {
            after |= m_bitOf[other];
            mayGoLate = mayGoLate && (m_bitOf[other] != 0 || design[other] >= stations.last);
        }
        // A link is checked when the second of its blocks is dealt.
        const std::uint32_t bit = m_bitOf[block];
        before &= bit - 1;
        const Bulk bulk = bulkOf(m_graph, block);
        dealt = dealt + bulk;
        const Bulk mostSoFar = earlyRoom - bulk;
        const Bulk leastSoFar = dealt - lateRoom;
        // Each is written and then kept or not, since a branch would be guessed wrong half the time.
        Deal* next = m_longer.data();
        const std::span<const Deal> shorter = std::span(m_deals).first(count);
        if (mayGoLate) {
            for (const Deal& deal : shorter) {
                *next = deal;
                next += static_cast<int>((deal.early & after) == 0) &
                        static_cast<int>(leastSoFar.isWithin(deal.bulk));
            }
        }
        if (mayGoEarly) {
            for (const Deal& deal : shorter) {
                *next = {deal.early | bit, deal.bulk + bulk};
                next += static_cast<int>((before & ~deal.early) == 0) &
                        static_cast<int>(deal.bulk.isWithin(mostSoFar));
            }
        }
        m_tried += count;
        count = next - m_longer.data();
        std::swap(m_deals, m_longer);
    }
    for (const Block block : blocks)
        m_bitOf[block] = 0;
    return std::span(m_deals).first(count);
}

} // namespace taktline::engine
