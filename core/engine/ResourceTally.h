#pragma once

#include "core/engine/Graph.h"

namespace taktline::engine {

/// What one station uses of some resources. Without any it admits everything and costs next to nothing.
class ResourceTally {
public:
    /// The caps must outlive it.
    explicit ResourceTally(std::span<const CappedResource> caps) : m_caps(caps), m_uses(caps.size()) {
        for (std::size_t i = 0; i < caps.size(); ++i)
            if (!caps[i].resource->addsUp())
                m_uses[i].holders.resize(caps[i].resource->total);
    }

    Amount used(std::size_t place) const { return m_uses[place].amount; }

    /// Whether every resource stays within its cap if the block joins, in place of the one that leaves.
    bool admits(Block joining, std::optional<Block> leaving = std::nullopt) const {
        for (std::size_t i = 0; i < m_uses.size(); ++i)
            if (m_uses[i].amount + change(i, joining, leaving) > m_caps[i].cap)
                return false;
        return true;
    }

    /// Adds the block with 1, and takes it off with -1.
    void count(Block block, int sign) {
        for (std::size_t i = 0; i < m_uses.size(); ++i) {
            const Resource& resource = *m_caps[i].resource;
            if (resource.addsUp())
                m_uses[i].amount += sign * resource.of[block];
            else
                for (const int kind : resource.kindsOf[block])
                    m_uses[i].amount += (m_uses[i].holders[kind] += sign) == (sign > 0 ? 1 : 0) ? sign : 0;
        }
    }

    /// Over all resources, in ticks.
    Amount excess() const {
        Amount sum = 0;
        for (std::size_t i = 0; i < m_uses.size(); ++i)
            sum += std::max<Amount>(0, m_uses[i].amount - m_caps[i].cap) * m_caps[i].ticksEach;
        return sum;
    }

private:
    struct Use {
        Amount amount = 0;
        /// For each kind, the blocks that have it.
        std::vector<int> holders;
    };

    Amount change(std::size_t place, Block joining, std::optional<Block> leaving) const {
        const Resource& resource = *m_caps[place].resource;
        if (resource.addsUp())
            return resource.of[joining] - (leaving ? resource.of[*leaving] : 0);
        const std::vector<int>& holders = m_uses[place].holders;
        const std::vector<int>& brought = resource.kindsOf[joining];
        const auto isNew = [&](int kind) { return holders[kind] == 0; };
        const auto isGone = [&](int kind) {
            return holders[kind] == 1 && !std::ranges::binary_search(brought, kind);
        };
        return std::ranges::count_if(brought, isNew) -
               (leaving ? std::ranges::count_if(resource.kindsOf[*leaving], isGone) : 0);
    }

    std::span<const CappedResource> m_caps;
    std::vector<Use> m_uses;
};

/// The most that any station uses of each of the graph's metrics.
inline std::vector<Amount> metricsUsed(const Graph& graph, const Assignment& assignment) {
    std::vector<Amount> most;
    for (const MetricResource& metric : graph.metrics) {
        const CappedResource alone{&metric.resource};
        std::vector stations(std::ranges::max(assignment) + 1, ResourceTally({&alone, 1}));
        Amount& fullest = most.emplace_back();
        for (Block block = 0; block < graph.size(); ++block) {
            stations[assignment[block]].count(block, 1);
            fullest = std::max(fullest, stations[assignment[block]].used(0));
        }
    }
    return most;
}

} // namespace taktline::engine
