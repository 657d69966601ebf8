#include "core/engine/copies/CopySearcher.h"

#include "core/engine/Obstacles.h"
#include "core/engine/cell/CellBeam.h"
#include "core/engine/copies/CopyLoads.h"
#include "core/engine/copies/CopySmoothing.h"
#include "core/engine/copies/SlackGathering.h"
#include "core/engine/rebalance/Neighbourhood.h"
#include "core/engine/stages/BisectingSearcher.h"
#include "core/engine/stages/StageBeam.h"

namespace taktline::engine {

static_assert(obstaclesHandle.includes(CopySearcherFactory::handles) &&
              StationModel::handles.includes(CopySearcherFactory::handles));

class CopySearcher : public BisectingSearcher {
public:
    CopySearcher(CopySearcherFactory& shared, std::uint64_t seed)
        : BisectingSearcher(shared.m_context, shared.m_instance, seed), m_shared(shared) {}

    void evenOut(const VettedDesign& design, Budget& budget) override {
        Box kept = sliceKeeping(design);
        const Values& values = design.values();
        if (m_study.rebalance) {
            if (!m_study.minimizes(Objective::Moves))
                saveMoves(design, constraintsWithCopies(kept), budget);
        } else if (m_study.maxCopies > 1) {
            // Each copy beyond the first needs its own floor space and machines.
            kept[operatorsObjective] = values.operators;
            if (!m_study.minimizes(extraCopiesObjective))
                lowerTieBreak(kept, extraCopiesObjective, values.extraCopies, 12, budget);
        } else if (!m_study.minimizes(Objective::CycleTime)) {
            kept[Objective::Stations] = values.stations;
            lowerTieBreak(kept, Objective::CycleTime, values.cycleTime.ticks(), 3, budget);
        }
    }

private:
    bool isPlainlyEmpty(const Box& slice) const override {
        return isPlainlyImpossible(CopyQuestion(m_instance, constraintsWithCopies(slice)));
    }

    Verdict searchSlice(const Box& slice, int attempt, Budget& budget) override {
        const CopyQuestion question(m_instance, constraintsWithCopies(slice));
        BeamOutcome outcome = answer(question, slice, attempt, budget);
        if (outcome.verdict == Verdict::Found &&
            !submitEvened(question, std::move(outcome.assignment), attempt, budget))
            return Verdict::Unknown;
        return outcome.verdict;
    }

    BeamOutcome answer(const CopyQuestion& question, const Box& slice, int attempt, Budget& budget) {
        const Constraints& limits = question.constraints;
        const bool isPlain =
            m_study.maxCopies == 1 && !m_instance.isPositional() && limits.most.cost == unlimited;
        if (isPlain && !m_graph.isU)
            return searchSimply(limits, attempt, budget);
        if (m_study.maxCopies == 1 && m_graph.isU)
            if (std::optional<BeamOutcome> outcome = searchAsCell(limits, isPlain, attempt, budget))
                return std::move(*outcome);
        if (m_study.rebalance)
            if (BeamOutcome outcome = searchByMoves(question, slice, attempt, budget);
                outcome.verdict != Verdict::Unknown)
                return outcome;
        if (attempt >= 4 && suitsSlackGathering(question) && m_random.below(2) == 0)
            if (std::optional<Assignment> start = fewestOperatorsWithin(question))
                return searchFrom(question, std::move(*start), attempt, budget);
        const StagePlan plan = planStages(m_instance, limits, m_study, attempt, m_context.memory, m_random);
        CopyLoads loads(question, plan.direction, m_random, budget);
        StageOutcome outcome = searchStages(m_instance, limits, plan, loads, m_random, budget);
        return {outcome.verdict, std::move(outcome.assignment)};
    }

    /// Of the designs found, whatever the limit on operators.
    std::optional<Assignment> fewestOperatorsWithin(const CopyQuestion& question) const {
        std::vector<VettedDesign> designs = m_board.designs();
        std::ranges::stable_sort(designs, {},
                                 [](const VettedDesign& design) { return design.values().operators; });
        for (const VettedDesign& design : designs)
            if (design.values().cycleTime.ticks() <= question.constraints.copies.machineCycle)
                if (Assignment assignment = m_graph.assignment(*design.design());
                    question.designOf(assignment))
                    return assignment;
        return std::nullopt;
    }

    BeamOutcome searchFrom(const CopyQuestion& question, Assignment assignment, int attempt, Budget& budget) {
        const double steps = 1000 * m_graph.size() * std::pow(1.5, std::min(attempt, 50));
        std::optional<Assignment> best =
            gatherSlack(question, std::move(assignment), static_cast<std::int64_t>(steps), m_random, budget);
        if (best && submitEvened(question, *best, attempt, budget) &&
            m_reached[operatorsObjective] <= question.constraints.copies.operators)
            return {Verdict::Found, std::move(*best)};
        return {};
    }

    /// Where every station has one operator and none is empty, operators are stations.
    Capacity capacityOf(const Constraints& limits) const {
        Capacity capacity = limits.capacity();
        if (!m_instance.isPositional())
            capacity.stations = static_cast<int>(std::min<Score>(capacity.stations, limits.copies.operators));
        return capacity;
    }

    BeamPlan planFor(const FitQuestion& question, int attempt) {
        BeamPlan plan = m_shared.m_portfolio.plan(attempt + 1, question.capacity.stations, m_random);
        plan.width = std::clamp<std::size_t>(plan.width, 1, widestBeam(question, m_context.memory));
        return plan;
    }

    BeamOutcome searchSimply(const Constraints& limits, int attempt, Budget& budget) {
        const FitQuestion question(m_graph, capacityOf(limits), budget);
        return searchBeam(question, planFor(question, attempt), m_random, budget);
    }

    /// Nothing if the packing bounds leave the question open and the cell beam does not suit it.
    std::optional<BeamOutcome> searchAsCell(const Constraints& limits, bool isPlain, int attempt,
                                            Budget& budget) {
        FitQuestion packing(*m_shared.m_unlinked, capacityOf(limits), budget);
        const BeamPlan plan = planFor(packing, attempt);
        m_shared.m_packingBounds.lend(packing);
        const auto size = static_cast<std::uint64_t>(m_graph.size());
        // Pricing waits until the beams cost about as much as it will.
        if (const std::uint64_t beamSteps = plan.width * packing.capacity.stations * 300;
            2 * beamSteps > size * size * size)
            m_shared.m_packingBounds.price(packing, beamSteps * 30, budget);
        if (packing.impossible)
            return BeamOutcome{Verdict::Impossible};
        if (!isPlain || !suitsCellBeam(m_graph, packing))
            return std::nullopt;
        return searchCell(m_graph, packing, plan, m_random, budget);
    }

    BeamOutcome searchByMoves(const CopyQuestion& question, const Box& slice, int attempt, Budget& budget) {
        const Constraints& limits = question.constraints;
        std::unique_ptr<MoveSearch> search = m_shared.m_moveSearches.take(limits, budget);
        if (!search)
            return {};
        const double steps = 4000 * m_graph.size() * std::pow(1.6, std::min(attempt, 50));
        auto [verdict, best] = search->advance(limits.most.moves, static_cast<std::uint64_t>(steps), budget);
        const Score least = search->leastMoves();
        m_shared.m_moveSearches.putBack(std::move(search), verdict != Verdict::Unknown);
        if (least != unlimited && slice[Objective::Imbalance] == unlimited && least <= limits.most.moves)
            refute(with(slice, Objective::Moves, least - 1));
        if (best && verdict == Verdict::Unknown)
            best = withFewerMoves(m_instance, limits, std::move(*best), 2 + attempt, m_random, budget);
        if (best && m_instance.movesOf(*best) <= limits.most.moves)
            return {Verdict::Found, std::move(*best)};
        return {verdict == Verdict::Impossible ? verdict : Verdict::Unknown};
    }

    void saveMoves(const VettedDesign& design, const Constraints& constraints, Budget& budget) {
        const Plan start{m_graph.assignment(*design.design()), {}};
        submitEvened(
            {m_instance, constraints},
            withFewestMoves(m_instance, constraints, start, &m_shared.m_moveSearches, m_random, budget)
                .stations,
            0, budget);
    }

    bool submitEvened(const CopyQuestion& question, Assignment assignment, int resumeAt, Budget& budget) {
        if (!m_study.rebalance)
            closeGaps(m_graph, assignment);
        smoothCopies(question, assignment, budget);
        budget.spend(80 * m_graph.size());
        return submit(question.designOf(assignment).value(), resumeAt);
    }

    CopySearcherFactory& m_shared;
};

std::unique_ptr<Searcher> CopySearcherFactory::make(std::uint64_t seed) {
    return std::make_unique<CopySearcher>(*this, seed);
}

} // namespace taktline::engine
