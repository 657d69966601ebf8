#include "core/methods/Families.h"
#include "core/methods/common/Guidance.h"
#include "core/methods/immune/Decoder.h"
#include "core/methods/immune/ElitePool.h"
#include "core/methods/immune/Operators.h"

namespace taktline::published {
namespace {

class Search {
public:
    explicit Search(Trial& trial)
        : m_trial(trial), m_graph(trial.graph), m_random(trial.random), m_budget(trial.budget()),
          m_decoder(trial.run.line, m_graph, trial.run.study.work, trial.takt()),
          m_size(trial.count("population")),
          m_guidance(trial, {{Objective::Stations}, {Objective::Imbalance}, {Objective::EquipmentCost}}) {}

    void runImproved() {
        Population<Order> population;
        while (population.size() < m_size && !m_budget.isOver()) {
            Member member = evaluated(randomOrder(m_graph, m_random));
            population.add(std::move(member.order), member.point);
        }
        ElitePool elite;
        int stagnant = 0;
        const int patience = m_trial.count("patience");
        for (int generation = 1; (patience == 0 || stagnant < patience) && m_trial.iterate(m_budget);
             ++generation) {
            addOffspring(population);
            if (patience > 0)
                stagnant = elite.update(population) > 0.9 ? stagnant + 1 : 0;
            const double weight = 1 - (1 - m_trial.setting("lambda")) / generation;
            const std::vector<double> affinity =
                m_guidance.steers() ? affinities(population.points, weight, m_guidance(population.points))
                                    : affinities(population.points, weight);
            m_budget.spend(6 * affinity.size() * affinity.size());
            population = survivors(population, affinity, m_size, m_random);
        }
    }

    /// The paper's yardstick: the same coding and decoder under the usual selection and operators.
    void runPlain() {
        const auto breed = [&](const Population<Order>& parents) {
            const Order& mother = parents.genomes[tournament(parents.size(), 2, m_random)];
            const Order& father = parents.genomes[tournament(parents.size(), 2, m_random)];
            const Stretch stretch = m_trial.chance(m_trial.setting("crossover"))
                                        ? randomStretch(m_graph.size(), m_random)
                                        : Stretch();
            std::array children{crossOrders(mother, father, stretch), crossOrders(father, mother, stretch)};
            for (Order& child : children)
                if (m_trial.chance(m_trial.setting("mutation")))
                    moveRandomTask(m_graph, child, m_random);
            return children;
        };
        evolve<Order>(
            m_trial, m_budget, [&] { return randomOrder(m_graph, m_random); }, breed,
            [&](const Order& order) { return evaluated(order).point; }, neverStalls, m_guidance);
    }

private:
    struct Member {
        Order order;
        Point point;
    };

    Member evaluated(Order order) {
        const Scores scores = m_decoder.decode(order);
        m_budget.spend(m_graph.size() * (20 + m_graph.size() / scores[Objective::Stations]));
        if (m_trial.wants(scores))
            m_trial.run.board.offer(m_decoder.design());
        const auto value = [&](Objective objective) {
            return numberOfScore(objective, scores[objective], m_trial.run.line.exactTimes().total);
        };
        return {std::move(order),
                {value(Objective::Stations), value(Objective::Imbalance), value(Objective::EquipmentCost)}};
    }

    /// The one that dominates, or else either.
    Member better(Member first, Member second) {
        const bool takesFirst = dominates(first.point, second.point) ||
                                (!dominates(second.point, first.point) && m_random.below(2) == 0);
        return takesFirst ? std::move(first) : std::move(second);
    }

    /// The parents have won their tournaments already, so they mate at random.
    void addOffspring(Population<Order>& population) {
        const int parents = population.size();
        while (population.size() < parents + m_size && !m_budget.isOver()) {
            const std::array mates{m_random.below(parents), m_random.below(parents)};
            const bool crosses = m_trial.chance(m_trial.setting("crossover"));
            const Stretch stretch = randomStretch(m_graph.size(), m_random);
            for (const int own : {0, 1}) {
                const Order& first = population.genomes[mates[own]];
                Member child = crosses ? crossed(first, population.genomes[mates[1 - own]], stretch)
                                       : Member{first, population.points[mates[own]]};
                if (m_trial.chance(m_trial.setting("mutation")))
                    child = mutated(std::move(child));
                population.add(std::move(child.order), child.point);
            }
        }
    }

    Member crossed(const Order& first, const Order& second, Stretch stretch) {
        Member reordered = evaluated(crossOrders(first, second, stretch));
        return better(std::move(reordered), evaluated(crossKeepingStretch(m_graph, first, second, stretch)));
    }

    Member mutated(Member member) {
        const int from = m_random.below(m_graph.size());
        std::optional<Member> best;
        for (const int place : farthestPlaces(m_graph, member.order, from, m_trial.count("neighbours"))) {
            Order order = member.order;
            moveTask(order, from, place);
            Member moved = evaluated(std::move(order));
            best = best ? better(std::move(*best), std::move(moved)) : std::move(moved);
        }
        return best ? std::move(*best) : std::move(member);
    }

    Trial& m_trial;
    const Graph& m_graph;
    Random& m_random;
    Budget m_budget;
    Decoder m_decoder;
    int m_size;
    Guidance m_guidance;
};

void search(Trial& trial) {
    Search run(trial);
    if (trial.count("plain") == 1)
        run.runPlain();
    else
        run.runImproved();
}

std::optional<std::string> refusal(const CheckedLine& line, const Study& study) {
    return refusalOutside({{Objective::Stations, Objective::Imbalance, Objective::EquipmentCost},
                           Objective::CycleTime,
                           false,
                           true},
                          line, study);
}

} // namespace

std::vector<Method> immuneMethods() {
    Parameter iterations = iterationsParameter;
    iterations.usual = 100;
    return {{"immune-nsga2",
             "NSGA-II with selection by affinity, for teams that work in parallel",
             refusal,
             runOnEachThread<search>,
             {{"population", "Individuals in a generation", 150, 2, 2000, true},
              {"crossover", "Chance of crossover", 0.9},
              {"mutation", "Chance of mutation", 0.3},
              {"lambda", "The first weight of dominance against spread; it rises to 1", 0.6},
              {"neighbours", "Places that a mutation tries", 5, 1, 100, true},
              {"patience", "Ends after this many generations with the same elite; 0 never does", 10, 0, 1e6,
               true},
              {"plain", "1 runs plain NSGA-II on the same decoder", 0, 0, 1, true},
              iterations}}};
}

} // namespace taktline::published
