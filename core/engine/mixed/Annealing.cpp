#include "core/engine/mixed/Annealing.h"

#include <algorithm>

namespace taktline::engine {
namespace {

constexpr int rounds = 200;

double real(Amount amount) {
    return static_cast<double>(amount);
}

/// Shifts a block, and often one or two others the opposite way.
bool propose(Draft& draft, const Plant& plant, const Terms& terms, Random& random) {
    const Graph& graph = plant.graph;
    const Block block = random.below(graph.size());
    const int origin = draft.stationOf(block);
    StationWindow reach = terms.windows[block];
    const int overreach = random.below(2);
    for (const Block before : graph.forward.before[block])
        reach.first = std::max(reach.first, draft.stationOf(before) - overreach);
    for (const Block next : graph.forward.after[block])
        reach.last = std::min(reach.last, draft.stationOf(next) + overreach);
    const int target = reach.first + random.below(reach.last - reach.first + 1);
    // Under parallel work a block that stays can still find a better place in its station's list.
    if (target == origin)
        return plant.parallel && random.below(3) == 0 && draft.shift(block, origin);
    if (!draft.shift(block, target))
        return false;
    for (int returns = (random.below(6) + 1) / 3 + static_cast<int>(random.below(3) == 0); returns > 0;
         --returns) {
        const std::vector<Block>& blocks = draft.blocksAt(target);
        if (blocks.empty())
            break;
        const Block partner = blocks[random.below(static_cast<int>(blocks.size()))];
        if (partner != block && !draft.shift(partner, origin))
            return false;
    }
    return true;
}

/// Tries one change, and keeps it if the energy rises by no more than chance allows. Timing a station is
/// dear and can only add energy, so a change is first judged without.
template <typename Energy>
bool attempt(Draft& draft, const Plant& plant, const Terms& terms, double temperature, const Energy& energy,
             Random& random, Budget& budget) {
    const double before = energy(draft.totals());
    bool accepted = propose(draft, plant, terms, random);
    budget.spend(accepted ? 20 : 6);
    if (accepted) {
        const double most = before - temperature * std::log(random.unit() + 1e-300);
        accepted = energy(draft.totals()) <= most;
        if (accepted && plant.parallel) {
            budget.spend(8 * plant.line.taskCount() / terms.stations);
            accepted = draft.retime(random) && energy(draft.totals()) <= most;
        }
    }
    if (accepted)
        draft.keep();
    else
        draft.undo();
    return accepted;
}

/// Puts all in one scale, in which a unit of equipment, a move or a task's worth of excess is about 1.
class Scale {
public:
    Scale(const Plant& plant, const Terms& terms) : m_terms(terms) {
        double prices = 0;
        for (const EquipmentUnit& unit : plant.line.units())
            prices += real(unit.cost.ticks());
        m_perCost = prices == 0 ? 0 : plant.unitCount() / prices;
        m_perTime = plant.graph.size() / std::max(1.0, real(plant.graph.time.total));
        m_perTick = m_perTime * real(plant.graph.time.scale) / real(plant.graph.time.step);
        m_perArea = plant.graph.size() / std::max(1.0, real(plant.graph.area.total));
    }

    double goal(const Draft::Totals& totals) const {
        if (m_terms.lowered == &Outlay::cost)
            return m_perCost * totals.easedCost;
        return m_terms.lowered == nullptr ? 0 : real(totals.outlay.*m_terms.lowered);
    }

    /// The sum to bring down is free to rise meanwhile.
    double breach(const Draft::Totals& totals) const {
        const auto over = [&](Score Outlay::*sum) {
            return sum == m_terms.lowered ? 0
                                          : real(std::max<Score>(0, totals.outlay.*sum - m_terms.most.*sum));
        };
        return m_perTime * real(totals.excessWork + totals.overrun) + m_perArea * real(totals.excessArea) +
               m_perTick * real(totals.excessOnProducts) + totals.apartBreaches +
               m_perCost * over(&Outlay::cost) + over(&Outlay::moves) + 2 * over(&Outlay::staffed);
    }

private:
    const Terms& m_terms;
    double m_perCost;
    double m_perTime;
    double m_perTick;
    double m_perArea;
};

struct Cooling {
    std::uint64_t trials = 0;
    double hottest = 0;
};

template <typename Goal>
Plan annealWithin(const Plant& plant, const Terms& terms, const Plan& start, Cooling cooling,
                  const Goal& goal, Random& random, Budget& budget) {
    Draft draft(plant, terms, start);
    Plan best = start;
    double lowest = goal(draft.totals());
    const auto energy = [&](const Draft::Totals& totals) {
        return totals.stationsFit() && totals.outlay.within(terms.most)
                   ? goal(totals)
                   : std::numeric_limits<double>::infinity();
    };
    for (std::uint64_t trial = 0; trial < cooling.trials && !budget.isOver(); ++trial) {
        const double temperature =
            cooling.hottest *
            std::pow(1 - static_cast<double>(trial) / static_cast<double>(cooling.trials), 4);
        if (attempt(draft, plant, terms, temperature, energy, random, budget) &&
            goal(draft.totals()) < lowest) {
            lowest = goal(draft.totals());
            best = draft.plan();
            budget.spend(plant.graph.size() / 8);
        }
    }
    return best;
}

} // namespace

Plan spreadPlan(const Plant& plant, const Terms& terms, Random& random) {
    const Graph& graph = plant.graph;
    // Each block lies at a random share of the way between the work before it and the work behind it.
    std::vector<std::pair<double, Block>> order;
    for (Block block = 0; block < graph.size(); ++block) {
        double place = std::lerp(real(graph.backward.workBehind[block]),
                                 real(graph.time.total - graph.forward.workBehind[block]), random.unit());
        for (const Block before : graph.forward.before[block])
            place = std::max(place, order[before].first);
        order.emplace_back(place, block);
    }
    std::ranges::sort(order);

    Plan plan{Assignment(graph.size()), std::vector<Amount>(plant.line.taskCount())};
    double done = 0;
    for (const auto& [place, block] : order) {
        const double middle = done + real(graph.time.of[block]) / 2;
        done += real(graph.time.of[block]);
        const int station = 1 + static_cast<int>(middle / real(graph.time.total + 1) * terms.stations);
        plan.stations[block] = std::clamp(station, terms.windows[block].first, terms.windows[block].last);
    }
    return plan;
}

void anneal(const Plant& plant, const Terms& terms, const Plan& start, std::uint64_t trials, Catch& found,
            Random& random, Budget& budget) {
    const Scale scale(plant, terms);
    Draft draft(plant, terms, start);
    bool isSound = false;
    const auto look = [&] {
        const Draft::Totals& totals = draft.totals();
        isSound = scale.breach(totals) == 0;
        // On a long line, measuring every design would cost more than the search.
        if (isSound || (terms.stations <= 32 && totals.overrun == 0 && totals.apartBreaches == 0 &&
                        totals.excessOnProducts == 0)) {
            found.consider(draft);
            budget.spend(4 + terms.stations / 2);
        }
    };
    look();
    const double hottest = random.scaleBetween(0.08, 0.3);
    double strictness = 2;
    const auto energy = [&](const Draft::Totals& totals) {
        return scale.goal(totals) + strictness * scale.breach(totals);
    };
    for (int round = 0; round < rounds && !budget.isOver(); ++round) {
        const double temperature = hottest * std::pow(0.25, round / real(rounds));
        std::uint64_t sound = 0;
        for (std::uint64_t trial = 0; trial <= trials / rounds && !budget.isOver(); ++trial) {
            if (isSound && terms.lowered == nullptr)
                return;
            if (attempt(draft, plant, terms, temperature, energy, random, budget))
                look();
            sound += static_cast<std::uint64_t>(isSound);
        }
        // The best designs lie at the edge of the terms, so the search is kept crossing it.
        strictness = std::clamp(strictness * (sound * 10 > trials / rounds ? 0.9 : 1.08), 0.2, 200.0);
    }
}

Plan annealEvenly(const Plant& plant, const Terms& terms, const Plan& start, std::uint64_t trials,
                  Random& random, Budget& budget) {
    const double hottest = std::pow(real(plant.graph.time.total) / plant.graph.size(), 2);
    return annealWithin(
        plant, terms, start, {trials, hottest}, [](const Draft::Totals& totals) { return totals.squares; },
        random, budget);
}

Plan annealHomewards(const Plant& plant, const Terms& terms, const Plan& start, std::uint64_t trials,
                     Random& random, Budget& budget) {
    return annealWithin(
        plant, terms, start, {trials, 0.5},
        [](const Draft::Totals& totals) { return real(totals.outlay.moves); }, random, budget);
}

} // namespace taktline::engine
