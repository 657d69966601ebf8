#pragma once

#include "core/engine/Random.h"
#include "core/engine/Run.h"
#include "core/methods/Method.h"

#include <algorithm>
#include <map>
#include <utility>

namespace taktline::published {

using engine::Amount;
using engine::Assignment;
using engine::Block;
using engine::Budget;
using engine::divideUp;
using engine::Graph;
using engine::Random;

inline constexpr Parameter iterationsParameter{
    "iterations", "Ends each thread after this many; 0 runs to the time limit", 0, 0, 1e9, true};

/// What a published method can be asked.
struct Scope {
    /// In any order.
    std::vector<Objective> minimize;
    std::optional<Objective> requiredLimit;
    bool honoursApart = false;
    bool knowsParallelWork = false;
};

/// For `Method::refusal`. No method that uses this sees a together rule, so its blocks are single tasks.
std::optional<std::string> refusalOutside(const Scope& scope, const CheckedLine& line, const Study& study);

/// One thread's part in a run of a published method.
class Trial {
public:
    Trial(engine::Run& shared, int number, std::uint64_t seed);

    double setting(std::string_view name) const { return run.study.settings.find(name)->second.toDouble(); }
    int count(std::string_view name) const { return static_cast<int>(setting(name)); }
    bool chance(double probability) { return random.unit() < probability; }

    /// The limit on cycle time, and never more than all the work.
    Amount takt() const;
    /// Ends when that share of the run is used, or the front is proven.
    Budget budget(double share = 1) const { return Budget(run.clock, share, &run.board.isComplete()); }
    /// Counts one iteration. False once they are used up, or the budget is.
    bool iterate(Budget& budget);

    /// Scores for `wants`, in the graph's amounts. What is left out counts as nothing.
    Scores scoresOf(int stations, Amount cycle, Amount area = 0) const;
    /// Whether such a design is within the limits and new to the front.
    bool wants(const Scores& scores) const;
    /// The same, or it equals a point of the front and is more even than this thread's earlier designs there.
    /// Any measure of unevenness serves that orders designs of equal scores as the evaluator's does.
    bool wants(const Scores& scores, Unevenness unevenness) const;
    void offer(const Assignment& assignment) const { run.board.offer(graph.design(run.line, assignment)); }

    engine::Run& run;
    const Graph& graph;
    const int thread;
    Random random;

private:
    std::int64_t m_iterationsLeft;
    /// Spares the evaluator the many copies in a population.
    mutable std::map<decltype(Scores::items), Unevenness> m_evenest;
};

/// Tells the board what no sequential design can beat: the even share of the work and of the area, and the
/// largest tasks that some station must combine. A design that meets these is proven.
void postSimpleBounds(engine::Run& run);

/// For `Method::run`: each thread searches by itself, and all feed one front.
template <void (*Search)(Trial&)>
Result runOnEachThread(const CheckedLine& line, const Study& study, const RunOptions& options,
                       const std::stop_token& stop, const Observer& observer) {
    engine::Run run(line, study, options, stop);
    postSimpleBounds(run);
    const auto work = [&](int thread, std::uint64_t seed) {
        Trial trial(run, thread, seed);
        Search(trial);
    };
    return run.execute(run.threadCount(), work, observer);
}

} // namespace taktline::published
