#include "core/methods/Families.h"
#include "core/methods/common/Guidance.h"
#include "core/methods/space/Construction.h"
#include "core/methods/space/LocalSearch.h"
#include "core/methods/space/Macs.h"
#include "core/methods/space/Separators.h"
#include "core/prefer/Selection.h"

namespace taktline::published {
namespace {

Guidance guidanceOf(const Trial& trial) {
    return {trial, {{Objective::Stations}, {Objective::Area}}};
}

/// Improves the balance if the method has a local search, and submits it.
template <bool Memetic>
Point finish(Balance& balance, Trial& trial, Budget& budget) {
    if (Memetic && trial.chance(trial.setting("local_search")))
        LocalSearch(trial.graph, balance, trial.takt(), trial.random.unit(), budget)
            .run(trial.count("depth"));
    return submit(balance, trial);
}

/// With scenarios, only what their changed dominance keeps.
std::vector<FrontPoint> guidingFront(const engine::Run& run) {
    std::vector<FrontPoint> front;
    for (const VettedDesign& design : run.board.designs())
        front.push_back({design.design(), design.values()});
    std::vector<FrontPoint> guides;
    for (const Scenario& scenario : run.options.scenarios) {
        const std::vector<bool> kept =
            suits(scenario, run.study) ? preferred(scenario, run.study, front) : std::vector<bool>();
        for (std::size_t i = 0; i < kept.size(); ++i)
            if (kept[i])
                guides.push_back(front[i]);
    }
    return guides.empty() ? front : guides;
}

template <bool Memetic>
void searchByAnts(Trial& trial) {
    Budget budget = trial.budget();
    const int ants = trial.count("ants");
    Colony colony(
        trial.graph, trial.takt(),
        {ants, trial.setting("q0"), trial.setting("rho"), trial.setting("heuristic") * trial.setting("beta")},
        trial.random, budget);
    while (trial.iterate(budget)) {
        for (int ant = 0; ant < ants && !budget.isOver(); ++ant) {
            Balance balance = colony.walk(ant);
            finish<Memetic>(balance, trial, budget);
        }
        colony.learn(guidingFront(trial.run));
    }
}

template <bool Memetic>
void searchGreedily(Trial& trial) {
    Budget budget = trial.budget();
    const double slack = trial.setting("gamma");
    const auto choose = [&](std::span<const Block> candidates, int /*station*/) {
        return chooseAmongBest(trial.graph, candidates, slack, trial.random);
    };
    for (std::size_t turn = 0; trial.iterate(budget); ++turn) {
        Balance balance =
            construct(trial.graph, trial.takt(), fillingThresholds[turn % fillingThresholds.size()], choose,
                      trial.random, budget);
        finish<Memetic>(balance, trial, budget);
    }
}

void searchBlindly(Trial& trial) {
    Budget budget = trial.budget();
    while (trial.iterate(budget) && budget.spend(30 * trial.graph.size()))
        submit(randomBalance(trial.graph, trial.takt(), trial.random), trial);
}

/// Two similar parents, crossed by chance.
template <typename Genome, typename Cross, typename Mutate>
std::array<Genome, 2> breed(const Population<Genome>& parents, Trial& trial, Cross cross, Mutate mutate) {
    const std::pair<int, int> mates = similarMates(parents.points, trial.count("mating"), trial.random);
    const Genome& mother = parents.genomes[mates.first];
    const Genome& father = parents.genomes[mates.second];
    std::array<Genome, 2> children =
        trial.chance(trial.setting("crossover")) ? cross(mother, father) : std::array{mother, father};
    for (Genome& child : children)
        mutate(child);
    return children;
}

void evolveOrders(Trial& trial) {
    const Graph& graph = trial.graph;
    Budget budget = trial.budget();
    const auto cross = [&](const Order& mother, const Order& father) {
        const Stretch stretch = randomStretch(graph.size(), trial.random);
        return std::array{crossOrders(mother, father, stretch), crossOrders(father, mother, stretch)};
    };
    const auto mutate = [&](Order& order) {
        if (trial.chance(trial.setting("mutation")))
            scramble(graph, order, {trial.random.below(graph.size()), graph.size()}, trial.random);
    };
    evolve<Order>(
        trial, budget, [&] { return randomOrder(graph, trial.random); },
        [&](const Population<Order>& parents) { return breed(parents, trial, cross, mutate); },
        [&](const Order& order) { return submit(fullStations(graph, order, trial.takt()), trial); },
        neverStalls, guidanceOf(trial));
}

template <bool Memetic>
void evolveBalances(Trial& trial) {
    const Graph& graph = trial.graph;
    Random& random = trial.random;
    const Amount takt = trial.takt();
    Budget budget = trial.budget();
    const auto cross = [&](const Balance& mother, const Balance& father) {
        const Stretch stretch =
            randomStretch(graph.size() - 1 + std::min(mother.size(), father.size()), random);
        budget.spend(40 * graph.size());
        return std::array{crossBalances(graph, mother, father, stretch, takt, random),
                          crossBalances(graph, father, mother, stretch, takt, random)};
    };
    const auto mutate = [&](Balance& balance) {
        if (!trial.chance(trial.setting("mutation")))
            return;
        if (const int kind = random.below(3); kind == 0)
            divideAtRandom(balance, random);
        else
            balance = scrambled(graph, balance, randomStretch(graph.size(), random), takt,
                                kind == 1 ? 0 : trial.setting("alpha"), random);
    };
    evolve<Balance>(
        trial, budget, [&] { return randomBalance(graph, takt, random); },
        [&](const Population<Balance>& parents) { return breed(parents, trial, cross, mutate); },
        [&](Balance& balance) { return finish<Memetic>(balance, trial, budget); }, neverStalls,
        guidanceOf(trial));
}

std::optional<std::string> refusal(const CheckedLine& line, const Study& study) {
    return refusalOutside({{Objective::Stations, Objective::Area}, Objective::CycleTime}, line, study);
}

std::vector<Parameter> withLocalSearch(std::vector<Parameter> parameters, double depth) {
    parameters.insert(
        parameters.end() - 1,
        {{"local_search", "Chance that a design is improved; the paper also tries 0.0625", 1},
         {"depth", "Steps of the local search: 20, 50 or 100 in the paper", depth, 1, 10'000, true}});
    return parameters;
}

} // namespace

std::vector<Method> spaceMethods() {
    const std::vector<Parameter> ants{
        {"ants", "Ants in an iteration", 10, 1, 1000, true},
        {"q0", "Chance of taking the best task and not drawing one", 0.2},
        {"rho", "Evaporation of the trail", 0.2},
        {"heuristic", "1 lets a task's time, area and followers count too", 0, 0, 1, true},
        {"beta", "The weight of those against the trail", 2, 0, 10},
        iterationsParameter};
    const std::vector<Parameter> greedy{
        {"gamma", "How far below the best a task may be drawn, from 0 to 1", 0.3}, iterationsParameter};
    const std::vector<Parameter> basic{
        {"population", "Individuals in a generation", 100, 2, 5000, true},
        {"crossover", "Chance of crossover", 0.8},
        {"mutation", "Chance of mutation", 0.1},
        {"mating", "Candidates for each parent in similarity mating", 10, 1, 100, true},
        iterationsParameter};
    std::vector<Parameter> advanced = basic;
    advanced.insert(advanced.end() - 1, {"alpha", "Filling threshold of the second scramble mutation", 0.8});
    return {
        {"macs", "Ant colony with filling thresholds", refusal, runOnEachThread<searchByAnts<false>>, ants},
        {"morga", "Randomised greedy construction", refusal, runOnEachThread<searchGreedily<false>>, greedy},
        {"random",
         "Random orders, cut at random: a baseline",
         refusal,
         runOnEachThread<searchBlindly>,
         {iterationsParameter}},
        {"tsalbp-nsga2-basic", "NSGA-II on task orders with full stations: a baseline", refusal,
         runOnEachThread<evolveOrders>, basic},
        {"tsalbp-nsga2", "NSGA-II on tasks and separators, with similarity mating", refusal,
         runOnEachThread<evolveBalances<false>>, advanced},
        {"memetic-nsga2", "tsalbp-nsga2 with local search", refusal, runOnEachThread<evolveBalances<true>>,
         withLocalSearch(advanced, 20)},
        {"memetic-macs", "macs with local search", refusal, runOnEachThread<searchByAnts<true>>,
         withLocalSearch(ants, 50)},
        {"grasp", "morga with local search", refusal, runOnEachThread<searchGreedily<true>>,
         withLocalSearch(greedy, 100)}};
}

} // namespace taktline::published
