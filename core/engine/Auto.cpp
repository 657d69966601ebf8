#include "core/engine/Auto.h"

#include "core/engine/Obstacles.h"
#include "core/engine/Random.h"
#include "core/engine/fit/FitWorker.h"
#include "core/engine/mixed/MixedWorker.h"

#include <future>

#include <numeric>
#include <thread>
#include <utility>

namespace taktline::engine {
namespace {

/// The rest of a run is kept for evening out its designs.
constexpr double searchShare = 0.97;

Grid gridOf(const CheckedLine& line, const Study& study, const Graph& graph) {
    Score costStep = 0;
    for (const EquipmentUnit& unit : line.units())
        costStep = std::gcd(costStep, unit.cost.ticks());
    Grid grid{study.minimize,
              {{1, graph.time.step, graph.area.step, std::max<Score>(1, costStep), graph.time.step, 1}},
              {}};
    grid.limits = grid.inner(scoreLimits(study.limits, line.totalTime()));
    return grid;
}

std::unique_ptr<WorkerFactory> workersFor(const Workplace& place) {
    const Study& study = place.study;
    if (study.involves(Objective::EquipmentCost) || study.involves(Objective::Imbalance) || study.rebalance ||
        study.work == Work::Parallel)
        return std::make_unique<MixedWorkerFactory>(place);
    return std::make_unique<FitWorkerFactory>(place);
}

int threadCount(const RunOptions& options) {
    constexpr int mostThreads = 256;
    const int cores = static_cast<int>(std::thread::hardware_concurrency());
    return std::clamp(options.threads > 0 ? options.threads : cores, 1, mostThreads);
}

class Run {
public:
    Run(const CheckedLine& line, const Study& study, const RunOptions& options, const Graph& graph,
        RunClock& clock)
        : m_clock(clock), m_seed(options.seed), m_threads(threadCount(options)),
          m_board(line, study, gridOf(line, study, graph), mostPoints(line, options), options.scenarios),
          m_place{line, study, graph, m_board, options.memoryBudget * 3 / 4 / m_threads} {}

    Result execute(const Observer& observer) {
        std::vector<std::future<void>> threads;
        Random seeds(m_seed);
        const std::unique_ptr<WorkerFactory> workers = workersFor(m_place);
        try {
            for (int i = 0; i < m_threads; ++i)
                threads.push_back(std::async(
                    std::launch::async, [this, worker = workers->make(seeds.next())] { work(*worker); }));
            for (std::future<void>& thread : threads)
                watch(thread, observer);
        } catch (...) {
            m_clock.abort();
            threads.clear();
            throw;
        }
        return result();
    }

private:
    /// Keeps the designs, their copies in the window and their printed form well inside the budget.
    static std::size_t mostPoints(const CheckedLine& line, const RunOptions& options) {
        constexpr std::size_t bytesPerAssignment = 1024;
        return std::max<std::size_t>(16, options.memoryBudget / bytesPerAssignment / line.taskCount());
    }

    void work(Worker& worker) {
        try {
            search(worker);
            evenOut(worker);
        } catch (...) {
            m_clock.abort();
            throw;
        }
    }

    void search(Worker& worker) {
        // The first job runs whatever the clock says, so that even the shortest run has a design.
        for (bool first = true; first || !m_clock.isPast(searchShare); first = false) {
            Job* job = m_board.begin();
            if (job == nullptr)
                return;
            Budget budget(m_clock, searchShare, &job->needless);
            worker.search(*job, budget);
            m_board.finish(*job, budget.spent());
        }
    }

    void evenOut(Worker& worker) {
        std::call_once(m_listed, [&] { m_toEven = m_board.designs(); });
        for (std::size_t i = m_evened++; i < m_toEven.size() && !m_clock.isPast(1); i = m_evened++) {
            Budget budget(m_clock);
            worker.evenOut(m_toEven[i], budget);
        }
    }

    void watch(std::future<void>& thread, const Observer& observer) {
        while (observer && thread.wait_for(std::chrono::milliseconds(40)) != std::future_status::ready) {
            if (const std::uint64_t version = m_board.version();
                std::exchange(m_shownVersion, version) != version)
                observer(result());
        }
        thread.get();
    }

    Result result() const {
        Result result = m_board.result();
        if (result.status == Status::Infeasible)
            result.reason = exhaustedReason(m_place.line, m_place.study);
        result.seconds = m_clock.seconds();
        result.work = m_clock.work();
        return result;
    }

    RunClock& m_clock;
    std::uint64_t m_seed;
    int m_threads;
    Board m_board;
    Workplace m_place;
    std::uint64_t m_shownVersion = 0;
    std::once_flag m_listed;
    std::vector<VettedDesign> m_toEven;
    std::atomic<std::size_t> m_evened = 0;
};

} // namespace

Result runAuto(const CheckedLine& line, const Study& study, const RunOptions& options,
               const std::stop_token& stop, const Observer& observer) {
    RunClock clock(options, stop);
    const Graph graph(line, study.rebalance);
    if (std::optional<std::string> obstacle = findObstacle(line, study, graph))
        return {.status = Status::Infeasible, .reason = std::move(*obstacle), .seconds = clock.seconds()};
    return Run(line, study, options, graph, clock).execute(observer);
}

} // namespace taktline::engine
