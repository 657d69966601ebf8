#pragma once

#include "core/engine/Board.h"
#include "core/engine/Budget.h"
#include "core/engine/Graph.h"

namespace taktline::engine {

/// What every worker of a run is given.
struct Workplace {
    const CheckedLine& line;
    const Study& study;
    const Graph& graph;
    Board& board;
    /// For one worker, in bytes.
    std::size_t memory;
};

/// One thread's searches. It tells the board what it finds and what it proves.
class Worker {
public:
    virtual ~Worker() = default;

    /// Searches the job's box, the harder the higher its attempt.
    virtual void search(Job& job, Budget& budget) = 0;
    /// Looks for a more even design with the same values.
    virtual void evenOut(const VettedDesign& design, Budget& budget) = 0;
};

/// Makes a run's workers, and holds what they share besides the board.
class WorkerFactory {
public:
    virtual ~WorkerFactory() = default;
    virtual std::unique_ptr<Worker> make(std::uint64_t seed) = 0;
};

} // namespace taktline::engine
