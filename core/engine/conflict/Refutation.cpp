#include "core/engine/conflict/Refutation.h"

#include "core/engine/Obstacles.h"
#include "core/engine/fit/Greedy.h"
#include "core/engine/fit/Question.h"
#include "core/engine/mixed/Translation.h"
#include "core/engine/rebalance/StationModel.h"

#include <set>

namespace taktline::engine {
namespace {

struct Demand {
    StationWindow window;
    Amount size = 0;
};

/// Whether those that must lie within some range of stations need more than it has (Hall's condition).
bool overfillsARange(std::vector<Demand> demands, Amount capacity, Budget& budget) {
    std::ranges::sort(demands, {}, [](const Demand& demand) { return demand.window.last; });
    std::set<int> firsts;
    for (const Demand& demand : demands)
        firsts.insert(demand.window.first);
    for (const int first : firsts) {
        if (!budget.spend(demands.size()))
            return false;
        Amount sum = 0;
        for (const auto& [window, size] : demands)
            if (window.first >= first && (sum += size) > capacity * (window.last - first + 1))
                return true;
    }
    return false;
}

bool overfillsARange(const Graph& graph, const Terms& terms, Budget& budget) {
    const auto exceeds = [&](const Resource& resource, Amount capacity) {
        std::vector<Demand> demands;
        for (Block block = 0; capacity < resource.total && block < graph.size(); ++block)
            demands.push_back({terms.windows[block], resource.of[block]});
        return overfillsARange(std::move(demands), capacity, budget);
    };
    const auto isCrowded = [&](const std::vector<Block>& apart) {
        std::vector<Demand> demands(apart.size());
        std::ranges::transform(apart, demands.begin(), [&](Block block) {
            return Demand{terms.windows[block], 1};
        });
        return overfillsARange(std::move(demands), 1, budget);
    };
    return exceeds(graph.time, terms.work) || exceeds(graph.area, terms.area) ||
           std::ranges::any_of(
               graph.products,
               [&](const CappedProduct& product) { return exceeds(product.time, product.cap); }) ||
           std::ranges::any_of(graph.apartMembers, isCrowded);
}

/// Leaves out the blocks that `matters` does not name, which can only make room.
template <typename Matters>
bool isRefutedAmong(const Plant& plant, Terms terms, Matters matters, Budget& budget) {
    constexpr std::size_t mostVariables = 20'000;
    constexpr std::uint64_t mostSteps = 3'000'000;
    terms.stations = 0;
    for (Block block = 0; block < plant.graph.size(); ++block) {
        if (!matters(block))
            terms.windows[block] = StationModel::leftOut;
        terms.stations = std::max(terms.stations, terms.windows[block].last);
    }
    const std::size_t size = StationModel::sizeFor(terms);
    return size <= mostVariables && budget.spend(80 * size) &&
           StationModel(plant, terms).solver().solve({}, budget.spent() + mostSteps, budget) ==
               Verdict::Impossible;
}

} // namespace

bool isRefutedQuickly(const CheckedLine& line, const Study& study, const Graph& graph, Budget& budget) {
    if (describeObstacle(line, study, graph))
        return true;
    const Plant plant(line, study, graph);
    Box box = scoreLimits(study.limits, line.exactTimes().total);
    box[Objective::Imbalance] = unlimited;
    Terms terms = Translation(plant, study).terms(box);
    terms.most = anyOutlay;
    const Capacity capacity{terms.stations, terms.work, terms.area};
    if (Greedy(graph).assign(capacity, budget))
        return false;

    const Question question(graph, capacity, budget);
    if (question.impossible)
        return true;
    for (Block block = 0; block < graph.size(); ++block)
        terms.windows[block] = question.window(block);
    // On a line that may be as long as it likes, a block without a last station can go to the end.
    const bool isEndless = !study.rebalance && terms.stations == graph.mostUsefulStations;
    const auto isBounded = [&](Block block) {
        return !isEndless || graph.windows[block].last < terms.stations;
    };
    const auto isRuled = [&](Block block) {
        return isBounded(block) && (!graph.apartGroups[block].empty() ||
                                    std::ranges::any_of(graph.tasks[block], [&](TaskIndex task) {
                                        return line.window(task) != StationWindow();
                                    }));
    };
    return overfillsARange(graph, terms, budget) || isRefutedAmong(plant, terms, isRuled, budget) ||
           isRefutedAmong(plant, terms, isBounded, budget);
}

} // namespace taktline::engine
