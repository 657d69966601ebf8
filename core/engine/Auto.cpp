#include "core/engine/Auto.h"

#include "core/engine/Run.h"
#include "core/engine/fit/FitWorker.h"
#include "core/engine/mixed/MixedWorker.h"

namespace taktline::engine {
namespace {

/// The rest of a run is kept for evening out its designs, and for saving moves that no objective counts.
double searchShareOf(const Study& study) {
    return study.rebalance && !study.minimizes(Objective::Moves) ? 0.8 : 0.97;
}

std::unique_ptr<WorkerFactory> workersFor(const Workplace& place) {
    const Study& study = place.study;
    if (study.involves(Objective::EquipmentCost) || study.involves(Objective::Imbalance) || study.rebalance ||
        study.work == Work::Parallel)
        return std::make_unique<MixedWorkerFactory>(place);
    return std::make_unique<FitWorkerFactory>(place);
}

class Crew {
public:
    explicit Crew(Run& run)
        : m_clock(run.clock), m_searchShare(searchShareOf(run.study)),
          m_board(run.board), m_place{run.line, run.study, run.graph, run.board,
                                      run.options.memoryBudget * 3 / 4 / run.threadCount()},
          m_workers(workersFor(m_place)) {}

    void work(std::uint64_t seed) {
        const std::unique_ptr<Worker> worker = m_workers->make(seed);
        search(*worker);
        evenOut(*worker);
    }

private:
    void search(Worker& worker) {
        // The first job runs whatever the clock says, so that even the shortest run has a design.
        for (bool first = true; first || !m_clock.isPast(m_searchShare); first = false) {
            Job* job = m_board.begin();
            if (job == nullptr)
                return;
            Budget budget(m_clock, m_searchShare, &job->needless);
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

    RunClock& m_clock;
    double m_searchShare;
    Board& m_board;
    Workplace m_place;
    std::unique_ptr<WorkerFactory> m_workers;
    std::once_flag m_listed;
    std::vector<VettedDesign> m_toEven;
    std::atomic<std::size_t> m_evened = 0;
};

} // namespace

Result runAuto(const CheckedLine& line, const Study& study, const RunOptions& options,
               const std::stop_token& stop, const Observer& observer) {
    Run run(line, study, options, stop);
    Crew crew(run);
    return run.execute(
        run.threadCount(), [&](int /*thread*/, std::uint64_t seed) { crew.work(seed); }, observer);
}

} // namespace taktline::engine
