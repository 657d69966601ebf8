#include "core/engine/general/GeneralSearcher.h"

#include "core/engine/Obstacles.h"
#include "core/engine/Spreading.h"
#include "core/engine/general/Annealing.h"
#include "core/engine/general/BoxSlicer.h"
#include "core/engine/general/CostBound.h"
#include "core/engine/general/KnownPlans.h"
#include "core/engine/general/LabelBeam.h"
#include "core/engine/rebalance/Neighbourhood.h"
#include "core/engine/simple/Greedy.h"

namespace taktline::engine {

static_assert(obstaclesHandle.includes(GeneralSearcherFactory::handles) &&
              FitQuestion::relaxes.includes(GeneralSearcherFactory::handles) &&
              CostBound::handles.includes(GeneralSearcherFactory::handles) &&
              labelBeamHandles.includes(GeneralSearcherFactory::handles));

class GeneralSearcher : public Searcher {
public:
    GeneralSearcher(GeneralSearcherFactory& shared, std::uint64_t seed)
        : m_shared(shared), m_context(shared.m_context), m_instance(shared.m_instance),
          m_graph(m_context.graph), m_board(m_context.board), m_slicer(m_instance, m_context.study),
          m_unspread(allowingFewerStations(m_context.study)), m_greedy(m_graph), m_random(seed) {}

    void search(Job& job, Budget& budget) override {
        if (job.attempt == 0) {
            raiseFloors(job.box, budget);
            raiseFloorsOfSums(job.box, budget);
        }
        // A part of the corner comes first, so that the front spreads before it is filled in.
        if (const Box part = partOf(job.box); part != job.box && job.attempt % 4 == 0)
            ask(part, job.attempt * 3 / 4, job, budget);
        ask(job.box, job.attempt, job, budget);
    }

    void evenOut(const VettedDesign& design, Budget& budget) override {
        std::optional<VettedDesign> calmer;
        if (m_instance.rebalance && !m_context.study.minimizes(Objective::Moves))
            calmer = withoutNeedlessMoves(design, budget);
        submitEvened(calmer.value_or(design), 300, 0, budget);
    }

private:
    Score top(const Box& box, Objective objective) const {
        return std::min(box[objective], m_slicer.ceiling(objective));
    }

    /// The minimised objectives that limit single stations, and so are lowered by asking for less.
    std::vector<Objective> capObjectives() const {
        std::vector<Objective> objectives = m_context.study.minimize;
        std::erase_if(objectives, [&](Objective objective) { return m_slicer.isSum(objective); });
        return objectives;
    }

    bool isPlainlyEmpty(const Box& slice, Budget& budget) const {
        const Constraints constraints = m_slicer.constraints(slice);
        budget.spend(8 * m_graph.size());
        if (std::ranges::max(m_instance.taskTime) > constraints.cycle ||
            isPlainlyImpossible(m_graph, constraints.capacity()))
            return true;
        const std::optional<AdditiveCosts> least =
            CostBound(m_instance, constraints).leastCosts(allBits(m_graph.size()), {1, constraints.stations});
        return !least || !least->within(constraints.most);
    }

    void raiseFloors(const Box& box, Budget& budget) {
        for (const Objective objective : capObjectives()) {
            const Score step = m_board.grid().steps[objective];
            Score low = m_board.floor(box, objective);
            for (Score high = top(box, objective) + step, probe = low; low < high && !budget.isOver();
                 probe = low + (high - low) / step / 2 * step) {
                const Box part = with(box, objective, probe);
                if (std::ranges::all_of(m_slicer.slices(part),
                                        [&](const Box& slice) { return isPlainlyEmpty(slice, budget); })) {
                    m_board.refute(widened(part));
                    low = probe + step;
                } else {
                    high = probe;
                }
            }
        }
    }

    /// For the box without its limits on sums and imbalance, so that the bounds hold for the points beside it
    /// too.
    void raiseFloorsOfSums(Box box, Budget& budget) {
        for (const Objective objective : {Objective::EquipmentCost, Objective::Moves, Objective::Imbalance})
            box[objective] = m_board.grid().limits[objective];
        const Constraints constraints = m_slicer.constraints(with(box, Objective::Imbalance, unlimited));
        const std::optional<AdditiveCosts> least =
            CostBound(m_instance, constraints).leastCosts(allBits(m_graph.size()), {1, constraints.stations});
        budget.spend(8 * m_graph.size());
        if (least && least->cost > 0)
            m_board.refute(widened(with(box, Objective::EquipmentCost, least->cost - 1)));
        if (least && least->moves > 0)
            m_board.refute(widened(with(box, Objective::Moves, least->moves - 1)));
    }

    Box widened(Box box) const {
        for (const Objective objective : m_board.grid().rows)
            if (box[objective] >= m_slicer.ceiling(objective))
                box[objective] = unlimited;
        return box;
    }

    Box partOf(Box box) {
        for (const Objective objective : capObjectives()) {
            const Score step = m_board.grid().steps[objective];
            const Score low = m_board.floor(box, objective);
            if (low >= top(box, objective))
                continue;
            const Score high = std::min(top(box, objective), 3 * low + step);
            const Score steps = (high - low) / step;
            box[objective] =
                low + static_cast<Score>(static_cast<double>(steps) * std::pow(m_random.unit(), 2)) * step;
        }
        return box;
    }

    void markEmpty(const Box& slice) {
        const std::scoped_lock lock(m_shared.m_mutex);
        m_shared.m_emptySlices.add(m_board.grid().outer(widened(slice)));
    }

    /// Tells the board what the slices prove about the box, and returns those that may still hold a design.
    std::vector<Box> review(const Box& box) {
        std::vector<Box> slices = m_slicer.slices(box);
        Scores floors;
        floors.items.fill(unlimited);
        std::unique_lock lock(m_shared.m_mutex);
        std::erase_if(slices, [&](const Box& slice) { return m_shared.m_emptySlices.covers(slice); });
        for (const Objective sum : m_slicer.minimizedSums())
            for (const Box& slice : slices)
                floors[sum] = std::min(floors[sum], m_shared.m_emptySlices.floor(slice, sum));
        lock.unlock();
        if (slices.empty())
            m_board.refute(widened(box));
        for (const Objective sum : m_slicer.minimizedSums())
            if (!slices.empty() && floors[sum] > 0)
                m_board.refute(widened(with(box, sum, floors[sum] - 1)));
        return slices;
    }

    void ask(const Box& box, int attempt, Job& job, Budget& budget) {
        if (!m_board.aim(job, box))
            return;
        std::vector<Box> slices = review(box);
        // The slice with the most stations is the likeliest to hold what is new to the box.
        while (!slices.empty() && !budget.isOver()) {
            const int count = static_cast<int>(slices.size());
            const auto slice = slices.begin() + (m_random.below(2) == 0 ? count - 1 : m_random.below(count));
            if (isPlainlyEmpty(*slice, budget))
                markEmpty(*slice);
            else if (!searchSlice(*slice, attempt, budget))
                break;
            slices.erase(slice);
        }
        review(box);
    }

    /// True if it proved the slice empty.
    bool searchSlice(const Box& slice, int attempt, Budget& budget) {
        Constraints constraints = m_slicer.constraints(slice);
        const bool sumsMatter = constraints.lowered != nullptr || constraints.most != anyCosts;
        const FitQuestion question(m_graph, constraints.capacity(), budget);
        for (Block block = 0; !question.impossible && block < m_graph.size(); ++block)
            constraints.windows[block] = question.window(block);
        if (!question.impossible && m_shared.m_moveSearches) {
            const Verdict verdict = searchByMoves(slice, constraints, attempt, budget);
            if (verdict != Verdict::Unknown || budget.isOver())
                return verdict == Verdict::Impossible;
            searchNeighbourhoods(slice, constraints, attempt, budget);
        }
        const BeamOutcome plain =
            searchPlainly(question, slice, attempt, sumsMatter || m_instance.parallel, budget);
        if (plain.verdict == Verdict::Impossible) {
            Box anySums = slice;
            for (const Objective objective : m_board.grid().rows)
                if (m_slicer.isSum(objective))
                    anySums[objective] = unlimited;
            markEmpty(anySums);
            return true;
        }
        if (!sumsMatter && !m_instance.parallel)
            return false;
        if (attempt % 2 == 0 || m_instance.parallel)
            searchByAnnealing(constraints, attempt, budget);
        if (m_instance.parallel && attempt > 0 && !budget.isOver())
            if (const Verdict verdict = searchByCuts(slice, constraints, attempt, budget);
                verdict != Verdict::Unknown)
                return verdict == Verdict::Impossible;
        if (!m_instance.parallel && attempt >= 2 && constraints.lowered == &AdditiveCosts::cost)
            searchCorridor(constraints, attempt, budget);
        return !budget.isOver() && searchByBeam(slice, constraints, attempt, budget);
    }

    /// `Found` only for a design within the slice.
    Verdict searchByMoves(const Box& slice, const Constraints& constraints, int attempt, Budget& budget) {
        std::unique_ptr<MoveSearch> search = m_shared.m_moveSearches->take(constraints, budget);
        if (!search)
            return Verdict::Unknown;
        const bool movesMatter = m_context.study.involves(Objective::Moves);
        const double steps = (movesMatter ? 4000 : 400) * m_graph.size() * effortAt(attempt);
        const auto [verdict, best] =
            search->advance(constraints.most.moves, static_cast<std::uint64_t>(steps), budget);
        const Score least = search->leastMoves();
        m_shared.m_moveSearches->putBack(std::move(search), verdict != Verdict::Unknown);
        markEmpty(with(slice, Objective::Moves, least == unlimited ? unlimited : least - 1));
        if (best)
            submit({*best, {}}, attempt, budget);
        return best && m_instance.movesOf(*best) <= constraints.most.moves ? Verdict::Found
               : verdict == Verdict::Impossible                            ? verdict
                                                                           : Verdict::Unknown;
    }

    /// Saves moves in the known design that has the fewest and is otherwise within the constraints.
    void searchNeighbourhoods(const Box& slice, const Constraints& constraints, int attempt, Budget& budget) {
        if (!constraints.counts(&AdditiveCosts::moves))
            return;
        std::vector<VettedDesign> designs = m_board.designs();
        std::erase_if(designs, [&](const VettedDesign& design) {
            const Values& values = design.values();
            return !isWithinMetrics(design, slice) ||
                   values.exactHeaviestWork() > constraints.work * m_graph.time.step ||
                   values.area.ticks() > constraints.area * m_graph.area.step ||
                   values.equipmentCost.ticks() > constraints.most.cost ||
                   values.stations > constraints.most.staffed;
        });
        if (designs.empty())
            return;
        const auto moves = [](const VettedDesign& design) { return design.scores()[Objective::Moves]; };
        const Design& start = *std::ranges::min_element(designs, {}, moves)->design();
        const int patience = 2 + static_cast<int>(std::min(effortAt(attempt), 200.0));
        submit(
            {withFewerMoves(m_instance, constraints, m_graph.assignment(start), patience, m_random, budget),
             {}},
            attempt, budget);
    }

    /// Asks the faster search, which knows only work and area. What it rules out is ruled out here too.
    BeamOutcome searchPlainly(const FitQuestion& question, const Box& slice, int attempt, bool isRelaxation,
                              Budget& budget) {
        if (question.impossible)
            return {Verdict::Impossible};
        if (isRelaxation && (m_instance.parallel || hasDesignWithinCaps(slice)))
            return {};
        Capacity capacity = question.capacity;
        capacity.area = question.areaBinds ? capacity.area : m_graph.area.total;
        BeamOutcome outcome;
        if (std::optional<Assignment> greedy = m_greedy.assign(capacity, budget)) {
            outcome = {Verdict::Found, std::move(*greedy)};
        } else {
            BeamPlan plan = m_shared.m_portfolio.plan(attempt + 1, question.capacity.stations, m_random);
            plan.width = std::clamp<std::size_t>(plan.width, 1, widestBeam(question, m_context.memory));
            outcome = searchBeam(question, plan, m_random, budget);
        }
        if (outcome.verdict == Verdict::Found)
            submit({outcome.assignment, {}}, attempt, budget);
        return outcome;
    }

    bool isWithinMetrics(const VettedDesign& design, const Box& slice) const {
        return std::ranges::all_of(m_graph.metrics, [&](const MetricResource& metric) {
            return design.scores()[metric.objective] <= slice[metric.objective];
        });
    }

    bool hasDesignWithinCaps(const Box& slice) const {
        return std::ranges::any_of(m_board.designs(), [&](const VettedDesign& design) {
            return isWithinMetrics(design, slice) &&
                   design.values().heaviestWork.ticks() <= slice[Objective::CycleTime] &&
                   design.values().exactHeaviestWork() <= slice[Objective::Imbalance] &&
                   design.values().area.ticks() <= slice[Objective::Area] &&
                   (m_instance.rebalance || design.values().stations <= slice[Objective::Stations]);
        });
    }

    static double effortAt(int attempt) { return std::pow(1.6, std::min(attempt, 50)); }

    LabelBeamPlan labelPlan(const Constraints& constraints, int attempt) const {
        // Under parallel work the beam lists every load, which only a small line allows.
        const double share = m_instance.parallel ? std::min(1.0, std::pow(8.0 / m_graph.size(), 2)) : 1;
        LabelBeamPlan plan{attempt % 2 == 1 ? Direction::Backward : Direction::Forward,
                           static_cast<std::size_t>(8 * effortAt(attempt) * share), 600};
        plan.width = std::clamp<std::size_t>(plan.width, 1,
                                             widestLabelBeam(m_instance, constraints, m_context.memory));
        return plan;
    }

    bool searchByBeam(const Box& slice, const Constraints& constraints, int attempt, Budget& budget) {
        const LabelBeamOutcome outcome =
            searchWithLabels(m_instance, constraints, labelPlan(constraints, attempt), m_random, budget);
        if (outcome.plan)
            submit(*outcome.plan, attempt, budget);
        if (outcome.exhaustive)
            markEmpty(outcome.plan ? with(slice, *m_slicer.lowered(), outcome.costs.*constraints.lowered - 1)
                                   : slice);
        return outcome.exhaustive && !outcome.plan;
    }

    Verdict searchByCuts(const Box& slice, const Constraints& constraints, int attempt, Budget& budget) {
        const auto steps = static_cast<std::uint64_t>(4000 * m_graph.size() * effortAt(attempt));
        TimetableCuts::Outcome outcome = m_shared.m_timetableCuts.search(constraints, steps, budget);
        if (outcome.verdict == Verdict::Found)
            submit(std::move(outcome.plan), attempt, budget);
        if (outcome.verdict == Verdict::Impossible)
            markEmpty(slice);
        return outcome.verdict;
    }

    void searchCorridor(const Constraints& constraints, int attempt, Budget& budget) {
        const std::optional<Plan> known = nearestPlan(m_instance, constraints, m_board.designs(), m_random);
        if (!known)
            return;
        const Constraints corridor = corridorAround(known->stations, constraints, m_random);
        const LabelBeamOutcome outcome =
            searchWithLabels(m_instance, corridor, labelPlan(corridor, attempt), m_random, budget);
        if (outcome.plan)
            submit(*outcome.plan, attempt, budget);
    }

    void searchByAnnealing(Constraints constraints, int attempt, Budget& budget) {
        if (!m_instance.rebalance)
            dropNeedlessStations(constraints, budget);
        std::optional<Plan> known = m_random.unit() < 0.5
                                        ? nearestPlan(m_instance, constraints, m_board.designs(), m_random)
                                        : std::nullopt;
        // One task after another is a poor timetable, but a first one even on a very large line.
        if (m_instance.parallel && attempt == 0)
            if (std::optional<Assignment> greedy = m_greedy.assign(
                    {constraints.stations, constraints.cycle, constraints.area, constraints.ofMetrics},
                    budget))
                known = Plan{std::move(*greedy), std::vector<Amount>(m_context.line.taskCount())};
        const auto trials = static_cast<std::uint64_t>(30 * m_graph.size() * effortAt(attempt) *
                                                       (m_instance.parallel ? 1 : 0.3));
        if (!known && m_instance.rebalance && (constraints.counts(&AdditiveCosts::moves) || attempt % 4 == 0))
            known = todaysPlan(m_instance, constraints);
        const Plan start = known ? *known : spreadPlan(m_instance, constraints, m_random);
        std::vector<Scores> front;
        for (const VettedDesign& design : m_board.designs())
            front.push_back(design.scores());
        LocalArchive found(m_board.grid(), std::move(front));
        anneal(m_instance, constraints, start,
               std::min<std::uint64_t>(trials, m_graph.size() * std::uint64_t{20000}), found, m_random,
               budget);
        for (Plan& plan : std::move(found).plans())
            submit(std::move(plan), attempt, budget);
    }

    /// Without a limit there is a station for every block, among which annealing would scatter them.
    void dropNeedlessStations(Constraints& constraints, Budget& budget) {
        if (constraints.stations < m_graph.mostUsefulStations)
            return;
        const std::optional<Assignment> greedy = m_greedy.assign(
            {constraints.stations, constraints.cycle, constraints.area, constraints.ofMetrics}, budget);
        if (!greedy)
            return;
        const int needed = std::ranges::max(*greedy);
        constraints.stations = std::min(constraints.stations, needed + m_random.below(needed / 2 + 2));
        for (StationWindow& window : constraints.windows)
            window.last = std::min(window.last, constraints.stations);
    }

    std::optional<VettedDesign> vetted(Plan plan) const {
        if (!m_instance.rebalance)
            closeGaps(m_graph, plan.stations);
        return VettedDesign::vet(m_context.line, m_unspread, designOf(m_instance, plan));
    }

    /// A design of the faster search may break a limit on a sum, which that search does not know.
    void submit(Plan plan, int attempt, Budget& budget) {
        if (const std::optional<VettedDesign> design = vetted(std::move(plan)))
            submitEvened(*design, 30, attempt, budget);
    }

    /// The constraints of the designs that are as good as this one, and move no more tasks.
    Constraints constraintsKeeping(const VettedDesign& design) const {
        Box kept = m_board.grid().limits;
        if (!m_instance.rebalance)
            kept[Objective::Stations] = design.values().stations;
        else
            kept[Objective::Moves] = design.scores()[Objective::Moves];
        for (const Objective objective : m_context.study.minimize)
            kept[objective] = design.scores()[objective];
        kept[Objective::Imbalance] = unlimited;
        if (m_context.study.involves(Objective::Imbalance)) {
            kept[Objective::Stations] = design.values().stations;
            kept[Objective::Imbalance] = design.values().exactHeaviestWork();
        }
        return m_slicer.constraints(kept);
    }

    /// A design that is as good, with as few moves as a bounded effort finds.
    std::optional<VettedDesign> withoutNeedlessMoves(const VettedDesign& design, Budget& budget) {
        Constraints constraints = constraintsKeeping(design);
        constraints.lowered = &AdditiveCosts::moves;
        return vetted(withFewestMoves(m_instance, constraints, planOf(m_instance, *design.design()),
                                      m_shared.m_moveSearches.get(), m_random, budget));
    }

    /// Evening out often lowers the cycle time too.
    void submitEvened(const VettedDesign& design, int trialsPerBlock, int attempt, Budget& budget) {
        const std::optional<VettedDesign> evened = vetted(
            annealEvenly(m_instance, constraintsKeeping(design), planOf(m_instance, *design.design()),
                         static_cast<std::uint64_t>(trialsPerBlock) * m_graph.size(), m_random, budget));
        budget.spend(80 * m_graph.size());
        m_board.offer(*(evened ? *evened : design).design(), attempt);
    }

    GeneralSearcherFactory& m_shared;
    const SearchContext& m_context;
    const GeneralInstance& m_instance;
    const Graph& m_graph;
    Board& m_board;
    BoxSlicer m_slicer;
    /// What a design must meet before the board spreads it.
    Study m_unspread;
    Greedy m_greedy;
    Random m_random;
};

GeneralSearcherFactory::GeneralSearcherFactory(const SearchContext& context)
    : m_context(context), m_instance(context.line, context.study, context.graph) {
    if (context.study.rebalance && Problem(context.line, context.study).isWithin(StationModel::handles))
        m_moveSearches = std::make_unique<MoveSearchShelf>(m_instance, context.memory);
}

GeneralSearcherFactory::~GeneralSearcherFactory() = default;

std::unique_ptr<Searcher> GeneralSearcherFactory::make(std::uint64_t seed) {
    return std::make_unique<GeneralSearcher>(*this, seed);
}

} // namespace taktline::engine
