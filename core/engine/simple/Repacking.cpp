#include "core/engine/simple/Repacking.h"

#include <numeric>

namespace taktline::engine {
namespace {

/// The share of each station that is used, counted from 1.
std::vector<double> fillsOf(const FitQuestion& question, const Assignment& design) {
    std::vector<double> time(question.capacity.stations + 1);
    std::vector<double> area(time.size());
    for (Block block = 0; block < question.graph.size(); ++block) {
        time[design[block]] += shareOf(question.time[block], question.capacity.time);
        area[design[block]] += shareOf(question.area[block], question.capacity.area);
    }
    std::ranges::transform(time, area, time.begin(), std::plus());
    return time;
}

double concentrationOf(const std::vector<double>& fills) {
    return std::inner_product(fills.begin(), fills.end(), fills.begin(), 0.0);
}

/// Of a few stations drawn at random.
int lightStation(const std::vector<double>& fills, Random& random) {
    const int stations = static_cast<int>(fills.size()) - 1;
    int lightest = 1 + random.below(stations);
    for (int draws = static_cast<int>(random.scaleBetween(1, stations)); draws > 0; --draws)
        if (const int other = 1 + random.below(stations); fills[other] < fills[lightest])
            lightest = other;
    return lightest;
}

} // namespace

Assignment repackStretches(const Graph& graph, Capacity capacity, Assignment design, std::uint64_t steps,
                           Random& random, Budget& budget) {
    // Slightly worse stretches are kept too, so that idle time can wander.
    constexpr double tolerance = 0.3;
    const std::uint64_t until = budget.spent() + steps;
    const int stations = capacity.stations = std::ranges::max(design);
    const FitQuestion question(graph, std::move(capacity), budget);
    std::vector<double> fills = fillsOf(question, design);
    while (budget.spent() < until && !budget.isOver() &&
           std::count(fills.begin() + 1, fills.end(), 0.0) == 0) {
        const int length = static_cast<int>(random.scaleBetween(16, 80));
        const int first = lightStation(fills, random) - random.below(length);
        const StationWindow stretch{std::max(1, first), std::min(stations, first + length)};
        const BeamPlan plan{.course = random.below(2) == 0 ? Course::Forward : Course::Backward,
                            .width = 3 * static_cast<std::size_t>(length),
                            .stepsPerState = 100,
                            .taste = PriorityWeights::draw(random)};
        std::optional<Assignment> repacked = repackStretch(question, design, stretch, plan, random, budget);
        if (!repacked)
            continue;
        budget.spend(graph.size());
        if (std::vector<double> after = fillsOf(question, *repacked);
            concentrationOf(after) >= concentrationOf(fills) - tolerance) {
            design = std::move(*repacked);
            fills = std::move(after);
        }
    }
    closeGaps(graph, design);
    return design;
}

} // namespace taktline::engine
