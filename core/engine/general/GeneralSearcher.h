#pragma once

#include "core/engine/Searcher.h"
#include "core/engine/general/GeneralInstance.h"
#include "core/engine/general/TimetableCuts.h"
#include "core/engine/simple/BeamPortfolio.h"

namespace taktline::engine {

class MoveSearchShelf;

/// Makes the searchers for general assembly line balancing (GALBP).
class GeneralSearcherFactory : public SearcherFactory {
public:
    static constexpr Features handles =
        stationRestrictions | lineMetrics |
        Features{Feature::Rebalancing, Feature::ParallelWork, Feature::MachineFloor};

    explicit GeneralSearcherFactory(const SearchContext& context);
    ~GeneralSearcherFactory() override;

    std::unique_ptr<Searcher> make(std::uint64_t seed) override;

private:
    friend class GeneralSearcher;

    const SearchContext& m_context;
    const GeneralInstance m_instance;
    BeamPortfolio m_portfolio;
    TimetableCuts m_timetableCuts{m_instance};
    /// Null unless the study rebalances and the move search handles it.
    std::unique_ptr<MoveSearchShelf> m_moveSearches;
    std::mutex m_mutex;
    /// Slices, as `BoxSlicer` makes them, in which no design lies.
    Refutations m_emptySlices;
};

} // namespace taktline::engine
