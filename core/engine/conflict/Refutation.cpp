#include "core/engine/conflict/Refutation.h"

#include "core/engine/Obstacles.h"
#include "core/engine/conflict/Conflict.h"
#include "core/engine/general/BoxSlicer.h"
#include "core/engine/rebalance/StationModel.h"
#include "core/engine/simple/FitQuestion.h"
#include "core/engine/simple/Greedy.h"

#include <set>

namespace taktline::engine {
namespace {

static_assert(obstaclesHandle.includes(conflictsHandle) && FitQuestion::relaxes.includes(conflictsHandle));

struct Claim {
    StationWindow window;
    Amount size = 0;
};

/// Whether those that must lie within some range of stations need more than it has (Hall's condition).
bool overfillsARange(std::vector<Claim> claims, Amount capacity, Budget& budget) {
    std::ranges::sort(claims, {}, [](const Claim& claim) { return claim.window.last; });
    std::set<int> firsts;
    for (const Claim& claim : claims)
        firsts.insert(claim.window.first);
    for (const int first : firsts) {
        if (!budget.spend(claims.size()))
            return false;
        Amount sum = 0;
        for (const auto& [window, size] : claims)
            if (window.first >= first && (sum += size) > capacity * (window.last - first + 1))
                return true;
    }
    return false;
}

bool overfillsARange(const Graph& graph, const Constraints& constraints, Budget& budget) {
    const auto exceeds = [&](const CappedResource& capped) {
        const Resource& resource = *capped.resource;
        std::vector<Claim> claims;
        for (Block block = 0; resource.addsUp() && capped.cap < resource.total && block < graph.size();
             ++block)
            claims.push_back({constraints.windows[block], resource.of[block]});
        return overfillsARange(std::move(claims), capped.cap, budget);
    };
    const auto isCrowded = [&](const std::vector<Block>& apart) {
        std::vector<Claim> claims(apart.size());
        std::ranges::transform(apart, claims.begin(), [&](Block block) {
            return Claim{constraints.windows[block], 1};
        });
        return overfillsARange(std::move(claims), 1, budget);
    };
    return std::ranges::any_of(constraints.capacity().caps(graph), exceeds) ||
           std::ranges::any_of(graph.apartMembers, isCrowded);
}

/// Leaves out the blocks that `matters` does not name, which can only make room.
template <typename Matters>
bool isRefutedAmong(const GeneralInstance& instance, Constraints constraints, Matters matters,
                    Budget& budget) {
    constexpr std::size_t mostVariables = 20'000;
    constexpr std::uint64_t mostSteps = 3'000'000;
    constraints.stations = 0;
    for (Block block = 0; block < instance.graph.size(); ++block) {
        if (!matters(block))
            constraints.windows[block] = StationModel::leftOut;
        constraints.stations = std::max(constraints.stations, constraints.windows[block].last);
    }
    const std::size_t size = StationModel::sizeFor(constraints);
    return size <= mostVariables && budget.spend(80 * size) &&
           StationModel(instance, constraints).solver().solve({}, budget.spent() + mostSteps, budget) ==
               Verdict::Impossible;
}

} // namespace

bool isRefutedQuickly(const CheckedLine& line, const Study& study, const Graph& graph, Budget& budget) {
    if (describeObstacle(line, study, graph))
        return true;
    const GeneralInstance instance(line, study, graph);
    Box box = boxOf(line, study);
    box[Objective::Imbalance] = unlimited;
    Constraints constraints = BoxSlicer(instance, study).constraints(box);
    constraints.most = anyCosts;
    const Capacity capacity = constraints.capacity();
    if (Greedy(graph).assign(capacity, budget))
        return false;

    const FitQuestion question(graph, capacity, budget);
    if (question.impossible)
        return true;
    for (Block block = 0; block < graph.size(); ++block)
        constraints.windows[block] = question.window(block);
    // On a line that may be as long as it likes, a block without a last station can go to the end.
    const bool isEndless = !study.rebalance && constraints.stations == graph.mostUsefulStations;
    const auto isBounded = [&](Block block) {
        return !isEndless || graph.windows[block].last < constraints.stations;
    };
    const auto isRuled = [&](Block block) {
        return isBounded(block) && (!graph.apartGroups[block].empty() ||
                                    std::ranges::any_of(graph.tasks[block], [&](TaskIndex task) {
                                        return line.window(task) != StationWindow() ||
                                               !line.onlyAt(task).empty();
                                    }));
    };
    return overfillsARange(graph, constraints, budget) ||
           isRefutedAmong(instance, constraints, isRuled, budget) ||
           isRefutedAmong(instance, constraints, isBounded, budget);
}

} // namespace taktline::engine
