#pragma once

#include "core/engine/Searcher.h"
#include "core/engine/rebalance/MoveSearch.h"
#include "core/engine/simple/BeamPortfolio.h"

namespace taktline::engine {

/// Makes the searchers for a study that counts people, or in which stations may stand several times.
class CopySearcherFactory : public SearcherFactory {
public:
    static constexpr Features handles =
        stationRestrictions | lineMetrics |
        Features{Feature::Rebalancing, Feature::Operators, Feature::Copies, Feature::MachineTime};

    explicit CopySearcherFactory(const SearchContext& context)
        : m_context(context), m_instance(context.line, context.study, context.graph),
          m_moveSearches(m_instance, context.memory) {}

    std::unique_ptr<Searcher> make(std::uint64_t seed) override;

private:
    friend class CopySearcher;

    const SearchContext& m_context;
    const GeneralInstance m_instance;
    BeamPortfolio m_portfolio;
    MoveSearchShelf m_moveSearches;
};

} // namespace taktline::engine
