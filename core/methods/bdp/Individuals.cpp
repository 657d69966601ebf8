#include "core/methods/bdp/Individuals.h"

namespace taktline::published {
namespace {

Pair randomPair(int tasks, Random& random) {
    const Block first = random.below(tasks);
    return {first, (first + 1 + random.below(tasks - 1)) % tasks};
}

} // namespace

Individual randomIndividual(int tasks, int pairs, bool withKeys, Random& random) {
    Individual individual{std::vector<Pair>(pairs), std::vector<float>(withKeys ? tasks : 0),
                          random.below(2) == 1};
    std::ranges::generate(individual.pairs, [&] { return randomPair(tasks, random); });
    std::ranges::generate(individual.keys, [&] { return static_cast<float>(random.unit()); });
    return individual;
}

Individual childOf(const Individual& mother, const Individual& father, int tasks, double mutation,
                   Random& random) {
    const auto either = [&]() -> const Individual& { return random.below(2) == 0 ? mother : father; };
    const auto mutates = [&] { return random.unit() < mutation; };
    Individual child = mother;
    for (std::size_t i = 0; i < child.pairs.size(); ++i)
        child.pairs[i] = mutates() ? randomPair(tasks, random) : either().pairs[i];
    for (std::size_t i = 0; i < child.keys.size(); ++i)
        child.keys[i] = mutates() ? static_cast<float>(random.unit()) : either().keys[i];
    child.reversed = either().reversed;
    child.reversed = child.reversed != mutates();
    return child;
}

} // namespace taktline::published
