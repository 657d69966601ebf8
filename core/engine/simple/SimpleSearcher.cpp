#include "core/engine/simple/SimpleSearcher.h"

#include "core/engine/Obstacles.h"
#include "core/engine/simple/Greedy.h"
#include "core/engine/simple/Levelling.h"
#include "core/engine/simple/Repacking.h"
#include "core/engine/simple/Smoothing.h"

namespace taktline::engine {
namespace {

static_assert(obstaclesHandle.includes(SimpleSearcherFactory::handles));

/// The last that is minimised is the one that searches push down.
std::vector<Objective> fitObjectives(const Graph& graph) {
    std::vector<Objective> objectives{Objective::Stations};
    for (const MetricResource& metric : graph.metrics)
        objectives.push_back(metric.objective);
    objectives.insert(objectives.end(), {Objective::Area, Objective::CycleTime});
    return objectives;
}

class SimpleSearcher : public Searcher {
public:
    SimpleSearcher(const SearchContext& context, FitSolver& solver, std::uint64_t seed)
        : m_context(context), m_graph(context.graph), m_board(context.board), m_solver(solver),
          m_rows(fitObjectives(context.graph)), m_greedy(context.graph), m_random(seed) {
        for (const Objective objective : m_rows)
            if (context.study.minimizes(objective))
                m_objectives.push_back(objective);
    }

    void search(Job& job, Budget& budget) override {
        if (job.attempt == 0)
            open(job, budget);
        else
            deepen(job, budget);
    }

    void evenOut(const VettedDesign& design, Budget& budget) override {
        Assignment assignment = m_graph.assignment(*design.design());
        const Capacity capacity = capacityKeeping(assignment);
        if (capacity.stations == 1)
            return;
        if (!m_context.study.minimizes(Objective::CycleTime))
            lowerBottleneck(assignment, capacity, budget);
        const std::uint64_t size = m_graph.size();
        smoothByAnnealing(m_graph, capacity, assignment, size * std::min<std::uint64_t>(size * 3, 200),
                          m_random, budget);
        if (size <= 9)
            smoothExactly(m_graph, capacity, assignment, budget);
        closeGaps(m_graph, assignment);
        m_board.offer(m_graph.design(m_context.line, assignment));
    }

private:
    /// The score beyond which more of an objective never helps.
    Score ceiling(Objective objective) const {
        if (objective == Objective::Stations)
            return m_graph.mostUsefulStations;
        const Resource& resource = *m_graph.resourceOf(objective);
        return resource.ticksOf(resource.total);
    }

    Score step(Objective objective) const { return m_board.grid().steps[objective]; }
    Score top(const Box& box, Objective objective) const {
        return std::min(box[objective], ceiling(objective));
    }
    Score between(Score low, Score high, double share, Objective objective) const {
        const Score steps = (high - low) / step(objective);
        return low + static_cast<Score>(static_cast<double>(steps) * share) * step(objective);
    }

    Capacity capacityOf(const Box& box) const {
        const auto within = [&](Objective objective) {
            return m_graph.resourceOf(objective)->within(top(box, objective));
        };
        Capacity capacity{static_cast<int>(top(box, Objective::Stations)), within(Objective::CycleTime),
                          within(Objective::Area)};
        for (const MetricResource& metric : m_graph.metrics)
            capacity.ofMetrics.push_back(within(metric.objective));
        return capacity;
    }

    Scores scoresOf(const Capacity& capacity) const {
        Scores scores{
            {capacity.stations, m_graph.time.ticksOf(capacity.time), m_graph.area.ticksOf(capacity.area)}};
        for (std::size_t i = 0; i < m_graph.metrics.size(); ++i)
            scores[m_graph.metrics[i].objective] = m_graph.metrics[i].resource.ticksOf(capacity.ofMetrics[i]);
        return scores;
    }

    /// The capacity within which a changed assignment is no worse in any objective.
    Capacity capacityKeeping(const Assignment& assignment) const {
        const Scores used = scoresOf(capacityUsed(m_graph, assignment));
        Box box = with(m_board.grid().limits, Objective::Stations, used[Objective::Stations]);
        for (const Objective objective : m_objectives)
            box[objective] = used[objective];
        return capacityOf(box);
    }

    void refute(Box box) {
        for (const Objective objective : m_rows)
            if (box[objective] >= ceiling(objective))
                box[objective] = unlimited;
        m_board.refute(box);
    }

    /// Returns the scores of the design after smoothing.
    Scores submit(Assignment assignment, int resumeAt, Budget& budget) {
        smoothByDescent(m_graph, capacityKeeping(assignment), assignment, budget);
        closeGaps(m_graph, assignment);
        Scores scores = scoresOf(capacityUsed(m_graph, assignment));
        budget.spend(m_graph.size() * 40);
        m_board.offer(m_graph.design(m_context.line, assignment), resumeAt);
        return scores;
    }

    /// Raises the box's floor in the objective as far as the plain bounds go, and returns it.
    Score raiseFloor(const Box& box, Objective objective, Budget& budget) {
        const Score known = m_board.floor(box, objective);
        if (known > top(box, objective))
            return unlimited;
        Score low = known;
        for (Score high = top(box, objective) + step(objective), probe = low; low < high;
             probe = between(low, high, 0.5, objective)) {
            budget.spend(m_graph.size());
            if (isPlainlyImpossible(m_graph, capacityOf(with(box, objective, probe))))
                low = probe + step(objective);
            else
                high = probe;
        }
        if (low > known)
            refute(with(box, objective, low - step(objective)));
        return low > top(box, objective) ? unlimited : low;
    }

    /// The first visit to a corner: bounds, and a greedy design near its middle so that the front spreads.
    void open(Job& job, Budget& budget) {
        Box middle = job.box;
        for (const Objective objective : m_objectives) {
            const Score low = raiseFloor(middle, objective, budget);
            if (low == unlimited)
                return;
            if (objective != m_objectives.back())
                middle[objective] = between(low, top(middle, objective), 0.5, objective);
        }
        if (!descendGreedily(middle, budget) && middle != job.box)
            descendGreedily(job.box, budget);
    }

    bool descendGreedily(const Box& box, Budget& budget) {
        std::optional<Assignment> best = m_greedy.assign(capacityOf(box), budget);
        if (!best)
            return false;
        if (!m_objectives.empty() && m_objectives.back() != Objective::Stations) {
            const Objective pushed = m_objectives.back();
            Score low = m_board.floor(box, pushed);
            Score high = scoresOf(capacityUsed(m_graph, *best))[pushed];
            // The best that a greedy pass can do lies near the floor, and a beam will better it anyway.
            for (double share = 0.05; high - low > high / 500 && !budget.isOver(); share = 0.5) {
                const Score probe =
                    std::min(between(low, high, share, pushed), between(low, 2 * low, 0.25, pushed));
                if (std::optional<Assignment> found =
                        m_greedy.assign(capacityOf(with(box, pushed, probe)), budget)) {
                    best = std::move(found);
                    high = scoresOf(capacityUsed(m_graph, *best))[pushed];
                } else {
                    low = probe + step(pushed);
                }
            }
        }
        submit(std::move(*best), 1, budget);
        return true;
    }

    enum class Stake { Part, Whole };

    /// Asks for a part or the whole of what is open, tells the board, and returns what came of it.
    Verdict ask(const Box& box, Stake stake, const BeamPlan& plan, Job& job, Scores& reached,
                Budget& budget) {
        if (!m_board.aim(job, box))
            return Verdict::Unknown;
        FitQuestion question(m_graph, capacityOf(box), budget);
        BeamOutcome outcome = stake == Stake::Whole
                                  ? m_solver.settle(std::move(question), plan, job, m_random, budget)
                                  : m_solver.probe(std::move(question), plan, m_random, budget);
        if (outcome.verdict == Verdict::Impossible)
            refute(box);
        if (outcome.verdict == Verdict::Found)
            reached = submit(std::move(outcome.assignment), job.attempt, budget);
        return outcome.verdict;
    }

    void deepen(Job& job, Budget& budget) {
        const Capacity whole = capacityOf(job.box);
        const BeamPlan plan =
            m_solver.portfolio().plan(job.attempt, whole.stations, m_random, isTight(m_graph, whole));
        Scores reached;
        if (m_objectives.empty()) {
            ask(job.box, Stake::Whole, plan, job, reached, budget);
            return;
        }
        const int sizes =
            static_cast<int>(m_objectives.size()) - (m_objectives.front() == Objective::Stations ? 1 : 0);
        const Objective pushed =
            sizes > 1 ? m_objectives.end()[m_random.below(sizes) - sizes] : m_objectives.back();
        Score low = raiseFloor(job.box, pushed, budget);
        Score high = top(job.box, pushed);
        if (low > high)
            return;
        if (m_objectives == std::vector{Objective::Stations} && repack(job, plan, budget))
            return;

        // A narrower beam raises the floor in growing strides, for as long as it settles something.
        BeamPlan narrow = plan;
        narrow.width = plan.width / 12;
        const bool isWorthProbing = job.attempt == 1 || narrow.width > 1;
        for (Score stride = (high - low) / step(pushed) / 16;
             isWorthProbing && low + stride * step(pushed) < high && !budget.isOver();
             stride = 2 * stride + 1) {
            const Score probe = std::min(low + stride * step(pushed), between(low, high, 0.5, pushed));
            const Verdict verdict =
                ask(with(job.box, pushed, probe), Stake::Part, narrow, job, reached, budget);
            if (verdict == Verdict::Found)
                return;
            if (verdict == Verdict::Unknown)
                break;
            low = probe + step(pushed);
        }
        if (level(job, pushed, budget))
            return;
        // The full beam asks for the whole box, and a plan that succeeds goes on downwards.
        for (Score stride = 0; low <= high && !budget.isOver(); stride = 2 * stride + 1) {
            if (high - low < 4 * step(pushed))
                stride = 0;
            const Score probe =
                std::max(high - stride * step(pushed), stride == 0 ? low : between(low, high, 0.5, pushed));
            const Verdict verdict =
                ask(with(job.box, pushed, probe), probe == high ? Stake::Whole : Stake::Part, plan, job,
                    reached, budget);
            if (verdict == Verdict::Unknown)
                break;
            if (verdict == Verdict::Found) {
                high = reached[pushed] - step(pushed);
                // Where times have many decimals, single steps would only creep.
                stride = std::max(stride, (high - low) / step(pushed) / 12);
            } else {
                low = probe + step(pushed);
            }
        }
    }

    /// Levels the nearest design into the box, and goes on downwards while that succeeds.
    bool level(Job& job, Objective pushed, Budget& budget) {
        Box box = job.box;
        const Capacity whole = capacityOf(box);
        const std::uint64_t beamSteps = BeamPortfolio::usualSteps(job.attempt, whole.stations);
        // Where only time is scarce, beams mostly do better.
        const double promise = whole.area < m_graph.area.total ? 1 : 0.15;
        const std::uint64_t steps = m_solver.shares().stepsFor(Tactic::Levelling, promise, beamSteps);
        if (steps == 0)
            return false;
        std::optional<Assignment> start = levellingStart(m_graph, m_board.designs(), whole);
        if (!start)
            return false;
        Levelling levelling(m_graph, std::move(*start), m_random);
        bool found = false;
        while (m_board.aim(job, box) && levelling.fit(capacityOf(box), steps, budget)) {
            found = true;
            const Scores reached = submit(levelling.assignment(), job.attempt, budget);
            // It can lower nothing else step by step.
            if ((pushed != Objective::CycleTime && pushed != Objective::Area) || budget.isOver())
                break;
            box[pushed] = reached[pushed] - step(pushed);
        }
        if (found)
            m_solver.shares().recordSuccess(Tactic::Levelling, beamSteps);
        return found;
    }

    /// Goes on from where this thread left off, unless the board has a shorter design. True if it saved a
    /// station.
    bool repack(Job& job, const BeamPlan& plan, Budget& budget) {
        constexpr int fewestStations = 100;
        const Capacity capacity = capacityOf(job.box);
        if (capacity.stations < fewestStations || m_graph.hasWindows || plan.width < 8 ||
            isTight(m_graph, capacity))
            return false;
        const std::vector<VettedDesign> designs = m_board.designs();
        if (designs.empty() || !m_board.aim(job, job.box))
            return false;
        const int stations = designs.front().values().stations;
        if (m_repacked.empty() || std::ranges::max(m_repacked) > stations)
            m_repacked = m_graph.assignment(*designs.front().design());
        constexpr std::uint64_t stepsPerState = 2000;
        m_repacked = repackStretches(m_graph, capacity, std::move(m_repacked),
                                     plan.width * stations * stepsPerState, m_random, budget);
        if (std::ranges::max(m_repacked) == stations)
            return false;
        submit(m_repacked, job.attempt, budget);
        return true;
    }

    /// A lower bottleneck spreads the work over the whole line at once, which single moves do only slowly.
    void lowerBottleneck(Assignment& assignment, Capacity capacity, Budget& budget) {
        Amount low = std::max(m_graph.time.largest, divideUp(m_graph.time.total, capacity.stations));
        Amount high = capacityUsed(m_graph, assignment).time;
        for (int probe = 0; probe < 6 && high - low > high / 200 && !budget.isOver(); ++probe) {
            capacity.time = (low + high) / 2;
            BeamPlan plan = m_solver.portfolio().plan(probe, capacity.stations, m_random);
            plan.width = 4;
            BeamOutcome outcome = searchBeam(FitQuestion(m_graph, capacity, budget), plan, m_random, budget);
            if (outcome.verdict == Verdict::Found) {
                assignment = std::move(outcome.assignment);
                high = capacityUsed(m_graph, assignment).time;
            } else {
                low = capacity.time + 1;
            }
        }
    }

    const SearchContext& m_context;
    const Graph& m_graph;
    Board& m_board;
    FitSolver& m_solver;
    std::vector<Objective> m_rows;
    /// The minimised ones, ending with the one that searches push down.
    std::vector<Objective> m_objectives;
    Greedy m_greedy;
    Random m_random;
    Assignment m_repacked;
};

} // namespace

std::unique_ptr<Searcher> SimpleSearcherFactory::make(std::uint64_t seed) {
    return std::make_unique<SimpleSearcher>(m_context, m_solver, seed);
}

} // namespace taktline::engine
