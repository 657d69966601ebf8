#include "core/engine/general/LabelBeam.h"

#include "core/engine/general/CostBound.h"
#include "core/engine/general/EquippedLoads.h"
#include "core/engine/general/LabelPool.h"

#include <algorithm>
#include <utility>

namespace taktline::engine {
namespace {

/// A pool grows to this many times the width before it is narrowed.
constexpr std::size_t poolSlack = 4;

std::vector<double> drawUrgency(const Graph& graph, Direction direction, Random& random) {
    std::vector<double> urgency;
    for (const Amount behind : graph.flow(direction).workBehind)
        urgency.push_back(static_cast<double>(behind) * (1 + 0.3 * random.unit()));
    return urgency;
}

Score leftOf(Score limit, Score spent) {
    return limit == unlimited ? unlimited : limit - spent;
}

class LabelBeam {
public:
    LabelBeam(const GeneralInstance& instance, const Constraints& constraints, const LabelBeamPlan& plan,
              Random& random, Budget& budget)
        : m_instance(instance), m_constraints(constraints), m_plan(plan), m_budget(budget),
          m_words(wordsFor(instance.graph.size())), m_most(constraints.most),
          m_costBound(instance, constraints),
          m_loads(instance, constraints, plan.direction, drawUrgency(instance.graph, plan.direction, random)),
          m_next(m_words), m_child(allBits(instance.graph.size())) {
        double meanPrice = 0;
        for (const EquipmentUnit& unit : instance.line.units())
            meanPrice += static_cast<double>(unit.cost.ticks()) / instance.unitCount();
        m_costWeight = 1 / std::max(1.0, meanPrice);
        m_moveWeight = random.scaleBetween(0.2, 2);
        m_workWeight =
            random.scaleBetween(1, 16) /
            static_cast<double>(std::max<Amount>(
                1, std::min(constraints.work, 2 * instance.graph.time.total / constraints.stations)));
    }

    LabelBeamOutcome run() {
        consider({.workLeft = m_instance.graph.time.total});
        while (m_next.size() > 0 && !isSatisfied() && !m_budget.isOver()) {
            m_exact &= m_next.narrow(m_plan.width, m_budget);
            m_next.seal();
            m_stages.push_back(std::exchange(m_next, LabelPool(m_words)));
            expand();
        }
        LabelBeamOutcome outcome{.exhaustive = m_exact && !isSatisfied() && !m_budget.isOver()};
        if (m_best) {
            outcome.plan = trace();
            outcome.costs = m_best->spent;
        }
        return outcome;
    }

private:
    bool isSatisfied() const { return m_best && m_constraints.lowered == nullptr; }

    StationWindow openAfter(std::size_t stages) const {
        const auto filled = static_cast<int>(stages);
        return m_plan.direction == Direction::Forward ? StationWindow{filled + 1, m_constraints.stations}
                                                      : StationWindow{1, m_constraints.stations - filled};
    }

    void expand() {
        const LabelPool& stage = m_stages.back();
        m_worstRank = std::numeric_limits<double>::infinity();
        auto stepsLeft = static_cast<std::int64_t>(m_plan.width) * m_plan.stepsPerState;
        for (std::uint32_t index = 0; index < stage.size() && !isSatisfied() && !m_budget.isOver(); ++index) {
            const Label& parent = stage.label(index);
            if (!parent.promised.within(m_most))
                continue;
            const auto sink = [&](std::span<const Block> load, AdditiveCosts costs, Amount work) {
                std::ranges::copy(stage.remaining(index), m_child.begin());
                for (const Block block : load)
                    clearBit(m_child, block);
                consider({.spent = parent.spent + costs,
                          .workLeft = parent.workLeft - work,
                          .heaviest = std::max(parent.heaviest, work),
                          .parent = index});
            };
            const AdditiveCosts allowed{leftOf(m_most.cost, parent.spent.cost),
                                        leftOf(m_most.moves, parent.spent.moves),
                                        leftOf(m_most.staffed, parent.spent.staffed)};
            // While a proof is in reach, one partial design may use up what the others would not need.
            const std::int64_t share = stepsLeft / static_cast<std::int64_t>(stage.size() - index);
            const std::int64_t granted = std::max(m_exact ? stepsLeft : 2 * share, m_plan.stepsPerState / 2);
            std::int64_t unused = granted;
            const bool complete = m_loads.enumerate(stage.remaining(index), openAfter(m_stages.size() - 1),
                                                    allowed, unused, sink, m_budget);
            stepsLeft -= std::min(granted - unused, m_exact && !complete ? share : stepsLeft);
            m_exact = m_exact && complete;
        }
    }

    /// For the set in `m_child`.
    void consider(Label label) {
        if (!label.spent.within(m_most))
            return;
        if (std::ranges::all_of(m_child, [](Word word) { return word == 0; })) {
            m_best = label;
            m_bestStages = m_stages.size();
            if (m_constraints.lowered != nullptr)
                m_most.*m_constraints.lowered = label.spent.*m_constraints.lowered - 1;
            return;
        }
        m_budget.spend(10);
        if (rankOf(label.spent, label.workLeft) > m_worstRank || m_next.hasAsGood(m_child, label))
            return;
        m_budget.spend(m_costBound.steps());
        const std::optional<AdditiveCosts> least =
            m_costBound.leastCosts(m_child, openAfter(m_stages.size()));
        if (!least || !(label.spent + *least).within(m_most))
            return;
        label.promised = label.spent + *least;
        label.rank = rankOf(label.promised, label.workLeft);
        if (label.rank > m_worstRank)
            return;
        m_next.add(m_child, label);
        if (m_next.size() >= poolSlack * m_plan.width && !m_next.narrow(m_plan.width, m_budget)) {
            m_exact = false;
            if (m_next.size() > 0)
                m_worstRank = m_next.label(m_next.size() - 1).rank;
        }
    }

    double rankOf(AdditiveCosts costs, Amount workLeft) const {
        return m_costWeight * static_cast<double>(costs.cost) +
               m_moveWeight * static_cast<double>(costs.moves) + 4 * static_cast<double>(costs.staffed) +
               m_workWeight * static_cast<double>(workLeft);
    }

    Plan trace() {
        Plan plan{Assignment(m_instance.graph.size()), std::vector<Amount>(m_instance.line.taskCount())};
        Timetable timetable(m_instance);
        std::uint32_t index = m_best->parent;
        for (std::size_t stage = m_bestStages; stage-- > 0; index = m_stages[stage].label(index).parent) {
            const StationWindow open = openAfter(stage);
            std::vector<Block> load;
            forEachBit(m_stages[stage].remaining(index), [&](Block block) {
                if (plan.stations[block] == 0) {
                    plan.stations[block] = m_plan.direction == Direction::Forward ? open.first : open.last;
                    load.push_back(block);
                }
            });
            if (m_instance.parallel)
                timeTightly(load, timetable, plan);
        }
        return plan;
    }

    /// The load is known to fit the cycle within the steps that `EquippedLoads` grants.
    void timeTightly(const std::vector<Block>& load, Timetable& timetable, Plan& plan) {
        Amount cycle = m_constraints.cycle;
        for (int tries = 0;
             tries < 8 && cycle >= 0 &&
             timetable.fit(load, cycle, EquippedLoads::mostTimetableSteps, m_budget) == Verdict::Found;
             ++tries) {
            cycle = -1;
            for (const Block block : load) {
                for (const TaskIndex task : m_instance.graph.tasks[block]) {
                    plan.starts[task] = timetable.startOf(task);
                    cycle = std::max(cycle, plan.starts[task] + m_instance.taskTime[task] - 1);
                }
            }
        }
    }

    const GeneralInstance& m_instance;
    const Constraints& m_constraints;
    const LabelBeamPlan& m_plan;
    Budget& m_budget;
    int m_words;
    /// Falls below each design found.
    AdditiveCosts m_most;
    CostBound m_costBound;
    EquippedLoads m_loads;
    double m_costWeight;
    double m_moveWeight;
    double m_workWeight;

    std::vector<LabelPool> m_stages;
    LabelPool m_next;
    std::vector<Word> m_child;
    double m_worstRank = std::numeric_limits<double>::infinity();
    bool m_exact = true;
    std::optional<Label> m_best;
    std::size_t m_bestStages = 0;
};

} // namespace

std::size_t widestLabelBeam(const GeneralInstance& instance, const Constraints& constraints,
                            std::size_t memory) {
    // Vectors may have room for twice their contents, and the pool being filled also has its index.
    const std::size_t label = 2 * LabelPool::bytesPerLabel(wordsFor(instance.graph.size()));
    return std::max<std::size_t>(1, memory / (label * constraints.stations + (poolSlack + 1) * (label + 64)));
}

LabelBeamOutcome searchWithLabels(const GeneralInstance& instance, const Constraints& constraints,
                                  const LabelBeamPlan& plan, Random& random, Budget& budget) {
    return LabelBeam(instance, constraints, plan, random, budget).run();
}

} // namespace taktline::engine
