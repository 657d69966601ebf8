#include "core/engine/rebalance/Neighbourhood.h"

#include "core/engine/general/Annealing.h"

#include <algorithm>

namespace taktline::engine {
namespace {

class NeighbourhoodSearch {
public:
    NeighbourhoodSearch(const GeneralInstance& instance, const Constraints& constraints, Assignment start,
                        Random& random, Budget& budget)
        : m_instance(instance), m_graph(instance.graph), m_constraints(constraints), m_random(random),
          m_budget(budget), m_best(std::move(start)) {}

    Assignment run(int patience) && {
        for (int failures = 0; failures < patience && !m_budget.isOver(); ++failures) {
            const std::vector<Block> away = blocksAway();
            if (away.empty())
                break;
            const Score before = m_instance.movesOf(m_best);
            solve(freeing(stationsAround(drawn(away))));
            if (m_instance.movesOf(m_best) < before)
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
            if (m_instance.movesAt(block, m_best[block]) >
                m_instance.leastMoves(block, m_constraints.windows[block]))
                away.push_back(block);
        return away;
    }

    /// Follows the moves into and out of the stations chosen so far, and now and then steps next door.
    std::vector<bool> stationsAround(Block seed) {
        std::vector<std::vector<int>> traded(m_constraints.stations + 1);
        for (Block block = 0; block < m_graph.size(); ++block) {
            for (const int home : m_instance.homes[block]) {
                if (home != m_best[block]) {
                    traded[home].push_back(m_best[block]);
                    traded[m_best[block]].push_back(home);
                }
            }
        }
        std::vector<int> chosen{m_best[seed], drawn(m_instance.homes[seed])};
        for (int tries = 0; std::ssize(chosen) < m_size && tries < 4 * m_size; ++tries) {
            const int from = drawn(chosen);
            const int next = !traded[from].empty() && m_random.below(3) > 0
                                 ? drawn(traded[from])
                                 : std::clamp(from + m_random.below(5) - 2, 1, m_constraints.stations);
            if (std::ranges::count(chosen, next) == 0)
                chosen.push_back(next);
        }
        std::vector<bool> isChosen(m_constraints.stations + 1);
        for (const int station : chosen)
            isChosen[station] = true;
        return isChosen;
    }

    /// The blocks of these stations may go wherever the others leave them room.
    Constraints freeing(const std::vector<bool>& stations) const {
        Constraints part = m_constraints;
        std::vector<StationWindow>& windows = part.windows;
        for (Block block = 0; block < m_graph.size(); ++block)
            if (!stations[m_best[block]])
                windows[block] = {m_best[block], m_best[block]};
        if (m_graph.isU)
            return part;
        for (Block block = 0; block < m_graph.size(); ++block)
            for (const Block before : m_graph.forward.before[block])
                windows[block].first = std::max(windows[block].first, windows[before].first);
        for (Block block = m_graph.size() - 1; block >= 0; --block)
            for (const Block next : m_graph.forward.after[block])
                windows[block].last = std::min(windows[block].last, windows[next].last);
        return part;
    }

    /// Takes an equal design too, since it opens other neighbourhoods.
    void solve(const Constraints& part) {
        constexpr std::uint64_t mostSteps = 400'000;
        m_budget.spend(80 * StationModel::sizeFor(part) + 40 * m_best.size());
        const Score moves = m_instance.movesOf(m_best);
        auto [verdict, found] = MoveSearch(m_instance, part).advance(moves, mostSteps, m_budget);
        if (found && m_instance.movesOf(*found) <= moves)
            m_best = std::move(*found);
        m_size =
            std::clamp(m_size + (verdict == Verdict::Unknown ? -1 : 0.34), 2.0, m_constraints.stations + 2.0);
    }

    const GeneralInstance& m_instance;
    const Graph& m_graph;
    const Constraints& m_constraints;
    Random& m_random;
    Budget& m_budget;
    Assignment m_best;
    /// In stations. It settles where most neighbourhoods are solved in time.
    double m_size = 3;
};

} // namespace

Plan todaysPlan(const GeneralInstance& instance, const Constraints& constraints) {
    const Graph& graph = instance.graph;
    Plan plan{Assignment(graph.size()), std::vector<Amount>(instance.line.taskCount())};
    for (Block block = 0; block < graph.size(); ++block) {
        int station = std::max(constraints.windows[block].first,
                               instance.homes[block].empty() ? 1 : instance.homes[block][0]);
        for (const Block before : graph.forward.before[block])
            station = std::max(station, plan.stations[before]);
        plan.stations[block] = std::min(station, constraints.windows[block].last);
    }
    return plan;
}

Plan withFewestMoves(const GeneralInstance& instance, const Constraints& constraints, Plan plan,
                     MoveSearchShelf* searches, Random& random, Budget& budget) {
    const std::uint64_t blocks = instance.graph.size();
    if (instance.movesOf(plan.stations) == 0)
        return plan;
    if (searches == nullptr)
        return annealHomewards(instance, constraints, plan, 1000 * blocks, random, budget);
    // A first round is worth having even if the run ends during the exact search.
    plan.stations = withFewerMoves(instance, constraints, std::move(plan.stations), 4, random, budget);
    if (const std::unique_ptr<MoveSearch> search = searches->take(constraints, budget)) {
        const Score moves = instance.movesOf(plan.stations);
        auto [verdict, found] = search->advance(moves - 1, 2'000'000 + 50'000 * blocks, budget);
        if (found && instance.movesOf(*found) < moves)
            plan.stations = std::move(*found);
        if (verdict != Verdict::Unknown)
            return plan;
    }
    plan.stations = withFewerMoves(instance, constraints, std::move(plan.stations), 100, random, budget);
    return plan;
}

Assignment withFewerMoves(const GeneralInstance& instance, const Constraints& constraints, Assignment start,
                          int patience, Random& random, Budget& budget) {
    return NeighbourhoodSearch(instance, constraints, std::move(start), random, budget).run(patience);
}

} // namespace taktline::engine
