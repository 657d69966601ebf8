#include "core/engine/simple/ColumnGeneration.h"

#include "core/engine/simple/CoveringLp.h"
#include "core/engine/simple/HeaviestLoad.h"

#include <cmath>

namespace taktline::engine {
namespace {

constexpr double weightOfStation = 1 << 20;

double priceOf(const PackingBound& bound, Block block) {
    return static_cast<double>(bound.of[block]) / static_cast<double>(bound.capacity);
}

PackingBound strongestKnown(const FitQuestion& question) {
    PackingBound best{question.time, std::max<Amount>(1, question.capacity.time)};
    std::vector<PackingBound> others = question.bounds;
    others.push_back({question.area, std::max<Amount>(1, question.capacity.area)});
    for (PackingBound& other : others)
        if (other.need() > best.need())
            best = std::move(other);
    return best;
}

} // namespace

bool isWorthPricing(const FitQuestion& question) {
    const Graph& graph = question.graph;
    return !question.impossible && graph.hasClosure() && graph.size() <= HeaviestLoad::mostBlocks &&
           graph.size() <= 6 * question.capacity.stations;
}

PackingBound boundByColumnGeneration(const FitQuestion& question, std::uint64_t mostSteps, Budget& budget) {
    const int size = question.graph.size();
    const std::uint64_t lastStep = budget.spent() + mostSteps;
    CoveringLp programme(size);
    HeaviestLoad heaviest(question);
    PackingBound best = strongestKnown(question);
    PackingBound trial{std::vector<Amount>(size)};
    // The programme's own prices swing widely, so each trial stays near the best so far.
    constexpr double usualSteadiness = 0.8;
    double steadiness = usualSteadiness;
    const auto mayGain = [&] {
        return programme.value() - best.need() >
               std::max(0.003, 0.1 * (question.capacity.stations - best.need()));
    };
    while (!best.exceeds(question.capacity.stations) && mayGain() && budget.spent() < lastStep &&
           !budget.isOver()) {
        for (Block block = 0; block < size; ++block) {
            const double price = std::lerp(programme.prices()[block], priceOf(best, block), steadiness);
            trial.of[block] = price > 0 ? static_cast<Amount>(std::min(price, 1.0) * weightOfStation) : 0;
        }
        trial.capacity = std::max<Amount>(1, heaviest.weigh(trial.of, budget));
        if (trial.need() > best.need())
            best = trial;
        for (const std::vector<Block>& load : heaviest.loads())
            if (load.size() > 1)
                programme.addColumn(load);
        if (programme.optimise(budget))
            steadiness = usualSteadiness;
        else if (steadiness == 0)
            break;
        else
            steadiness = std::max(0.0, steadiness - 0.3);
    }
    return best;
}

} // namespace taktline::engine
