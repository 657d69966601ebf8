#include "core/methods/Families.h"
#include "core/methods/common/Guidance.h"
#include "core/methods/pareto/Neighbours.h"

namespace taktline::published {
namespace {

struct Genome {
    Order order;
    int stations = 1;
};

class Search {
public:
    Search(Trial& trial, bool descends)
        : m_trial(trial), m_graph(trial.graph), m_random(trial.random), m_descends(descends),
          m_mostStations(static_cast<int>(std::min<Score>(
              mostEfficientStations(m_graph), trial.run.board.grid().limits[Objective::Stations]))),
          m_entrants(trial.count("tournament")), m_mutation(trial.setting("mutation")),
          m_best(m_graph, m_mostStations) {}

    void evolve(double share) {
        Budget budget = m_trial.budget(share);
        record(randomOrder(m_graph, m_random), 1, m_graph.time.total);
        const int patience = m_trial.count("restart");
        const auto isStale = [&] { return patience > 0 && m_idleGenerations > patience; };
        const Guidance guidance(m_trial,
                                {{Objective::Stations},
                                 {Objective::CycleTime, Decimal::fromTicks(m_graph.time.step).toDouble() /
                                                            static_cast<double>(m_graph.time.scale)}});
        do {
            m_idleGenerations = 0;
            published::evolve<Genome>(
                m_trial, budget,
                [&] {
                    return Genome{randomOrder(m_graph, m_random), randomStations()};
                },
                [&](const Population<Genome>& parents) { return breed(parents); },
                [&](Genome& genome) { return evaluate(genome, budget); },
                [&] {
                    ++m_idleGenerations;
                    return isStale();
                },
                guidance);
        } while (isStale());
    }

    void explore() {
        Budget budget = m_trial.budget();
        m_best.explore([&](const Order& order, Amount cycle) { offer(order, cycle); }, budget);
    }

private:
    int randomStations() { return m_mostStations == 1 ? 1 : 2 + m_random.below(m_mostStations - 1); }

    std::array<Genome, 2> breed(const Population<Genome>& parents) {
        const Genome& mother = parents.genomes[tournament(parents.size(), m_entrants, m_random)];
        const Genome& father = parents.genomes[tournament(parents.size(), m_entrants, m_random)];
        const Stretch stretch = randomStretch(m_graph.size(), m_random);
        std::array children{Genome{crossOrders(mother.order, father.order, stretch), mother.stations},
                            Genome{crossOrders(father.order, mother.order, stretch), father.stations}};
        for (Genome& child : children) {
            if (m_trial.chance(m_mutation))
                child.stations = randomStations();
            if (m_trial.chance(m_mutation))
                moveRandomTask(m_graph, child.order, m_random);
        }
        return children;
    }

    Point evaluate(Genome& genome, Budget& budget) {
        budget.spend(genome.stations * genome.order.size());
        const Amount cycle = m_descends ? descend(m_graph, genome.order, genome.stations, budget)
                                        : shortestCycles(m_graph, genome.order, genome.stations).back();
        record(genome.order, genome.stations, cycle);
        return {static_cast<double>(genome.stations), static_cast<double>(cycle)};
    }

    void record(const Order& order, int stations, Amount cycle) {
        if (!m_best.add(order, stations, cycle))
            return;
        m_idleGenerations = 0;
        offer(order, cycle);
    }

    void offer(const Order& order, Amount cycle) const {
        const Assignment assignment = filledInOrder(m_graph, order, cycle);
        if (m_trial.wants(m_trial.scoresOf(assignment[order.back()], cycle)))
            m_trial.offer(assignment);
    }

    Trial& m_trial;
    const Graph& m_graph;
    Random& m_random;
    bool m_descends;
    int m_mostStations;
    int m_entrants;
    double m_mutation;
    int m_idleGenerations = 0;
    BestOrders m_best;
};

template <bool Descends, bool Explores>
void search(Trial& trial) {
    Search run(trial, Descends);
    run.evolve(Explores ? 0.9 : 1);
    if (Explores)
        run.explore();
}

std::optional<std::string> refusal(const CheckedLine& line, const Study& study) {
    return refusalOutside({{Objective::Stations, Objective::CycleTime}}, line, study);
}

/// The paper tuned for 20, 50 and 100 tasks.
constexpr double nearest(int tasks, double small, double medium, double large) {
    return tasks < 35 ? small : tasks < 75 ? medium : large;
}

} // namespace

std::vector<Method> paretoMethods() {
    const std::vector<Parameter> parameters{
        {"population", "Individuals in a generation", 359, 2, 10'000, true,
         [](int tasks) { return nearest(tasks, 783, 359, 598); }},
        {"tournament", "Individuals drawn to choose one parent", 14, 1, 100, true,
         [](int tasks) { return nearest(tasks, 5, 14, 8); }},
        {"mutation", "Chance of each of the two mutations", 0.1038, 0, 1, false,
         [](int tasks) { return nearest(tasks, 0.3574, 0.1038, 0.1013); }},
        {"restart", "Generations without a better design before a new population; 0 for never", 20, 0,
         1'000'000, true, [](int tasks) { return nearest(tasks, 10, 50, 100); }},
        iterationsParameter};
    return {{"nsga2", "NSGA-II on task orders, each split optimally", refusal,
             runOnEachThread<search<false, false>>, parameters},
            {"nsga2-ls", "nsga2, with moves and swaps on every child", refusal,
             runOnEachThread<search<true, false>>, parameters},
            {"nsga2-pls", "nsga2, then Pareto local search", refusal, runOnEachThread<search<false, true>>,
             parameters},
            {"nsga2-plus", "nsga2-ls, then Pareto local search", refusal, runOnEachThread<search<true, true>>,
             parameters}};
}

} // namespace taktline::published
