#include "core/engine/cell/CellBeam.h"

#include "core/engine/cell/CellLoads.h"
#include "core/engine/simple/Stage.h"

namespace taktline::engine {
namespace {

Assignment traceCell(const std::vector<Stage>& stages, std::uint32_t state, int blocks) {
    Assignment assignment(blocks);
    for (auto station = static_cast<int>(stages.size()); station > 0; --station) {
        forEachBit(stages[station - 1].remaining(state), [&](Block block) {
            if (assignment[block] == 0)
                assignment[block] = station;
        });
        state = stages[station - 1].parents[state];
    }
    return assignment;
}

} // namespace

bool suitsCellBeam(const Graph& graph, const FitQuestion& packing) {
    return graph.hasClosure() && !graph.hasWindows && graph.apartMembers.empty() &&
           graph.togetherMembers.empty() && !packing.areaBinds && packing.sideCaps.empty() &&
           graph.size() * shareOf(packing.capacity.time, graph.time.total) < CellLoads::mostCandidates / 4.0;
}

BeamOutcome searchCell(const Graph& graph, const FitQuestion& packing, const BeamPlan& plan, Random& random,
                       Budget& budget) {
    CellLoads loads(graph, packing, plan.taste, random, budget);
    StageBuilder builder(wordsFor(graph.size()));
    std::vector<Stage> stages{{allBits(graph.size()), {0}}};
    std::vector<Merit> merits{0};
    bool exact = true;
    for (int left = packing.capacity.stations; left > 0 && stages.back().size() > 0; --left) {
        const Stage& stage = stages.back();
        builder.begin(plan.width);
        auto stepsLeft = static_cast<std::int64_t>(plan.width * plan.stepsPerState);
        for (std::uint32_t state = 0; state < stage.size(); ++state) {
            // While a proof is in reach, one partial design may use up what the others would not need.
            const std::int64_t share = stepsLeft / static_cast<std::int64_t>(stage.size() - state);
            const bool proving = exact && !builder.droppedAny();
            builder.setParent(state, stage.remaining(state), merits[state]);
            const Enumeration done = loads.enumerate(
                stage.remaining(state), left,
                std::max(proving ? stepsLeft : 2 * share, static_cast<std::int64_t>(plan.stepsPerState) / 2),
                builder);
            if (builder.completed())
                return {Verdict::Found, traceCell(stages, state, graph.size())};
            if (budget.isOver())
                return {};
            exact = exact && done.complete;
            stepsLeft -= std::min(static_cast<std::int64_t>(done.steps),
                                  proving && !done.complete ? share : stepsLeft);
        }
        exact = exact && !builder.droppedAny();
        stages.push_back(builder.finish(Direction::Forward, merits));
        budget.spend(stages.back().size() * 10);
    }
    return {exact ? Verdict::Impossible : Verdict::Unknown};
}

} // namespace taktline::engine
