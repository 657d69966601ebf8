#pragma once

#include "core/engine/Searcher.h"
#include "core/engine/rebalance/MoveSearch.h"

namespace taktline::engine {

/// Adds a search that gives every station work to the searchers for an exact number of stations. It runs once
/// spreading has made a design worse, as it can in cost, moves or operators, or where tasks are pinned.
class FullLineSearcherFactory : public SearcherFactory {
public:
    static constexpr Features handles = StationModel::handles;

    FullLineSearcherFactory(const SearchContext& context, std::unique_ptr<SearcherFactory> others)
        : m_context(context), m_others(std::move(others)),
          m_instance(context.line, context.study, context.graph), m_moveSearches(m_instance, context.memory) {
    }

    std::unique_ptr<Searcher> make(std::uint64_t seed) override;

private:
    friend class FullLineSearcher;

    const SearchContext& m_context;
    std::unique_ptr<SearcherFactory> m_others;
    const GeneralInstance m_instance;
    MoveSearchShelf m_moveSearches;
};

} // namespace taktline::engine
