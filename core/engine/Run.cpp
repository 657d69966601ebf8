#include "core/engine/Run.h"

#include "core/engine/Obstacles.h"
#include "core/engine/Random.h"
#include "core/engine/conflict/Conflict.h"
#include "core/engine/staff/Roster.h"
#include "core/model/Today.h"

#include <future>
#include <numeric>
#include <utility>

namespace taktline::engine {
namespace {

Grid gridOf(const CheckedLine& line, const Study& study, const Graph& graph) {
    Score costStep = 0;
    for (const EquipmentUnit& unit : line.units())
        costStep = std::gcd(costStep, unit.cost.ticks());
    Grid grid{.objectives = study.minimize, .time = graph.time, .rows = firstObjectives(study.rowCount())};
    for (const Objective objective : grid.rows) {
        const Resource* resource = graph.resourceOf(objective);
        grid.steps[objective] = resource != nullptr ? resource->tickStep() : 1;
    }
    grid.steps[Objective::EquipmentCost] = std::max<Score>(1, costStep);
    grid.steps[Objective::Imbalance] = graph.time.step;
    if (study.staff) {
        grid.steps[Objective::CycleTime] = stepOfOwnTimes(line);
        grid.time = {};
    }
    // Work divided among copies can end on any tick, and so can a machine.
    if (study.maxCopies > 1 || !graph.machineCycles.empty()) {
        grid.steps[Objective::CycleTime] = 1;
        grid.time = {};
    }
    grid.limits = grid.inner(boxOf(line, study));
    return grid;
}

/// A relaxation with one operator at each station of a straight line. Several operators, or quick ones, lift
/// the limits on what a station holds.
Study withoutPeople(const CheckedLine& line, Study study) {
    study.minimize.clear();
    study.limits[operatorsObjective].reset();
    study.limits[extraCopiesObjective].reset();
    if (study.maxCopies > 1 || hasCrews(study.work) || study.staff) {
        study.limits[Objective::CycleTime].reset();
        study.productCap.reset();
    }
    if (hasCrews(study.work)) {
        study.work = Work::Sequential;
        for (const Objective objective : line.demandObjectives())
            study.limits[objective].reset();
    }
    study.staff = false;
    study.exactStations = false;
    study.maxCopies = 1;
    study.shape = Shape::Straight;
    return study;
}

/// In a U, a link does not say which of two stations comes first.
CheckedLine unlinked(Line line) {
    for (Task& task : line.tasks)
        task.after.clear();
    return CheckedLine(std::move(line));
}

/// Keeps the designs, their copies in the window and their printed form well inside the budget.
std::size_t mostPoints(const CheckedLine& line, const RunOptions& options) {
    constexpr std::size_t bytesPerAssignment = 1024;
    return std::max<std::size_t>(16, options.memoryBudget / bytesPerAssignment / line.taskCount());
}

} // namespace

Run::Run(const CheckedLine& checked, const Study& asked, const RunOptions& given, const std::stop_token& stop)
    : line(checked), study(asked), options(given), problem(line, study), clock(options, stop), graph(problem),
      board(line, study, gridOf(line, study, graph), mostPoints(line, options), options.scenarios) {}

int Run::threadCount() const {
    return threadCountOf(options);
}

bool Run::offerToday() {
    if (!study.rebalance)
        return false;
    Design today = todaysDesign(line, study);
    for (Station& station : today.stations)
        station.copies = std::min(station.copies, study.maxCopies);
    if (!evaluate(line, study, today).feasible())
        return false;
    board.offer(std::move(today));
    return true;
}

std::optional<Statement> Run::whyImpossible() {
    // A conflict that cannot be found or narrowed quickly must leave the search its time.
    constexpr double share = 0.5;
    Budget budget(clock, share);
    const Study counted = withoutPeople(line, study);
    const bool hasRules = line.data().rules != Rules();
    const std::optional<CheckedLine> loose =
        hasRules && study.shape == Shape::U ? std::optional(unlinked(line.data())) : std::nullopt;
    const Problem relaxed(loose ? *loose : line, counted);
    std::vector<Requirement> conflict;
    // What conflicts without the machine times conflicts with them too.
    if (hasRules && relaxed.isWithin(conflictsHandle | Features{Feature::MachineTime}))
        conflict = findConflict(relaxed.line, counted, Graph(relaxed), budget);
    std::optional<Statement> obstacle =
        problem.isWithin(obstaclesHandle) ? describeObstacle(line, study, graph) : std::nullopt;
    if (conflict.empty() || (obstacle && budget.isOver()))
        return obstacle;
    return describeConflict(relaxed.line, counted, conflict);
}

Result Run::execute(int threads, const Task& task, const Observer& observer) {
    if (std::optional<Statement> obstacle = offerToday() ? std::nullopt : whyImpossible())
        return {.status = Status::Infeasible,
                .reason = std::move(obstacle->text),
                .seconds = clock.seconds(),
                .work = clock.work(),
                .mentions = std::move(obstacle->mentions)};
    if (isTimed(study.work) && !graph.machineCycles.empty()) {
        Box tooFast = board.grid().limits;
        for (const Objective objective : board.grid().rows)
            tooFast[objective] = unlimited;
        board.refute(with(tooFast, Objective::CycleTime, std::ranges::max(graph.machineCycles) - 1));
    }
    const auto guarded = [&](int thread, std::uint64_t seed) {
        try {
            task(thread, seed);
        } catch (...) {
            clock.abort();
            throw;
        }
    };
    std::vector<std::future<void>> running;
    Random seeds(options.seed);
    std::uint64_t shown = 0;
    try {
        for (int thread = 0; thread < threads; ++thread)
            running.push_back(std::async(std::launch::async, guarded, thread, seeds.next()));
        for (std::future<void>& thread : running) {
            while (observer && thread.wait_for(std::chrono::milliseconds(40)) != std::future_status::ready)
                if (const std::uint64_t version = board.version(); std::exchange(shown, version) != version)
                    observer(result());
            thread.get();
        }
    } catch (...) {
        clock.abort();
        running.clear();
        throw;
    }
    return result();
}

Result Run::result() const {
    Result found = board.result();
    if (found.status == Status::Infeasible)
        found.reason = exhaustedReason(line, study);
    found.seconds = clock.seconds();
    found.work = clock.work();
    return found;
}

} // namespace taktline::engine
