#pragma once

#include "core/engine/rebalance/StationModel.h"
#include "core/engine/sat/CoreGuidedSearch.h"

#include <list>
#include <mutex>

namespace taktline::engine {

/// The exact search for the design within some constraints that moves the fewest tasks. It starts from
/// leaving every task where it is, so its effort grows with the moves and hardly with the line.
class MoveSearch {
public:
    MoveSearch(const GeneralInstance& instance, const Constraints& constraints)
        : m_instance(instance), m_model(instance, constraints), m_search(m_model.moves()) {}

    const StationModel& model() const { return m_model; }
    /// What has been proven stays. The model must admit the constraints.
    void tighten(const Constraints& constraints) { m_model.tighten(constraints); }

    struct Progress {
        /// `Found` once no design has fewer moves than `best`; `Impossible` if all have more than was asked.
        Verdict verdict = Verdict::Unknown;
        /// The best design passed in this call, which may have more moves than was asked.
        std::optional<Assignment> best;
    };
    /// Goes on until `steps` more are spent.
    Progress advance(Score mostMoves, std::uint64_t steps, Budget& budget);
    /// No design has fewer moves; `unlimited` if there is none at all.
    Score leastMoves() const { return m_search.bound(); }

private:
    const GeneralInstance& m_instance;
    StationModel m_model;
    sat::CoreGuidedSearch m_search;
};

/// Keeps searches between jobs, so that a later job goes on where an earlier one stopped. Thread-safe.
class MoveSearchShelf {
public:
    /// `memory` is for all that the shelf holds, in bytes.
    MoveSearchShelf(const GeneralInstance& instance, std::size_t memory)
        : m_instance(instance), m_memory(memory) {}

    /// Null if the model would be too large.
    std::unique_ptr<MoveSearch> take(const Constraints& constraints, Budget& budget);
    /// A finished search is passed on to tighter constraints.
    void putBack(std::unique_ptr<MoveSearch> search, bool finished);

private:
    struct Entry {
        std::unique_ptr<MoveSearch> search;
        bool finished = false;
    };

    std::unique_ptr<MoveSearch> takeKept(const Constraints& constraints);

    const GeneralInstance& m_instance;
    std::size_t m_memory;
    std::mutex m_mutex;
    /// The most recent first.
    std::list<Entry> m_entries;
};

} // namespace taktline::engine
