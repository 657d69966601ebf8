#pragma once

#include "core/engine/Board.h"
#include "core/engine/Budget.h"
#include "core/engine/Graph.h"

namespace taktline::engine {

/// What every searcher of a run is given.
struct SearchContext {
    const CheckedLine& line;
    const Study& study;
    const Graph& graph;
    Board& board;
    /// For one searcher, in bytes.
    std::size_t memory;
};

/// One thread's searches. It tells the board what it finds and what it proves.
class Searcher {
public:
    virtual ~Searcher() = default;

    /// Searches the job's box, the harder the higher its attempt.
    virtual void search(Job& job, Budget& budget) = 0;
    /// Looks for a more even design with the same values.
    virtual void evenOut(const VettedDesign& design, Budget& budget) = 0;
};

/// Makes a run's searchers, and holds what they share besides the board. Each declares in `handles` the
/// features for which they may search and prove.
class SearcherFactory {
public:
    virtual ~SearcherFactory() = default;
    virtual std::unique_ptr<Searcher> make(std::uint64_t seed) = 0;
};

} // namespace taktline::engine
