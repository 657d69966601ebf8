#include "core/engine/crews/CrewSearcher.h"

#include "core/engine/Obstacles.h"
#include "core/engine/crews/CrewLoads.h"
#include "core/engine/stages/BisectingSearcher.h"
#include "core/engine/stages/StageBeam.h"
#include "core/model/Crew.h"

namespace taktline::engine {
namespace {

static_assert(obstaclesHandle.includes(CrewSearcherFactory::handles));

class CrewSearcher : public BisectingSearcher {
public:
    CrewSearcher(const SearchContext& context, const GeneralInstance& instance, std::uint64_t seed)
        : BisectingSearcher(context, instance, seed) {}

    void evenOut(const VettedDesign& design, Budget& budget) override {
        Box kept = sliceKeeping(design);
        m_reached = design.scores();
        const auto lower = [&](Objective objective, int lastAttempt) {
            if (!m_study.minimizes(objective))
                lowerTieBreak(kept, objective, m_reached[objective], lastAttempt, budget);
        };
        if (m_study.rebalance)
            lower(Objective::Moves, 12);
        lower(operatorsObjective, 8);
        kept[Objective::Stations] = m_reached[Objective::Stations];
        lower(Objective::CycleTime, 3);
    }

private:
    Score ceiling(Objective objective) const override {
        if (objective != operatorsObjective)
            return BisectingSearcher::ceiling(objective);
        Score people = 0;
        for (const Task& task : m_context.line.data().tasks)
            people += task.people;
        return people;
    }

    CrewQuestion questionOf(const Box& slice) const {
        Constraints constraints = m_slicer.constraints(slice);
        constraints.copies = {.most = m_study.largestCrew(),
                              .machineCycle = top(slice, Objective::CycleTime),
                              .operators = bindingLimit(slice, operatorsObjective)};
        return {m_instance, m_study, std::move(constraints)};
    }

    bool isPlainlyEmpty(const Box& slice) const override { return isPlainlyImpossible(questionOf(slice)); }

    Verdict searchSlice(const Box& slice, int attempt, Budget& budget) override {
        const CrewQuestion question = questionOf(slice);
        const StagePlan plan =
            planStages(m_instance, question.constraints, m_study, attempt, m_context.memory, m_random);
        CrewLoads loads(question, plan.direction, m_random, budget);
        StageOutcome outcome = searchStages(m_instance, question.constraints, plan, loads, m_random, budget);
        if (outcome.verdict != Verdict::Found)
            return outcome.verdict;
        budget.spend(std::uint64_t{200} * m_graph.size());
        return submit(designOf(std::move(outcome), plan.direction), attempt) ? Verdict::Found
                                                                             : Verdict::Unknown;
    }

    Design designOf(StageOutcome outcome, Direction direction) const {
        if (!m_study.rebalance)
            closeGaps(m_graph, outcome.assignment);
        std::ranges::sort(outcome.timetable, {}, [&](const Slot& slot) {
            return std::pair(direction == Direction::Forward ? slot.start
                                                             : -slot.start - m_graph.time.of[slot.block],
                             slot.block);
        });
        std::map<int, std::pair<std::vector<TaskIndex>, std::vector<Hands>>> stations;
        for (const Slot& slot : outcome.timetable) {
            auto& [tasks, hands] = stations[m_graph.numberOf(outcome.assignment[slot.block])];
            tasks.push_back(m_graph.tasks[slot.block].front());
            hands.push_back(slot.hands);
        }
        Design design;
        for (auto& [number, load] : stations)
            design.stations.push_back(
                crewStation(m_context.line, m_study, number, std::move(load.first), std::move(load.second)));
        return design;
    }
};

} // namespace

std::unique_ptr<Searcher> CrewSearcherFactory::make(std::uint64_t seed) {
    return std::make_unique<CrewSearcher>(m_context, m_instance, seed);
}

} // namespace taktline::engine
