#pragma once

#include "core/engine/Graph.h"

namespace taktline::engine {

/// Time and area together.
struct Bulk {
    Amount time = 0;
    Amount area = 0;

    Bulk operator+(Bulk other) const { return {time + other.time, area + other.area}; }
    Bulk operator-(Bulk other) const { return {time - other.time, area - other.area}; }
    Bulk operator-() const { return {-time, -area}; }
    bool isWithin(Bulk room) const { return std::max(time - room.time, area - room.area) <= 0; }
};

inline Bulk bulkOf(const Graph& graph, Block block) {
    return {graph.time.of[block], graph.area.of[block]};
}

/// A way to share some blocks between an early and a late station.
struct Deal {
    /// A bit for each block that goes to the early one.
    std::uint32_t early = 0;
    /// Of those blocks.
    Bulk bulk;
};

/// Lists the deals that keep precedence while all other blocks stay where they are.
class Deals {
public:
    static constexpr std::size_t mostBlocks = 11;

    explicit Deals(const Graph& graph);

    /// Each block must stand at one of the two stations. The rooms are for these blocks alone. The result
    /// lasts until the next call.
    std::span<const Deal> list(std::span<const Block> blocks, const Assignment& design,
                               StationWindow stations, Bulk earlyRoom, Bulk lateRoom);
    /// The partial deals that the last `list` looked at.
    std::uint64_t tried() const { return m_tried; }

private:
    const Graph& m_graph;
    /// For each block, its bit while it is being dealt; otherwise 0.
    std::vector<std::uint32_t> m_bitOf;
    std::vector<Deal> m_deals;
    std::vector<Deal> m_longer;
    std::uint64_t m_tried = 0;
};

} // namespace taktline::engine
