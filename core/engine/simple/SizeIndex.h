#pragma once

#include "core/engine/Graph.h"

namespace taktline::engine {

/// Finds at once about which candidates fit a room: all that do, and a few that just do not.
template <int Words>
class SizeIndex {
public:
    void reset(Amount capacity) {
        m_cellBits =
            std::max(0, static_cast<int>(std::bit_width(static_cast<std::uint64_t>(capacity))) - cellsLog);
        m_within = {};
    }
    void add(int place, Amount size) { m_within[size >> m_cellBits].set(place); }
    void finish() {
        for (std::size_t cell = 1; cell < m_within.size(); ++cell)
            m_within[cell] |= m_within[cell - 1];
    }
    const Mask<Words>& within(Amount room) const { return m_within[room >> m_cellBits]; }
    /// Only candidates that are smaller, and nearly all of them.
    Mask<Words> below(Amount size) const {
        return size >> m_cellBits > 0 ? m_within[(size >> m_cellBits) - 1] : Mask<Words>();
    }

private:
    static constexpr int cellsLog = 6;

    int m_cellBits = 0;
    std::array<Mask<Words>, 1 << cellsLog> m_within;
};

} // namespace taktline::engine
