#include "core/engine/Auto.h"
#include "core/methods/Families.h"
#include "core/methods/common/Trial.h"

namespace taktline::published {
namespace {

constexpr Objective cycleTime = Objective::CycleTime;
constexpr Objective cost = Objective::EquipmentCost;

/// Solves one single-objective model after another by the exact search, and posts each answer to the front.
class Sweep {
public:
    Sweep(engine::Run& run, std::stop_token stop) : m_run(run), m_stop(std::move(stop)) {}

    int models() const { return m_models; }
    int searches() const { return m_searches; }

    /// The least cost at every cycle, step by step from the shortest, until the cost can fall no further.
    void stepByStep() {
        const std::optional<Values> cheapest = solveModel(cost, {});
        const std::optional<Values> fastest = cheapest ? solveModel(cycleTime, {}) : std::nullopt;
        if (!fastest)
            return;
        const Decimal step = m_run.study.settings.at("step");
        for (Decimal cycle = fastest->cycleTime; !isOver(); cycle = std::max(cycle + step, above(cycle))) {
            const std::optional<Values> found = solveModel(cost, limitOn(cycleTime, cycle));
            if ((found && found->equipmentCost <= cheapest->equipmentCost) || cycle >= cheapest->cycleTime)
                return;
        }
    }

    /// Each model rewards slack in the cycle, so its answer is efficient, and the next starts just below it.
    void augmented() {
        for (Limits limits; !isOver();) {
            const std::optional<Values> cheapest = solveModel(cost, limits);
            if (!cheapest)
                return;
            // A small enough reward ranks designs by cost and then by cycle, which takes a second search.
            limits = limitOn(cost, cheapest->equipmentCost);
            limits[cycleTime] = cheapest->cycleTime;
            const Decimal cycle = search(cycleTime, limits).value_or(*cheapest).cycleTime;
            if (cycle == Decimal())
                return;
            limits = limitOn(cycleTime, below(cycle));
        }
    }

private:
    static Limits limitOn(Objective objective, Decimal most) {
        Limits limits;
        limits[objective] = most;
        return limits;
    }

    /// The nearest cycle times that the tasks' times allow.
    Decimal above(Decimal cycle) const {
        const engine::Resource& time = m_run.graph.time;
        return Decimal::fromTicks(time.ticksOf(time.within(cycle.ticks()) + 1));
    }
    Decimal below(Decimal cycle) const {
        const engine::Resource& time = m_run.graph.time;
        return Decimal::fromTicks(time.ticksOf(time.within(cycle.ticks() - 1)));
    }
    bool isOver() const { return m_run.clock.isPast(1); }

    std::optional<Values> solveModel(Objective objective, const Limits& limits) {
        ++m_models;
        return search(objective, limits);
    }

    std::optional<Values> search(Objective objective, const Limits& limits) {
        ++m_searches;
        Study model = m_run.study;
        model.minimize = {objective};
        for (const Objective each : m_run.line.objectives())
            if (limits[each])
                model = model.withLimit(each,
                                        std::min(*limits[each], model.limits[each].value_or(*limits[each])));
        // Which designs an observer sees depends on the clock, and a run with a work limit must repeat.
        Observer observer;
        if (!m_run.options.workLimit)
            observer = [&](const Result& soFar) { post(soFar); };
        const Result result = engine::runAuto(m_run.line, model, shareOfRun(), m_stop, observer);
        m_run.clock.addWork(result.work + 1);
        post(result);
        if (result.status == Status::Optimal || result.status == Status::Infeasible) {
            engine::Box empty = scoreLimits(model.limits, m_run.line.exactTimes().total);
            if (!result.front.empty())
                empty[objective] = result.front.front().values.score(objective) - 1;
            m_run.board.refute(empty);
        }
        return result.front.empty() ? std::nullopt : std::optional(result.front.front().values);
    }

    /// One hard model must not use up the run.
    RunOptions shareOfRun() const {
        const double share = m_run.study.settings.at("share").toDouble();
        RunOptions options = m_run.options;
        options.scenarios.clear();
        options.timeLimit =
            (options.timeLimit - std::chrono::duration<double>(m_run.clock.seconds())) * share;
        if (options.workLimit)
            options.workLimit =
                1 + static_cast<std::uint64_t>(
                        static_cast<double>(*options.workLimit -
                                            std::min(*options.workLimit, m_run.clock.work())) *
                        share);
        return options;
    }

    void post(const Result& result) {
        for (const FrontPoint& point : result.front)
            m_run.board.offer(*point.design);
    }

    engine::Run& m_run;
    std::stop_token m_stop;
    int m_models = 0;
    int m_searches = 0;
};

template <void (Sweep::*Kind)()>
Result runSweep(const CheckedLine& line, const Study& study, const RunOptions& options,
                const std::stop_token& stop, const Observer& observer) {
    engine::Run run(line, study, options, stop);
    Sweep sweep(run, stop);
    Result result = run.execute(
        1, [&](int /*thread*/, std::uint64_t /*seed*/) { (sweep.*Kind)(); }, observer);
    result.models = sweep.models();
    result.searches = sweep.searches();
    return result;
}

std::optional<std::string> refusal(const CheckedLine& line, const Study& study) {
    // The steps go from one sum of task times to the next. Copies and machines give cycle times between
    // those.
    constexpr Features handled =
        stationRestrictions | lineMetrics | Features{Feature::Rebalancing, Feature::ParallelWork};
    if (!std::ranges::is_permutation(study.minimize, std::array{cycleTime, cost}))
        return "minimises cycle time and equipment cost, and nothing else.";
    if (const std::optional<std::string> feature = Problem(line, study).firstBeyond(handled))
        return "cannot handle " + *feature + '.';
    return std::nullopt;
}

} // namespace

std::vector<Method> sweepMethods() {
    const Parameter share{"share", "Of the time that is left, what one search may take", 0.1, 0.001, 1};
    return {{"epsilon",
             "The least cost at every cycle time, step by step",
             refusal,
             runSweep<&Sweep::stepByStep>,
             {{"step", "Between two cycle times; 0 is the finest that the times allow", 0, 0, 1e9}, share}},
            {"augmecon",
             "The augmented sweep, which jumps from one efficient design to the next",
             refusal,
             runSweep<&Sweep::augmented>,
             {share}}};
}

} // namespace taktline::published
