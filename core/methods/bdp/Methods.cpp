#include "core/engine/simple/Capacity.h"
#include "core/methods/Families.h"
#include "core/methods/bdp/Bdp.h"
#include "core/methods/bdp/Individuals.h"

namespace taktline::published {
namespace {

using engine::Direction;

enum class Variant { Plain, Incompatibilities, Keys, Sampling };

/// The threads of a run: they share the best cycle and the population.
class Search {
public:
    Search(engine::Run& run, Variant variant)
        : m_run(run), m_graph(run.graph), m_variant(variant),
          m_stations(static_cast<int>(
              std::min<Score>(run.board.grid().limits[Objective::Stations], m_graph.size()))),
          m_best(std::min(m_graph.time.total + 1,
                          m_graph.time.within(run.board.grid().limits[Objective::CycleTime])) +
                 1) {}

    /// The plain method has one thread for each direction.
    int threads() const {
        return m_variant == Variant::Plain ? std::min(2, m_run.threadCount()) : m_run.threadCount();
    }

    void work(Trial& trial) {
        Budget budget = trial.budget();
        const BdpLimits limits{static_cast<std::size_t>(trial.count("window")),
                               static_cast<std::size_t>(trial.count("transitions"))};
        // Narrow passes come first, so that a run cut short has a good design.
        for (const std::size_t narrowing : {256, 16, 1})
            bisect(trial,
                   {std::max<std::size_t>(1, limits.window / narrowing),
                    std::max<std::size_t>(1, limits.transitions / narrowing)},
                   budget);
        while (m_variant != Variant::Plain && trial.iterate(budget)) {
            Individual individual = nextIndividual(trial);
            evaluate(individual, limits, trial, budget);
            admit(std::move(individual), trial);
        }
    }

private:
    void bisect(Trial& trial, BdpLimits limits, Budget& budget) {
        Amount low = std::max({Amount{1}, m_graph.time.largest, divideUp(m_graph.time.total, m_stations)});
        // Without rules, twice the bound always suffices.
        for (Amount probe = std::min(2 * low, m_best - 1); low < m_best && !budget.isOver();
             probe = (low + m_best - 1) / 2) {
            bool found = false;
            for (const Direction direction : {Direction::Forward, Direction::Backward})
                if (!found && (threads() == 1 || trial.thread % 2 == static_cast<int>(direction)))
                    found =
                        attempt(trial, {.reversed = direction == Direction::Backward}, probe, limits, budget)
                            .assignment.has_value();
            low = found ? low : probe + 1;
        }
    }

    BdpOutcome attempt(Trial& trial, const Individual& individual, Amount cycle, BdpLimits limits,
                       Budget& budget) {
        const Instance instance(m_graph, individual.reversed ? Direction::Backward : Direction::Forward,
                                m_stations, cycle, individual.pairs, budget);
        if (instance.impossible && individual.pairs.empty()) {
            engine::Box box = m_run.board.grid().limits;
            box[Objective::CycleTime] = m_graph.time.ticksOf(cycle + 1) - 1;
            m_run.board.refute(box);
        }
        BdpOutcome outcome = solveByBdp(instance, limits, individual.keys, budget);
        if (outcome.assignment) {
            const Amount reached = engine::capacityUsed(m_graph, *outcome.assignment).time;
            if (trial.wants(trial.scoresOf(1, reached)))
                trial.offer(*outcome.assignment);
            const std::scoped_lock lock(m_mutex);
            m_best = std::min<Amount>(m_best, reached);
        }
        return outcome;
    }

    void evaluate(Individual& individual, BdpLimits limits, Trial& trial, Budget& budget) {
        for (bool improved = true; improved && m_best > 1;) {
            const BdpOutcome outcome = attempt(trial, individual, m_best - 1, limits, budget);
            improved = outcome.assignment.has_value();
            individual.fitness = outcome.stationsFilled;
        }
    }

    /// The fitter of two, and the other.
    std::pair<Individual*, Individual*> duel(Random& random) {
        Individual* first = &m_population[random.below(static_cast<int>(m_population.size()))];
        Individual* second = &m_population[random.below(static_cast<int>(m_population.size()))];
        return first->fitness >= second->fitness ? std::pair(first, second) : std::pair(second, first);
    }

    bool isBreeding(const Trial& trial) const {
        return m_variant != Variant::Sampling && std::ssize(m_population) >= trial.count("population");
    }

    Individual nextIndividual(Trial& trial) {
        const std::scoped_lock lock(m_mutex);
        const bool withKeys = m_variant == Variant::Keys;
        if (!isBreeding(trial))
            return randomIndividual(m_graph.size(), withKeys ? 0 : trial.count("pairs"), withKeys,
                                    trial.random);
        const Individual& mother = *duel(trial.random).first;
        const Individual& father = *duel(trial.random).first;
        return childOf(mother, father, m_graph.size(), trial.setting("mutation"), trial.random);
    }

    void admit(Individual individual, Trial& trial) {
        const std::scoped_lock lock(m_mutex);
        if (isBreeding(trial))
            *duel(trial.random).second = std::move(individual);
        else if (m_variant != Variant::Sampling)
            m_population.push_back(std::move(individual));
    }

    engine::Run& m_run;
    const Graph& m_graph;
    Variant m_variant;
    int m_stations;
    std::mutex m_mutex;
    /// Until there is a design, one more than the longest cycle worth a try.
    std::atomic<Amount> m_best;
    std::vector<Individual> m_population;
};

template <Variant Chosen>
Result runVariant(const CheckedLine& line, const Study& study, const RunOptions& options,
                  const std::stop_token& stop, const Observer& observer) {
    engine::Run run(line, study, options, stop);
    postSimpleBounds(run);
    Search search(run, Chosen);
    const auto work = [&](int thread, std::uint64_t seed) {
        Trial trial(run, thread, seed);
        search.work(trial);
    };
    return run.execute(search.threads(), work, observer);
}

std::optional<std::string> refusal(const CheckedLine& line, const Study& study) {
    return refusalOutside({{Objective::CycleTime}, Objective::Stations, true}, line, study);
}

Parameter window(double usual) {
    return {"window", "Partial designs kept at each station", usual, 1, 20'000, true};
}

Parameter transitions(double usual) {
    return {"transitions", "Loads kept for each partial design", usual, 1, 10'000, true};
}

} // namespace

std::vector<Method> bdpMethods() {
    const Parameter population{"population", "Individuals in the population", 100, 2, 10'000, true};
    const Parameter pairs{"pairs", "Incompatible pairs in an individual", 20, 0, 1000, true};
    const Parameter mutation{"mutation", "Chance that a gene is drawn anew", 0.03};
    return {{"bdp",
             "Bounded dynamic programming within a binary search",
             refusal,
             runVariant<Variant::Plain>,
             {window(1600), transitions(400)}},
            {"ibt-ga",
             "bdp, diverted by a genetic algorithm over incompatible pairs",
             refusal,
             runVariant<Variant::Incompatibilities>,
             {window(500), transitions(50), population, pairs, mutation, iterationsParameter}},
            {"rk-ga",
             "bdp, diverted by a genetic algorithm over the order of the tasks",
             refusal,
             runVariant<Variant::Keys>,
             {window(500), transitions(50), population, mutation, iterationsParameter}},
            {"ibt-rs",
             "bdp, diverted by incompatible pairs drawn at random",
             refusal,
             runVariant<Variant::Sampling>,
             {window(500), transitions(50), pairs, iterationsParameter}}};
}

} // namespace taktline::published
