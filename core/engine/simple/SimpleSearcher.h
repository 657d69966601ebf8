#pragma once

#include "core/engine/Searcher.h"
#include "core/engine/simple/BeamPortfolio.h"
#include "core/engine/simple/ExactSearch.h"
#include "core/engine/simple/PackingBoundCache.h"

namespace taktline::engine {

/// Makes the searchers for simple assembly line balancing (SALBP), with more resources and with rules.
class SimpleSearcherFactory : public SearcherFactory {
public:
    static constexpr Features handles = stationRestrictions;

    explicit SimpleSearcherFactory(const SearchContext& context)
        : m_context(context), m_exactSearches(context.memory / 3) {}

    std::unique_ptr<Searcher> make(std::uint64_t seed) override;

private:
    const SearchContext& m_context;
    PackingBoundCache m_cache;
    BeamPortfolio m_portfolio;
    ExactSearchShelf m_exactSearches;
};

} // namespace taktline::engine
