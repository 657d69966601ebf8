#include "core/engine/rebalance/Neighbourhood.h"

#include "core/engine/mixed/Annealing.h"

#include <algorithm>

namespace taktline::engine {
namespace {

class NeighbourhoodSearch {
public:
    NeighbourhoodSearch(const Plant& plant, const Terms& terms, Assignment start, Random& random,
                        Budget& budget)
        : m_plant(plant), m_graph(plant.graph), m_terms(terms), m_random(random), m_budget(budget),
          m_best(std::move(start)) {}

    Assignment run(int patience) && {
        for (int failures = 0; failures < patience && !m_budget.isOver(); ++failures) {
            const std::vector<Block> away = blocksAway();
            if (away.empty())
                break;
            const Score before = m_plant.movesOf(m_best);
            solve(freeing(stationsAround(drawn(away))));
            if (m_plant.movesOf(m_best) < before)
                failures = -1;
        }
        return std::move(m_best);
    }

private:
    int drawn(const std::vector<int>& items) { return items[m_random.below(static_cast<int>(items.size()))]; }

    /// Those that could be nearer home.
    std::vector<Block> blocksAway() const {
        std::vector<Block> away;
        for (Block block = 0; block < m_graph.size(); ++block)
            if (m_plant.movesAt(block, m_best[block]) > m_plant.leastMoves(block, m_terms.windows[block]))
                away.push_back(block);
        return away;
    }

    /// Follows the moves into and out of the stations chosen so far, and now and then steps next door.
    std::vector<bool> stationsAround(Block seed) {
        std::vector<std::vector<int>> traded(m_terms.stations + 1);
        for (Block block = 0; block < m_graph.size(); ++block) {
            for (const int home : m_plant.homes[block]) {
                if (home != m_best[block]) {
                    traded[home].push_back(m_best[block]);
                    traded[m_best[block]].push_back(home);
                }
            }
        }
        std::vector<int> chosen{m_best[seed], drawn(m_plant.homes[seed])};
        for (int tries = 0; std::ssize(chosen) < m_size && tries < 4 * m_size; ++tries) {
            const int from = drawn(chosen);
            const int next = !traded[from].empty() && m_random.below(3) > 0
                                 ? drawn(traded[from])
                                 : std::clamp(from + m_random.below(5) - 2, 1, m_terms.stations);
            if (std::ranges::count(chosen, next) == 0)
                chosen.push_back(next);
        }
        std::vector<bool> isChosen(m_terms.stations + 1);
        for (const int station : chosen)
            isChosen[station] = true;
        return isChosen;
    }

    /// The blocks of these stations may go wherever the others leave them room.
    Terms freeing(const std::vector<bool>& stations) const {
        Terms part = m_terms;
        std::vector<StationWindow>& windows = part.windows;
        for (Block block = 0; block < m_graph.size(); ++block) {
            if (!stations[m_best[block]])
                windows[block] = {m_best[block], m_best[block]};
            for (const Block before : m_graph.forward.before[block])
                windows[block].first = std::max(windows[block].first, windows[before].first);
        }
        for (Block block = m_graph.size() - 1; block >= 0; --block)
            for (const Block next : m_graph.forward.after[block])
                windows[block].last = std::min(windows[block].last, windows[next].last);
        return part;
    }

    /// Takes an equal design too, since it opens other neighbourhoods.
    void solve(const Terms& part) {
        constexpr std::uint64_t mostSteps = 400'000;
        m_budget.spend(80 * StationModel::sizeFor(part) + 40 * m_best.size());
        const Score moves = m_plant.movesOf(m_best);
        auto [verdict, found] = MoveSearch(m_plant, part).advance(moves, mostSteps, m_budget);
        if (found && m_plant.movesOf(*found) <= moves)
            m_best = std::move(*found);
        m_size = std::clamp(m_size + (verdict == Verdict::Unknown ? -1 : 0.34), 2.0, m_terms.stations + 2.0);
    }

    const Plant& m_plant;
    const Graph& m_graph;
    const Terms& m_terms;
    Random& m_random;
    Budget& m_budget;
    Assignment m_best;
    /// In stations. It settles where most neighbourhoods are solved in time.
    double m_size = 3;
};

} // namespace

Plan todaysPlan(const Plant& plant, const Terms& terms) {
    const Graph& graph = plant.graph;
    Plan plan{Assignment(graph.size()), std::vector<Amount>(plant.line.taskCount())};
    for (Block block = 0; block < graph.size(); ++block) {
        int station =
            std::max(terms.windows[block].first, plant.homes[block].empty() ? 1 : plant.homes[block][0]);
        for (const Block before : graph.forward.before[block])
            station = std::max(station, plan.stations[before]);
        plan.stations[block] = std::min(station, terms.windows[block].last);
    }
    return plan;
}

Plan withFewestMoves(const Plant& plant, const Terms& terms, Plan plan, MoveSearchShelf& searches,
                     Random& random, Budget& budget) {
    const std::uint64_t blocks = plant.graph.size();
    if (plant.movesOf(plan.stations) == 0)
        return plan;
    if (plant.parallel)
        return annealHomewards(plant, terms, plan, 1000 * blocks, random, budget);
    // A first round is worth having even if the run ends during the exact search.
    plan.stations = withFewerMoves(plant, terms, std::move(plan.stations), 4, random, budget);
    if (const std::unique_ptr<MoveSearch> search = searches.take(terms, budget)) {
        const Score moves = plant.movesOf(plan.stations);
        auto [verdict, found] = search->advance(moves - 1, 2'000'000 + 50'000 * blocks, budget);
        if (found && plant.movesOf(*found) < moves)
            plan.stations = std::move(*found);
        if (verdict != Verdict::Unknown)
            return plan;
    }
    plan.stations = withFewerMoves(plant, terms, std::move(plan.stations), 100, random, budget);
    return plan;
}

Assignment withFewerMoves(const Plant& plant, const Terms& terms, Assignment start, int patience,
                          Random& random, Budget& budget) {
    return NeighbourhoodSearch(plant, terms, std::move(start), random, budget).run(patience);
}

} // namespace taktline::engine
