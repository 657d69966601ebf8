#include "core/engine/staff/StaffSearcher.h"

#include "core/engine/Obstacles.h"
#include "core/engine/staff/StaffAnnealing.h"
#include "core/engine/staff/StaffLoads.h"
#include "core/engine/staff/StaffModel.h"
#include "core/engine/stages/BisectingSearcher.h"
#include "core/engine/stages/StageBeam.h"
#include "core/model/Staff.h"
#include "core/model/Today.h"

namespace taktline::engine {
namespace {

static_assert(obstaclesHandle.includes(StaffSearcherFactory::handles));

/// The stage beam finds and proves, and clauses help with the proof. Annealing only finds, but does so better
/// on long lines and near today's.
class StaffSearcher : public BisectingSearcher {
public:
    StaffSearcher(const SearchContext& context, const GeneralInstance& instance, const Roster& roster,
                  std::uint64_t seed)
        : BisectingSearcher(context, instance, seed), m_roster(roster) {}

    void search(Job& job, Budget& budget) override {
        const std::uint64_t before = budget.spent();
        // Clauses close short lines at once, and seldom long ones.
        const bool learns = m_spentLearning * (m_graph.size() <= 40 ? 1 : 6) < m_spentOtherwise &&
                            job.attempt > 2 && learn(job, budget);
        if (!learns)
            BisectingSearcher::search(job, budget);
        (learns ? m_spentLearning : m_spentOtherwise) += budget.spent() - before;
    }

    void evenOut(const VettedDesign& design, Budget& budget) override {
        Box kept = sliceKeeping(design);
        m_reached = design.scores();
        const bool isSmall = m_graph.size() <= 40;
        if (isSmall && m_study.rebalance && !m_study.minimizes(Objective::Moves))
            lowerTieBreak(kept, Objective::Moves, m_reached[Objective::Moves], 12, budget);
        // Nobody is called in, and no copy is added, for the sake of a tie-break.
        if (!hasStaffToday(m_context.line.data()))
            kept[operatorsObjective] = m_reached[operatorsObjective];
        kept[extraCopiesObjective] = std::min(kept[extraCopiesObjective], m_reached[extraCopiesObjective]);
        const StaffQuestion question = questionOf(kept);
        StaffPlan plan = planOf(question, *design.design());
        std::vector starts{withPeopleAtHome(question, plan)};
        submit(designOf(question, starts.front()), 0);
        if (m_context.line.currentStationCount() > 0)
            starts.push_back(todaysPlan(question));
        for (int round = 0; round < 4; ++round) {
            const StaffPlan& start = starts[round % starts.size()];
            const StaffAnnealing how{StaffAnnealing::Aim::Settle, stationsFor(question),
                                     std::int64_t{isSmall ? 200 : 1000} * m_graph.size()};
            if (const std::optional<StaffPlan> settled = annealStaff(question, how, start, m_random, budget))
                submit(designOf(question, withPeopleAtHome(question, *settled)), 0);
        }
    }

private:
    Score ceiling(Objective objective) const override {
        if (objective == Objective::CycleTime)
            return m_roster.longestCycle;
        return objective == operatorsObjective ? m_roster.size() : BisectingSearcher::ceiling(objective);
    }

    Score nextCycleAbove(Score cycle) const override { return cycle + 1; }

    /// The bounds lie far below the best designs, so later searches stay near those.
    double probeShare(int attempt, bool /*isFirst*/) override {
        return attempt < 3 ? 0.5 : m_random.below(2) == 0 ? 1 : 1 - m_random.scaleBetween(0.01, 0.2);
    }

    StaffQuestion questionOf(const Box& slice) const {
        Constraints constraints = m_slicer.constraints(slice);
        constraints.copies = {.most = m_study.maxCopies,
                              .operators = bindingLimit(slice, operatorsObjective),
                              .extra = bindingLimit(slice, extraCopiesObjective)};
        return {m_instance, m_roster, std::move(constraints), top(slice, Objective::CycleTime)};
    }

    bool isPlainlyEmpty(const Box& slice) const override { return isPlainlyImpossible(questionOf(slice)); }

    Verdict searchSlice(const Box& slice, int attempt, Budget& budget) override {
        const StaffQuestion question = questionOf(slice);
        const bool isNearToday = question.limits.most.moves != unlimited;
        const double annealingShare =
            m_graph.size() > 40 && (isNearToday || m_roster.size() > 24) ? 0.75 : 0.05;
        if (m_random.unit() < annealingShare)
            return anneal(question, slice, attempt, budget);
        StagePlan plan =
            planStages(m_instance, question.limits, m_study, attempt, m_context.memory, m_random);
        plan.people = m_roster.size();
        plan.stepsPerState *= m_roster.size();
        StaffLoads loads(question, plan.direction, m_random, budget);
        StageOutcome outcome = searchStages(m_instance, question.limits, plan, loads, m_random, budget);
        if (outcome.verdict != Verdict::Found)
            return outcome.verdict;
        return submitPlan(question, {std::move(outcome.assignment), std::move(outcome.places)}, attempt,
                          budget)
                   ? Verdict::Found
                   : Verdict::Unknown;
    }

    /// Asks the clauses for any design in the corner. False if they do not suit it.
    bool learn(Job& job, Budget& budget) {
        const StaffQuestion question = questionOf(m_slicer.slices(job.box).front());
        if (!StaffModel::suits(question, m_context.memory) || isPlainlyImpossible(question))
            return false;
        if (!m_model || !m_model->canTurnTo(question))
            m_model.emplace(question, budget);
        const double steps = 20'000 * std::pow(1.5, std::min(job.attempt, 18));
        const Verdict verdict = m_model->advance(question, static_cast<std::uint64_t>(steps), budget);
        if (verdict == Verdict::Found)
            submitPlan(question, m_model->plan(), job.attempt, budget);
        else if (verdict == Verdict::Impossible)
            refute(job.box);
        return true;
    }

    Verdict anneal(const StaffQuestion& question, const Box& slice, int attempt, Budget& budget) {
        const double steps = 300 * m_graph.size() * std::pow(1.5, std::min(attempt, 18));
        const StaffAnnealing how{m_study.minimizes(Objective::CycleTime) ? StaffAnnealing::Aim::Shorten
                                                                         : StaffAnnealing::Aim::Fit,
                                 stationsFor(question), static_cast<std::int64_t>(steps)};
        const std::optional<StaffPlan> plan =
            annealStaff(question, how, startFor(question, slice), m_random, budget);
        // A plan that misses the cycle time may still be the best known.
        const bool isWithin = plan && submitPlan(question, *plan, attempt, budget) &&
                              std::ranges::all_of(m_board.grid().rows, [&](Objective objective) {
                                  return m_reached[objective] <= slice[objective];
                              });
        return isWithin ? Verdict::Found : Verdict::Unknown;
    }

    int stationsFor(const StaffQuestion& question) const {
        const auto people = static_cast<int>(std::max<Score>(1, question.placesAfter({})));
        if (!m_graph.hasWindows && !m_study.rebalance)
            return std::min(question.limits.stations, people);
        return std::min(question.limits.stations, m_study.rebalance
                                                      ? m_graph.mostUsefulStations
                                                      : m_graph.mostUsefulStations - m_graph.size() + people);
    }

    StaffPlan todaysPlan(const StaffQuestion& question) const {
        return planOf(question, todaysDesign(m_context.line, m_study));
    }

    /// The known design that misses the slice least; else today's line; else equal shares of the work.
    StaffPlan startFor(const StaffQuestion& question, const Box& slice) {
        const auto miss = [&](const VettedDesign& design) {
            double sum = 0;
            for (const Objective objective : m_study.minimize)
                if (const Score score = design.scores()[objective]; score > slice[objective])
                    sum += (objective == Objective::CycleTime ? 1 : 5) *
                           shareOf(score - slice[objective], score);
            return sum;
        };
        const std::vector<VettedDesign> known = m_board.designs();
        const bool hasToday = m_context.line.currentStationCount() > 0;
        if (!known.empty() && (!hasToday || m_random.below(4) > 0))
            return planOf(question, *std::ranges::min_element(known, {}, miss)->design());
        if (hasToday)
            return todaysPlan(question);
        const int stations = stationsFor(question);
        StaffPlan plan;
        Amount before = 0;
        for (const Amount time : m_graph.time.of) {
            plan.stations.push_back(1 + static_cast<int>(shareOf(before, m_graph.time.total + 1) * stations));
            before += time;
        }
        for (int person = 0; person < m_roster.size(); ++person)
            plan.places.push_back(person + 1);
        return plan;
    }

    bool submitPlan(const StaffQuestion& question, const StaffPlan& plan, int resumeAt, Budget& budget) {
        budget.spend(std::uint64_t{200} * m_graph.size());
        if (!submit(designOf(question, plan), resumeAt))
            return false;
        if (hasStaffToday(m_context.line.data())) {
            const StaffQuestion reached(m_instance, m_roster, question.limits,
                                        m_reached[Objective::CycleTime]);
            submit(designOf(reached, withPeopleAtHome(reached, plan)), resumeAt);
        }
        return true;
    }

    const Roster& m_roster;
    std::optional<StaffModel> m_model;
    std::uint64_t m_spentLearning = 0;
    std::uint64_t m_spentOtherwise = 0;
};

} // namespace

std::unique_ptr<Searcher> StaffSearcherFactory::make(std::uint64_t seed) {
    return std::make_unique<StaffSearcher>(m_context, m_instance, m_roster, seed);
}

} // namespace taktline::engine
