#pragma once

#include "core/engine/Worker.h"
#include "core/engine/fit/Experience.h"
#include "core/engine/fit/MeasureShelf.h"

namespace taktline::engine {

/// Makes the workers for a study of stations, cycle time and area on a new line with sequential work.
class FitWorkerFactory : public WorkerFactory {
public:
    explicit FitWorkerFactory(const Workplace& place) : m_place(place) {}

    std::unique_ptr<Worker> make(std::uint64_t seed) override;

private:
    const Workplace& m_place;
    MeasureShelf m_shelf;
    Experience m_experience;
};

} // namespace taktline::engine
