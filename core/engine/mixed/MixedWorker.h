#pragma once

#include "core/engine/Worker.h"
#include "core/engine/fit/Experience.h"
#include "core/engine/mixed/Plant.h"
#include "core/engine/rebalance/MoveSearch.h"

namespace taktline::engine {

/// Makes the workers for a study with equipment cost, imbalance, rebalancing or parallel work.
class MixedWorkerFactory : public WorkerFactory {
public:
    explicit MixedWorkerFactory(const Workplace& place)
        : m_place(place), m_plant(place.line, place.study, place.graph),
          m_moveSearches(m_plant, place.memory) {}

    std::unique_ptr<Worker> make(std::uint64_t seed) override;

private:
    friend class MixedWorker;

    const Workplace& m_place;
    const Plant m_plant;
    Experience m_experience;
    MoveSearchShelf m_moveSearches;
    std::mutex m_mutex;
    /// Slices, as `Translation` makes them, in which no design lies.
    Refutations m_emptySlices;
};

} // namespace taktline::engine
