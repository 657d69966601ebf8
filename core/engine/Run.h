#pragma once

#include "core/engine/Board.h"
#include "core/engine/Budget.h"
#include "core/engine/Graph.h"

namespace taktline::engine {

/// What every method runs in: the reduced line, the clock, the board, and the threads that share them.
class Run {
public:
    Run(const CheckedLine& checked, const Study& asked, const RunOptions& given, const std::stop_token& stop);

    /// As many as the options allow.
    int threadCount() const;

    using Task = std::function<void(int thread, std::uint64_t seed)>;
    /// Does the task once on each thread, and tells the observer of the board meanwhile. Today's line comes
    /// first. It does nothing if there is a plain reason why no design exists.
    Result execute(int threads, const Task& task, const Observer& observer);

    const CheckedLine& line;
    const Study& study;
    const RunOptions& options;
    const Problem problem;
    RunClock clock;
    const Graph graph;
    Board board;

private:
    /// False unless the study rebalances a line that can be left as it is.
    bool offerToday();
    std::optional<Statement> whyImpossible();
    Result result() const;
};

} // namespace taktline::engine
