#include "core/engine/copies/CopySearcher.h"

#include "core/engine/Obstacles.h"
#include "core/engine/copies/CopyBeam.h"
#include "core/engine/copies/CopySmoothing.h"
#include "core/engine/copies/SlackGathering.h"
#include "core/engine/general/BoxSlicer.h"
#include "core/engine/rebalance/Neighbourhood.h"

namespace taktline::engine {

static_assert(obstaclesHandle.includes(CopySearcherFactory::handles) &&
              StationModel::handles.includes(CopySearcherFactory::handles));

class CopySearcher : public Searcher {
public:
    CopySearcher(CopySearcherFactory& shared, std::uint64_t seed)
        : m_shared(shared), m_context(shared.m_context), m_study(m_context.study),
          m_instance(shared.m_instance), m_graph(m_context.graph), m_board(m_context.board),
          m_slicer(m_instance, m_study), m_random(seed) {}

    void search(Job& job, Budget& budget) override {
        if (m_study.minimize.empty()) {
            ask(job.box, job, budget);
            return;
        }
        for (const Objective objective : m_study.minimize)
            if (job.attempt == 0 && raiseFloor(job.box, objective, budget) > top(job.box, objective))
                return;
        const Objective pushed = m_study.minimize[m_random.below(static_cast<int>(m_study.minimize.size()))];
        // A part of the corner comes first, so that the front spreads before it is filled in.
        if (const Box part = partOf(job.box, pushed);
            part != job.box && job.attempt % 4 == 0 && descend(part, pushed, job, budget))
            return;
        descend(job.box, pushed, job, budget);
    }

    void evenOut(const VettedDesign& design, Budget& budget) override {
        Box kept = m_board.grid().limits;
        for (const Objective objective : m_study.minimize)
            kept[objective] = design.scores()[objective];
        const Values& values = design.values();
        kept[Objective::Imbalance] = unlimited;
        if (m_study.involves(Objective::Imbalance)) {
            kept[Objective::Stations] = values.stations;
            kept[Objective::Imbalance] = values.exactHeaviestWork();
        }
        Constraints constraints = constraintsOf(kept);
        if (m_study.rebalance) {
            const Plan start{m_graph.assignment(*design.design()), {}};
            if (!m_study.minimizes(Objective::Moves))
                submit({m_instance, constraints},
                       withFewestMoves(m_instance, constraints, start, &m_shared.m_moveSearches, m_random,
                                       budget)
                           .stations,
                       0, budget);
        } else if (!m_study.minimizes(extraCopiesObjective)) {
            constraints.copies.operators = std::min<Score>(constraints.copies.operators, values.operators);
            dropNeedlessCopies(std::move(constraints), values.extraCopies, budget);
        }
    }

private:
    /// No design needs a higher score than this.
    Score ceiling(Objective objective) const {
        if (objective == operatorsObjective || objective == extraCopiesObjective)
            return Score{m_graph.mostUsefulStations} *
                   (m_study.maxCopies - (objective == operatorsObjective ? 0 : 1));
        if (objective == Objective::CycleTime && !m_graph.machineCycles.empty())
            return std::max(m_slicer.ceiling(objective), std::ranges::max(m_graph.machineCycles));
        return objective == Objective::Moves ? m_context.line.taskCount() : m_slicer.ceiling(objective);
    }
    Score top(const Box& box, Objective objective) const {
        return std::min(box[objective], ceiling(objective));
    }
    Score step(Objective objective) const { return m_board.grid().steps[objective]; }
    Score between(Score low, Score high, double share, Objective objective) const {
        const Score steps = (high - low) / step(objective);
        return low + static_cast<Score>(static_cast<double>(steps) * share) * step(objective);
    }

    Constraints constraintsOf(const Box& slice) const {
        Constraints constraints = m_slicer.constraints(slice);
        const auto limit = [&](Objective objective) {
            return m_study.involves(objective) && slice[objective] < ceiling(objective) ? slice[objective]
                                                                                        : unlimited;
        };
        constraints.copies = {.most = m_study.maxCopies,
                              .cycle = m_study.maxCopies == 1 ? constraints.work * m_graph.time.step
                                                              : workWithin(slice[Objective::CycleTime]),
                              .productCap = m_study.productLimit().value_or(Decimal()).ticks(),
                              .machineCycle = top(slice, Objective::CycleTime),
                              .operators = limit(operatorsObjective),
                              .extra = limit(extraCopiesObjective)};
        constraints.work = constraints.copies.workOf(m_graph, m_study.maxCopies);
        constraints.most.staffed = std::min(constraints.most.staffed, constraints.copies.operators);
        return constraints;
    }

    /// In fine ticks.
    std::int64_t workWithin(Score cycle) const {
        return std::min(cycle, m_slicer.ceiling(Objective::CycleTime)) * m_graph.time.scale;
    }

    /// The next cycle time at which some station could take more.
    Score nextCycleAbove(Score cycle) const {
        const CopyLimits limits{.cycle = workWithin(cycle)};
        Score next = unlimited;
        const auto consider = [&](Score ticks, int copies) {
            if (divideUp(ticks, copies) > cycle)
                next = std::min(next, divideUp(ticks, copies));
        };
        for (int copies = 1; copies <= m_study.maxCopies; ++copies) {
            consider(m_graph.time.ticksOf(limits.workOf(m_graph, copies) + 1), copies);
            for (const Score machine : m_graph.machineCycles)
                consider(machine, copies);
        }
        return next;
    }

    void refute(Box box) {
        if (Score& cycle = box[Objective::CycleTime];
            step(Objective::CycleTime) == 1 && cycle >= 0 && cycle < ceiling(Objective::CycleTime))
            cycle = nextCycleAbove(cycle) - 1;
        for (const Objective objective : m_board.grid().rows)
            if (box[objective] >= ceiling(objective))
                box[objective] = unlimited;
        m_board.refute(box);
    }

    bool isPlainlyEmpty(const Box& box, Budget& budget) const {
        return std::ranges::all_of(m_slicer.slices(box), [&](const Box& slice) {
            budget.spend(40 + 6 * m_graph.size());
            return isPlainlyImpossible(CopyQuestion(m_instance, constraintsOf(slice)));
        });
    }

    /// Raises the box's floor in the objective as far as the plain bounds go, and returns it.
    Score raiseFloor(const Box& box, Objective objective, Budget& budget) {
        const Score known = m_board.floor(box, objective);
        if (known > top(box, objective) || top(box, objective) == unlimited)
            return known;
        Score low = divideUp(known, step(objective)) * step(objective);
        for (Score high = top(box, objective) + step(objective), probe = low; low < high && !budget.isOver();
             probe = between(low, high, 0.5, objective)) {
            if (isPlainlyEmpty(with(box, objective, probe), budget))
                low = probe + step(objective);
            else
                high = probe;
        }
        if (low > known)
            refute(with(box, objective, low - step(objective)));
        return low;
    }

    Box partOf(Box box, Objective pushed) {
        for (const Objective objective : m_study.minimize)
            if (const Score low = m_board.floor(box, objective);
                objective != pushed && low < top(box, objective) && top(box, objective) != unlimited)
                box[objective] = between(divideUp(low, step(objective)) * step(objective),
                                         top(box, objective), std::pow(m_random.unit(), 2), objective);
        return box;
    }

    /// Looks for the lowest score in the box by bisection. True if it found a design.
    bool descend(const Box& box, Objective pushed, Job& job, Budget& budget) {
        Score low = raiseFloor(box, pushed, budget);
        Score high = top(box, pushed);
        bool found = false;
        for (int failures = 0; low <= high && !budget.isOver();) {
            // A beam that is given room finds a good design by itself, except in what limits single stations.
            const bool asksAll = high == unlimited || failures >= 2 ||
                                 (m_graph.resourceOf(pushed) == nullptr && job.attempt % 4 != 3);
            const Score probe = asksAll ? high
                                        : between(low, std::min(high, 2 * low + step(pushed)),
                                                  failures == 0 && !found ? 0.1 : 0.5, pushed);
            const Verdict verdict = ask(with(box, pushed, probe), job, budget);
            if (verdict == Verdict::Found) {
                found = true;
                high = std::min(probe, m_reached[pushed]) - step(pushed);
            } else if (probe >= high) {
                break;
            } else {
                failures += verdict == Verdict::Unknown ? 1 : 0;
                low = probe + step(pushed);
            }
        }
        return found;
    }

    /// Tells the board what comes of it.
    Verdict ask(const Box& box, Job& job, Budget& budget) {
        if (!m_board.aim(job, box))
            return Verdict::Unknown;
        bool isEmpty = true;
        for (const Box& slice : m_slicer.slices(box)) {
            const CopyQuestion question(m_instance, constraintsOf(slice));
            BeamOutcome outcome = searchSlice(question, box, job.attempt, budget);
            if (outcome.verdict == Verdict::Found)
                return submit(question, std::move(outcome.assignment), job.attempt, budget)
                           ? Verdict::Found
                           : Verdict::Unknown;
            isEmpty = isEmpty && outcome.verdict == Verdict::Impossible;
        }
        if (isEmpty)
            refute(box);
        return isEmpty ? Verdict::Impossible : Verdict::Unknown;
    }

    BeamOutcome searchSlice(const CopyQuestion& question, const Box& box, int attempt, Budget& budget) {
        if (isPlainlyImpossible(question))
            return {Verdict::Impossible};
        const Constraints& limits = question.constraints;
        if (m_study.maxCopies == 1 && !question.isPositional() && limits.most.cost == unlimited)
            return searchSimply(limits, attempt, budget);
        if (m_study.rebalance)
            if (BeamOutcome outcome = searchByMoves(question, box, attempt, budget);
                outcome.verdict != Verdict::Unknown)
                return outcome;
        if (attempt >= 4 && suitsSlackGathering(question) && m_random.below(2) == 0)
            if (std::optional<Assignment> start = fewestOperatorsWithin(question))
                return searchFrom(question, std::move(*start), attempt, budget);
        return searchWithCopies(question, planFor(question, attempt), m_random, budget);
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
        if (best && submit(question, *best, attempt, budget) &&
            m_reached[operatorsObjective] <= question.constraints.copies.operators)
            return {Verdict::Found, std::move(*best)};
        return {};
    }

    /// Where every station has one operator and none is empty, operators are stations.
    BeamOutcome searchSimply(const Constraints& limits, int attempt, Budget& budget) {
        Capacity capacity = limits.capacity();
        capacity.stations = static_cast<int>(std::min<Score>(capacity.stations, limits.copies.operators));
        const FitQuestion question(m_graph, capacity, budget);
        BeamPlan plan = m_shared.m_portfolio.plan(attempt + 1, capacity.stations, m_random);
        plan.width = std::clamp<std::size_t>(plan.width, 1, widestBeam(question, m_context.memory));
        return searchBeam(question, plan, m_random, budget);
    }

    BeamOutcome searchByMoves(const CopyQuestion& question, const Box& box, int attempt, Budget& budget) {
        const Constraints& limits = question.constraints;
        std::unique_ptr<MoveSearch> search = m_shared.m_moveSearches.take(limits, budget);
        if (!search)
            return {};
        const double steps = 4000 * m_graph.size() * std::pow(1.6, std::min(attempt, 50));
        auto [verdict, best] = search->advance(limits.most.moves, static_cast<std::uint64_t>(steps), budget);
        const Score least = search->leastMoves();
        m_shared.m_moveSearches.putBack(std::move(search), verdict != Verdict::Unknown);
        if (least != unlimited && box[Objective::Imbalance] == unlimited && least <= limits.most.moves)
            refute(with(box, Objective::Moves, least - 1));
        if (best && verdict == Verdict::Unknown)
            best = withFewerMoves(m_instance, limits, std::move(*best), 2 + attempt, m_random, budget);
        if (best && m_instance.movesOf(*best) <= limits.most.moves)
            return {Verdict::Found, std::move(*best)};
        return {verdict == Verdict::Impossible ? verdict : Verdict::Unknown};
    }

    CopyBeamPlan planFor(const CopyQuestion& question, int attempt) {
        const Constraints& limits = question.constraints;
        const bool stationsBind =
            limits.stations < m_graph.mostUsefulStations || m_study.minimizes(Objective::Stations);
        const double effort = std::pow(1.5, std::min(attempt, 50));
        const double depth = m_random.scaleBetween(1, std::clamp(effort / 2, 1.0, 16.0));
        return {.direction =
                    !question.isPositional() && attempt % 2 == 1 ? Direction::Backward : Direction::Forward,
                .byStations =
                    question.isPositional() ||
                    (stationsBind && (limits.copies.operators == unlimited || m_random.below(2) == 0)),
                .width = std::clamp<std::size_t>(static_cast<std::size_t>(2 * effort / depth), 1,
                                                 widestCopyBeam(question, m_context.memory)),
                .stepsPerState = static_cast<std::int64_t>(60 * limits.copies.most * depth)};
    }

    /// Each copy beyond the first needs its own floor space and machines, so of equal designs the one with
    /// fewer wins.
    void dropNeedlessCopies(Constraints constraints, Score extra, Budget& budget) {
        constexpr int lastAttempt = 12;
        for (int attempt = 2; extra > 0 && attempt <= lastAttempt && !budget.isOver();) {
            constraints.copies.extra = extra - 1;
            const CopyQuestion question(m_instance, constraints);
            if (isPlainlyImpossible(question))
                return;
            BeamOutcome outcome = searchWithCopies(question, planFor(question, attempt), m_random, budget);
            if (outcome.verdict == Verdict::Impossible)
                return;
            if (outcome.verdict == Verdict::Found &&
                submit(question, std::move(outcome.assignment), 0, budget))
                extra = m_reached[extraCopiesObjective];
            else
                ++attempt;
        }
    }

    /// Notes the design's scores in `m_reached`. False if the evaluator rejects it.
    bool submit(const CopyQuestion& question, Assignment assignment, int resumeAt, Budget& budget) {
        if (!m_study.rebalance)
            closeGaps(m_graph, assignment);
        smoothCopies(question, assignment, budget);
        budget.spend(80 * m_graph.size());
        const std::optional<VettedDesign> design =
            VettedDesign::vet(m_context.line, m_study, question.designOf(assignment).value());
        if (design) {
            m_reached = design->scores();
            m_board.offer(*design->design(), resumeAt);
        }
        return design.has_value();
    }

    CopySearcherFactory& m_shared;
    const SearchContext& m_context;
    const Study& m_study;
    const GeneralInstance& m_instance;
    const Graph& m_graph;
    Board& m_board;
    BoxSlicer m_slicer;
    Random m_random;
    Scores m_reached;
};

std::unique_ptr<Searcher> CopySearcherFactory::make(std::uint64_t seed) {
    return std::make_unique<CopySearcher>(*this, seed);
}

} // namespace taktline::engine
