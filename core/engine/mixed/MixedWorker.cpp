#include "core/engine/mixed/MixedWorker.h"

#include "core/engine/fit/Greedy.h"
#include "core/engine/mixed/Annealing.h"
#include "core/engine/mixed/OutlayBeam.h"
#include "core/engine/mixed/Outlook.h"
#include "core/engine/mixed/Translation.h"
#include "core/engine/rebalance/Neighbourhood.h"

#include <utility>

namespace taktline::engine {

class MixedWorker : public Worker {
public:
    MixedWorker(MixedWorkerFactory& shared, std::uint64_t seed)
        : m_shared(shared), m_place(shared.m_place), m_plant(shared.m_plant), m_graph(m_place.graph),
          m_board(m_place.board), m_translation(m_plant, m_place.study), m_greedy(m_graph), m_random(seed) {}

    void search(Job& job, Budget& budget) override {
        if (job.attempt == 0)
            raiseFloors(job.box, budget);
        // A part of the corner comes first, so that the front spreads before it is filled in.
        if (const Box part = partOf(job.box); part != job.box && job.attempt % 4 == 0)
            ask(part, job.attempt * 3 / 4, job, budget);
        ask(job.box, job.attempt, job, budget);
    }

    void evenOut(const VettedDesign& design, Budget& budget) override {
        std::optional<VettedDesign> calmer;
        if (m_plant.rebalance && !m_place.study.minimizes(Objective::Moves))
            calmer = withoutNeedlessMoves(design, budget);
        submitEvened(calmer.value_or(design), 300, 0, budget);
    }

private:
    Score top(const Box& box, Objective objective) const {
        return std::min(box[objective], m_translation.ceiling(objective));
    }

    /// The minimised objectives that limit single stations, and so are lowered by asking for less.
    std::vector<Objective> capObjectives() const {
        std::vector<Objective> objectives = m_place.study.minimize;
        std::erase_if(objectives, [&](Objective objective) { return m_translation.isSum(objective); });
        return objectives;
    }

    bool isPlainlyEmpty(const Box& slice, Budget& budget) const {
        const Terms terms = m_translation.terms(slice);
        budget.spend(8 * m_graph.size());
        if (std::ranges::max(m_plant.taskTime) > terms.cycle ||
            isPlainlyImpossible(m_graph, {terms.stations, terms.work, terms.area}))
            return true;
        const std::optional<Outlay> least =
            Outlook(m_plant, terms).leastOutlay(allBits(m_graph.size()), {1, terms.stations});
        return !least || !least->within(terms.most);
    }

    void raiseFloors(const Box& box, Budget& budget) {
        for (const Objective objective : capObjectives()) {
            const Score step = m_board.grid().steps[objective];
            Score low = m_board.floor(box, objective);
            for (Score high = top(box, objective) + step, probe = low; low < high && !budget.isOver();
                 probe = low + (high - low) / step / 2 * step) {
                const Box part = with(box, objective, probe);
                if (std::ranges::all_of(m_translation.slices(part),
                                        [&](const Box& slice) { return isPlainlyEmpty(slice, budget); })) {
                    m_board.refute(widened(part));
                    low = probe + step;
                } else {
                    high = probe;
                }
            }
        }
    }

    Box widened(Box box) const {
        for (const Objective objective : allObjectives)
            if (box[objective] >= m_translation.ceiling(objective))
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
        std::vector<Box> slices = m_translation.slices(box);
        Scores floors;
        floors.items.fill(unlimited);
        std::unique_lock lock(m_shared.m_mutex);
        std::erase_if(slices, [&](const Box& slice) { return m_shared.m_emptySlices.covers(slice); });
        for (const Objective sum : m_translation.minimizedSums())
            for (const Box& slice : slices)
                floors[sum] = std::min(floors[sum], m_shared.m_emptySlices.floor(slice, sum));
        lock.unlock();
        if (slices.empty())
            m_board.refute(widened(box));
        for (const Objective sum : m_translation.minimizedSums())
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
        Terms terms = m_translation.terms(slice);
        const bool sumsMatter = terms.lowered != nullptr || terms.most != anyOutlay;
        const Question question(m_graph, {terms.stations, terms.work, terms.area}, budget);
        for (Block block = 0; !question.impossible && block < m_graph.size(); ++block)
            terms.windows[block] = question.window(block);
        if (!question.impossible && m_plant.rebalance && !m_plant.parallel) {
            const Verdict verdict = searchByMoves(slice, terms, attempt, budget);
            if (verdict != Verdict::Unknown || budget.isOver())
                return verdict == Verdict::Impossible;
            searchNeighbourhoods(terms, attempt, budget);
        }
        const Answer plain = searchPlainly(question, slice, attempt, sumsMatter || m_plant.parallel, budget);
        if (plain.verdict == Verdict::Impossible) {
            Box anySums = slice;
            for (const Objective objective : allObjectives)
                if (m_translation.isSum(objective))
                    anySums[objective] = unlimited;
            markEmpty(anySums);
            return true;
        }
        if (!sumsMatter && !m_plant.parallel)
            return false;
        if (attempt % 2 == 0 || m_plant.parallel)
            searchByAnnealing(terms, attempt, budget);
        return !budget.isOver() && searchByBeam(slice, terms, attempt, budget);
    }

    /// `Found` only for a design within the slice.
    Verdict searchByMoves(const Box& slice, const Terms& terms, int attempt, Budget& budget) {
        std::unique_ptr<MoveSearch> search = m_shared.m_moveSearches.take(terms, budget);
        if (!search)
            return Verdict::Unknown;
        const bool movesMatter = m_place.study.involves(Objective::Moves);
        const double steps = (movesMatter ? 4000 : 1000) * m_graph.size() * effortAt(attempt);
        const auto [verdict, best] =
            search->advance(terms.most.moves, static_cast<std::uint64_t>(steps), budget);
        const Score least = search->leastMoves();
        m_shared.m_moveSearches.putBack(std::move(search), verdict != Verdict::Unknown);
        markEmpty(with(slice, Objective::Moves, least == unlimited ? unlimited : least - 1));
        if (best)
            submit({*best, {}}, attempt, budget);
        return best && m_plant.movesOf(*best) <= terms.most.moves ? Verdict::Found
               : verdict == Verdict::Impossible                   ? verdict
                                                                  : Verdict::Unknown;
    }

    /// Saves moves in the known design that has the fewest and is otherwise within the terms.
    void searchNeighbourhoods(const Terms& terms, int attempt, Budget& budget) {
        if (!terms.counts(&Outlay::moves))
            return;
        std::vector<VettedDesign> designs = m_board.designs();
        std::erase_if(designs, [&](const VettedDesign& design) {
            const Values& values = design.values();
            return values.exactHeaviestWork() > terms.work * m_graph.time.step ||
                   values.area.ticks() > terms.area * m_graph.area.step ||
                   values.equipmentCost.ticks() > terms.most.cost || values.stations > terms.most.staffed;
        });
        if (designs.empty())
            return;
        const auto moves = [](const VettedDesign& design) { return design.scores()[Objective::Moves]; };
        const Design& start = *std::ranges::min_element(designs, {}, moves)->design();
        const int patience = 2 + static_cast<int>(std::min(effortAt(attempt), 200.0));
        submit({withFewerMoves(m_plant, terms, m_graph.assignment(start), patience, m_random, budget), {}},
               attempt, budget);
    }

    /// Asks the faster search, which knows only work and area. What it rules out is ruled out here too.
    Answer searchPlainly(const Question& question, const Box& slice, int attempt, bool isRelaxation,
                         Budget& budget) {
        if (question.impossible)
            return {Verdict::Impossible};
        if (isRelaxation && (m_plant.parallel || hasDesignWithinCaps(slice)))
            return {};
        Capacity capacity = question.capacity;
        capacity.area = question.areaBinds ? capacity.area : m_graph.area.total;
        Answer answer;
        if (std::optional<Assignment> greedy = m_greedy.assign(capacity, budget)) {
            answer = {Verdict::Found, std::move(*greedy)};
        } else {
            BeamPlan plan = m_shared.m_experience.plan(attempt + 1, question.capacity.stations, m_random);
            plan.width = std::clamp<std::size_t>(plan.width, 1, widestBeam(question, m_place.memory));
            answer = searchBeam(question, plan, m_random, budget);
        }
        if (answer.verdict == Verdict::Found)
            submit({answer.assignment, {}}, attempt, budget);
        return answer;
    }

    bool hasDesignWithinCaps(const Box& slice) const {
        return std::ranges::any_of(m_board.designs(), [&](const VettedDesign& design) {
            return design.values().heaviestWork.ticks() <= slice[Objective::CycleTime] &&
                   design.values().exactHeaviestWork() <= slice[Objective::Imbalance] &&
                   design.values().area.ticks() <= slice[Objective::Area] &&
                   (m_plant.rebalance || design.values().stations <= slice[Objective::Stations]);
        });
    }

    static double effortAt(int attempt) { return std::pow(1.6, std::min(attempt, 50)); }

    bool searchByBeam(const Box& slice, const Terms& terms, int attempt, Budget& budget) {
        // Under parallel work the beam lists every load, which only a small line allows.
        const double share = m_plant.parallel ? std::min(1.0, std::pow(8.0 / m_graph.size(), 2)) : 1;
        OutlayBeamPlan plan{attempt % 2 == 1 ? Direction::Backward : Direction::Forward,
                            static_cast<std::size_t>(8 * effortAt(attempt) * share), 600};
        plan.width = std::clamp<std::size_t>(plan.width, 1, widestOutlayBeam(m_plant, terms, m_place.memory));
        const OutlayAnswer answer = searchOutlay(m_plant, terms, plan, m_random, budget);
        if (answer.plan)
            submit(*answer.plan, attempt, budget);
        if (answer.exhaustive)
            markEmpty(answer.plan ? with(slice, *m_translation.lowered(), answer.outlay.*terms.lowered - 1)
                                  : slice);
        return answer.exhaustive && !answer.plan;
    }

    void searchByAnnealing(Terms terms, int attempt, Budget& budget) {
        if (!m_plant.rebalance)
            dropNeedlessStations(terms, budget);
        std::optional<Plan> known = m_random.unit() < 0.5 ? nearestPlan(terms) : std::nullopt;
        // One task after another is a poor timetable, but a first one even on a very large line.
        if (m_plant.parallel && attempt == 0)
            if (std::optional<Assignment> greedy =
                    m_greedy.assign({terms.stations, terms.cycle, terms.area}, budget))
                known = Plan{std::move(*greedy), std::vector<Amount>(m_place.line.taskCount())};
        const auto trials = static_cast<std::uint64_t>(30 * m_graph.size() * effortAt(attempt) *
                                                       (m_plant.parallel ? 1 : 0.3));
        if (!known && m_plant.rebalance && (terms.counts(&Outlay::moves) || attempt % 4 == 0))
            known = todaysPlan(m_plant, terms);
        const Plan start = known ? *known : spreadPlan(m_plant, terms, m_random);
        std::vector<Scores> front;
        for (const VettedDesign& design : m_board.designs())
            front.push_back(design.scores());
        Catch found(m_board.grid(), std::move(front));
        anneal(m_plant, terms, start, std::min<std::uint64_t>(trials, m_graph.size() * std::uint64_t{20000}),
               found, m_random, budget);
        for (Plan& plan : std::move(found).plans())
            submit(std::move(plan), attempt, budget);
    }

    /// Without a limit there is a station for every block, among which annealing would scatter them.
    void dropNeedlessStations(Terms& terms, Budget& budget) {
        if (terms.stations < m_graph.mostUsefulStations)
            return;
        const std::optional<Assignment> greedy =
            m_greedy.assign({terms.stations, terms.cycle, terms.area}, budget);
        if (!greedy)
            return;
        const int needed = std::ranges::max(*greedy);
        terms.stations = std::min(terms.stations, needed + m_random.below(needed / 2 + 2));
        for (StationWindow& window : terms.windows)
            window.last = std::min(window.last, terms.stations);
    }

    /// A known design to start from: of some drawn at random, the one nearest the cycle asked for.
    std::optional<Plan> nearestPlan(const Terms& terms) {
        std::vector<VettedDesign> designs = m_board.designs();
        std::erase_if(designs, [&](const VettedDesign& design) {
            return !m_plant.rebalance && design.values().stations > terms.stations;
        });
        if (designs.empty())
            return std::nullopt;
        const auto distance = [&](const VettedDesign& design) {
            return std::abs(design.values().exactHeaviestWork() / m_graph.time.step - terms.work);
        };
        const VettedDesign* nearest = &designs.front();
        for (int draw = 0; draw < 1 + std::ssize(designs) / 2; ++draw)
            if (const VettedDesign& other = designs[m_random.below(static_cast<int>(designs.size()))];
                draw == 0 || distance(other) < distance(*nearest))
                nearest = &other;
        Plan plan = planOf(m_plant, *nearest->design());
        for (Block block = 0; block < m_graph.size(); ++block) {
            const int station =
                std::clamp(plan.stations[block], terms.windows[block].first, terms.windows[block].last);
            // Start times order the tasks only within their own station.
            if (std::exchange(plan.stations[block], station) != station)
                std::ranges::fill(plan.starts, 0);
        }
        return plan;
    }

    std::optional<VettedDesign> vetted(Plan plan) const {
        if (!m_plant.rebalance)
            closeGaps(m_graph, plan.stations);
        return VettedDesign::vet(m_place.line, m_place.study, designOf(m_plant, plan));
    }

    /// A design of the faster search may break a limit on a sum, which that search does not know.
    void submit(Plan plan, int attempt, Budget& budget) {
        if (const std::optional<VettedDesign> design = vetted(std::move(plan)))
            submitEvened(*design, 30, attempt, budget);
    }

    /// The terms of the designs that are as good as this one, and move no more tasks.
    Terms termsKeeping(const VettedDesign& design) const {
        Box kept = m_board.grid().limits;
        if (!m_plant.rebalance)
            kept[Objective::Stations] = design.values().stations;
        else
            kept[Objective::Moves] = design.scores()[Objective::Moves];
        for (const Objective objective : m_place.study.minimize)
            kept[objective] = design.scores()[objective];
        kept[Objective::Imbalance] = unlimited;
        if (m_place.study.involves(Objective::Imbalance)) {
            kept[Objective::Stations] = design.values().stations;
            kept[Objective::Imbalance] = design.values().exactHeaviestWork();
        }
        return m_translation.terms(kept);
    }

    /// A design that is as good, with as few moves as a bounded effort finds.
    std::optional<VettedDesign> withoutNeedlessMoves(const VettedDesign& design, Budget& budget) {
        Terms terms = termsKeeping(design);
        terms.lowered = &Outlay::moves;
        return vetted(withFewestMoves(m_plant, terms, planOf(m_plant, *design.design()),
                                      m_shared.m_moveSearches, m_random, budget));
    }

    /// Evening out often lowers the cycle time too.
    void submitEvened(const VettedDesign& design, int trialsPerBlock, int attempt, Budget& budget) {
        const std::optional<VettedDesign> evened = vetted(
            annealEvenly(m_plant, termsKeeping(design), planOf(m_plant, *design.design()),
                         static_cast<std::uint64_t>(trialsPerBlock) * m_graph.size(), m_random, budget));
        budget.spend(80 * m_graph.size());
        m_board.offer(*(evened ? *evened : design).design(), attempt);
    }

    MixedWorkerFactory& m_shared;
    const Workplace& m_place;
    const Plant& m_plant;
    const Graph& m_graph;
    Board& m_board;
    Translation m_translation;
    Greedy m_greedy;
    Random m_random;
};

std::unique_ptr<Worker> MixedWorkerFactory::make(std::uint64_t seed) {
    return std::make_unique<MixedWorker>(*this, seed);
}

} // namespace taktline::engine
