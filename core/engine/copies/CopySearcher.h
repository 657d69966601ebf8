#pragma once

#include "core/engine/Searcher.h"
#include "core/engine/rebalance/MoveSearch.h"
#include "core/engine/simple/BeamPortfolio.h"
#include "core/engine/simple/PackingBoundCache.h"

namespace taktline::engine {

/// Makes the searchers for sequential work that counts people, has copies of a station or runs in a U.
class CopySearcherFactory : public SearcherFactory {
public:
    static constexpr Features handles = stationRestrictions | lineMetrics |
                                        Features{Feature::Rebalancing, Feature::Operators, Feature::Copies,
                                                 Feature::MachineTime, Feature::UShape};

    explicit CopySearcherFactory(const SearchContext& context)
        : m_context(context), m_instance(context.line, context.study, context.graph),
          m_moveSearches(m_instance, context.memory),
          m_unlinked(context.graph.isU ? std::optional(withoutLinks(context.graph)) : std::nullopt) {}

    std::unique_ptr<Searcher> make(std::uint64_t seed) override;

private:
    friend class CopySearcher;

    const SearchContext& m_context;
    const GeneralInstance m_instance;
    BeamPortfolio m_portfolio;
    MoveSearchShelf m_moveSearches;
    /// Only for a U, with its bounds.
    const std::optional<Graph> m_unlinked;
    PackingBoundCache m_packingBounds;
};

} // namespace taktline::engine
