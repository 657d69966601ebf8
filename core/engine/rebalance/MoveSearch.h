#pragma once

#include "core/engine/rebalance/StationModel.h"
#include "core/engine/sat/CoreGuidedSearch.h"

#include <list>
#include <mutex>

namespace taktline::engine {

/// The exact search for the design within some terms that moves the fewest tasks. It starts from leaving
/// every task where it is, so its effort grows with the moves and hardly with the line.
class MoveSearch {
public:
    MoveSearch(const Plant& plant, const Terms& terms)
        : m_plant(plant), m_model(plant, terms), m_search(m_model.moves()) {}

    const StationModel& model() const { return m_model; }
    /// What has been proven stays. The model must admit the terms.
    void tighten(const Terms& terms) { m_model.tighten(terms); }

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
    const Plant& m_plant;
    StationModel m_model;
    sat::CoreGuidedSearch m_search;
};

/// Keeps searches between jobs, so that a later job goes on where an earlier one stopped. Thread-safe.
class MoveSearchShelf {
public:
    /// `memory` is for all that the shelf holds, in bytes.
    MoveSearchShelf(const Plant& plant, std::size_t memory) : m_plant(plant), m_memory(memory) {}

    /// Null if the model would be too large.
    std::unique_ptr<MoveSearch> take(const Terms& terms, Budget& budget);
    /// A finished search is passed on to tighter terms.
    void putBack(std::unique_ptr<MoveSearch> search, bool finished);

private:
    struct Entry {
        std::unique_ptr<MoveSearch> search;
        bool finished = false;
    };

    std::unique_ptr<MoveSearch> takeKept(const Terms& terms);

    const Plant& m_plant;
    std::size_t m_memory;
    std::mutex m_mutex;
    /// The most recent first.
    std::list<Entry> m_entries;
};

} // namespace taktline::engine
