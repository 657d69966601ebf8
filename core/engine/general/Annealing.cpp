#include "core/engine/general/Annealing.h"

#include <algorithm>

namespace taktline::engine {
namespace {

constexpr int rounds = 200;

double real(Amount amount) {
    return static_cast<double>(amount);
}

/// Shifts a block, and often one or two others the opposite way.
bool propose(DraftDesign& draft, const GeneralInstance& instance, const Constraints& constraints,
             Random& random) {
    const Graph& graph = instance.graph;
    const Block block = random.below(graph.size());
    const int origin = draft.stationOf(block);
    StationWindow reach = constraints.windows[block];
    const int overreach = random.below(2);
    for (const Block before : graph.forward.before[block])
        reach.first = std::max(reach.first, draft.stationOf(before) - overreach);
    for (const Block next : graph.forward.after[block])
        reach.last = std::min(reach.last, draft.stationOf(next) + overreach);
    const int target = reach.first + random.below(reach.last - reach.first + 1);
    // Under parallel work a block that stays can still find a better place in its station's list.
    if (target == origin)
        return instance.parallel && random.below(3) == 0 && draft.shift(block, origin);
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
bool attempt(DraftDesign& draft, const GeneralInstance& instance, const Constraints& constraints,
             double temperature, const Energy& energy, Random& random, Budget& budget) {
    const double before = energy(draft.totals());
    bool accepted = propose(draft, instance, constraints, random);
    budget.spend(accepted ? 20 : 6);
    if (accepted) {
        const double most = before - temperature * std::log(random.unit() + 1e-300);
        accepted = energy(draft.totals()) <= most;
        if (accepted && instance.parallel) {
            budget.spend(8 * instance.line.taskCount() / constraints.stations);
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
    Scale(const GeneralInstance& instance, const Constraints& constraints) : m_constraints(constraints) {
        double prices = 0;
        for (const EquipmentUnit& unit : instance.line.units())
            prices += real(unit.cost.ticks());
        m_perCost = prices == 0 ? 0 : instance.unitCount() / prices;
        m_perTime = instance.graph.size() / std::max(1.0, real(instance.graph.time.total));
        m_perTick = m_perTime * real(instance.graph.time.scale) / real(instance.graph.time.step);
        m_perArea = instance.graph.size() / std::max(1.0, real(instance.graph.area.total));
    }

    double goal(const DraftDesign::Totals& totals) const {
        if (m_constraints.lowered == &AdditiveCosts::cost)
            return m_perCost * totals.easedCost;
        return m_constraints.lowered == nullptr ? 0 : real(totals.costs.*m_constraints.lowered);
    }

    /// The sum to bring down is free to rise meanwhile.
    double breach(const DraftDesign::Totals& totals) const {
        const auto over = [&](Score AdditiveCosts::*sum) {
            return sum == m_constraints.lowered
                       ? 0
                       : real(std::max<Score>(0, totals.costs.*sum - m_constraints.most.*sum));
        };
        return m_perTime * real(totals.excessWork + totals.overrun) + m_perArea * real(totals.excessArea) +
               m_perTick * real(totals.excessOnSides) + totals.apartBreaches +
               m_perCost * over(&AdditiveCosts::cost) + over(&AdditiveCosts::moves) +
               2 * over(&AdditiveCosts::staffed);
    }

private:
    const Constraints& m_constraints;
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
Plan annealWithin(const GeneralInstance& instance, const Constraints& constraints, const Plan& start,
                  Cooling cooling, const Goal& goal, Random& random, Budget& budget) {
    DraftDesign draft(instance, constraints, start);
    Plan best = start;
    double lowest = goal(draft.totals());
    const auto energy = [&](const DraftDesign::Totals& totals) {
        return totals.stationsFit() && totals.costs.within(constraints.most)
                   ? goal(totals)
                   : std::numeric_limits<double>::infinity();
    };
    for (std::uint64_t trial = 0; trial < cooling.trials && !budget.isOver(); ++trial) {
        const double temperature =
            cooling.hottest *
            std::pow(1 - static_cast<double>(trial) / static_cast<double>(cooling.trials), 4);
        if (attempt(draft, instance, constraints, temperature, energy, random, budget) &&
            goal(draft.totals()) < lowest) {
            lowest = goal(draft.totals());
            best = draft.plan();
            budget.spend(instance.graph.size() / 8);
        }
    }
    return best;
}

} // namespace

Plan spreadPlan(const GeneralInstance& instance, const Constraints& constraints, Random& random) {
    const Graph& graph = instance.graph;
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

    Plan plan{Assignment(graph.size()), std::vector<Amount>(instance.line.taskCount())};
    double done = 0;
    for (const auto& [place, block] : order) {
        const double middle = done + real(graph.time.of[block]) / 2;
        done += real(graph.time.of[block]);
        const int station = 1 + static_cast<int>(middle / real(graph.time.total + 1) * constraints.stations);
        plan.stations[block] =
            std::clamp(station, constraints.windows[block].first, constraints.windows[block].last);
    }
    return plan;
}

void anneal(const GeneralInstance& instance, const Constraints& constraints, const Plan& start,
            std::uint64_t trials, LocalArchive& found, Random& random, Budget& budget) {
    const Scale scale(instance, constraints);
    DraftDesign draft(instance, constraints, start);
    bool isSound = false;
    const auto look = [&] {
        const DraftDesign::Totals& totals = draft.totals();
        isSound = scale.breach(totals) == 0;
        // On a long line, measuring every design would cost more than the search.
        if (isSound || (constraints.stations <= 32 && totals.overrun == 0 && totals.apartBreaches == 0 &&
                        totals.excessOnSides == 0)) {
            found.consider(draft);
            budget.spend(4 + constraints.stations / 2);
        }
    };
    look();
    const double hottest = random.scaleBetween(0.08, 0.3);
    double strictness = 2;
    const auto energy = [&](const DraftDesign::Totals& totals) {
        return scale.goal(totals) + strictness * scale.breach(totals);
    };
    for (int round = 0; round < rounds && !budget.isOver(); ++round) {
        const double temperature = hottest * std::pow(0.25, round / real(rounds));
        std::uint64_t sound = 0;
        for (std::uint64_t trial = 0; trial <= trials / rounds && !budget.isOver(); ++trial) {
            if (isSound && constraints.lowered == nullptr)
                return;
            if (attempt(draft, instance, constraints, temperature, energy, random, budget))
                look();
            sound += static_cast<std::uint64_t>(isSound);
        }
        // The best designs lie at the edge of the constraints, so the search is kept crossing it.
        strictness = std::clamp(strictness * (sound * 10 > trials / rounds ? 0.9 : 1.08), 0.2, 200.0);
    }
}

Plan annealEvenly(const GeneralInstance& instance, const Constraints& constraints, const Plan& start,
                  std::uint64_t trials, Random& random, Budget& budget) {
    const double hottest = std::pow(real(instance.graph.time.total) / instance.graph.size(), 2);
    return annealWithin(
        instance, constraints, start, {trials, hottest},
        [](const DraftDesign::Totals& totals) { return totals.squares; }, random, budget);
}

Plan annealHomewards(const GeneralInstance& instance, const Constraints& constraints, const Plan& start,
                     std::uint64_t trials, Random& random, Budget& budget) {
    return annealWithin(
        instance, constraints, start, {trials, 0.5},
        [](const DraftDesign::Totals& totals) { return real(totals.costs.moves); }, random, budget);
}

} // namespace taktline::engine
