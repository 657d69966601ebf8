#pragma once

#include "core/engine/Searcher.h"
#include "core/engine/simple/FitSolver.h"

namespace taktline::engine {

/// Makes the searchers for simple assembly line balancing (SALBP), with more resources and with rules.
class SimpleSearcherFactory : public SearcherFactory {
public:
    static constexpr Features handles = stationRestrictions;

    explicit SimpleSearcherFactory(const SearchContext& context)
        : m_context(context), m_solver(context.memory) {}

    std::unique_ptr<Searcher> make(std::uint64_t seed) override;

private:
    const SearchContext& m_context;
    FitSolver m_solver;
};

} // namespace taktline::engine
