#include "core/engine/Auto.h"

#include "core/engine/Run.h"
#include "core/engine/copies/CopySearcher.h"
#include "core/engine/copies/FullLineSearcher.h"
#include "core/engine/crews/CrewSearcher.h"
#include "core/engine/general/GeneralSearcher.h"
#include "core/engine/simple/SimpleSearcher.h"
#include "core/engine/staff/StaffSearcher.h"
#include "core/model/Diagnostic.h"

namespace taktline::engine {
namespace {

/// The rest of a run is kept for smoothing its designs, and for saving moves or copies that no objective
/// counts.
double searchShareOf(const Study& study) {
    if (study.staff)
        return 0.95;
    return (study.rebalance       ? !study.minimizes(Objective::Moves)
            : study.maxCopies > 1 ? !study.minimizes(extraCopiesObjective)
                                  : hasCrews(study.work) && !study.minimizes(operatorsObjective))
               ? 0.8
               : 0.97;
}

struct Search {
    Features handles;
    std::unique_ptr<SearcherFactory> (*make)(const SearchContext& context);
};

template <typename Factory>
constexpr Search searchBy() {
    return {Factory::handles, [](const SearchContext& context) -> std::unique_ptr<SearcherFactory> {
                return std::make_unique<Factory>(context);
            }};
}

/// The fastest first.
constexpr std::array searches{searchBy<SimpleSearcherFactory>(), searchBy<GeneralSearcherFactory>(),
                              searchBy<CopySearcherFactory>(), searchBy<CrewSearcherFactory>(),
                              searchBy<StaffSearcherFactory>()};

const Search* searchFor(const Problem& problem) {
    for (const Search& search : searches)
        // The board spreads the designs of any search.
        if (problem.isWithin(search.handles | Features{Feature::ExactStations}))
            return &search;
    return nullptr;
}

std::unique_ptr<SearcherFactory> searchersFor(const Problem& problem, const SearchContext& context) {
    std::unique_ptr<SearcherFactory> searchers = searchFor(problem)->make(context);
    if (problem.study.stationCount() && problem.isWithin(FullLineSearcherFactory::handles))
        return std::make_unique<FullLineSearcherFactory>(context, std::move(searchers));
    return searchers;
}

class SearchThreads {
public:
    explicit SearchThreads(Run& run)
        : m_clock(run.clock), m_searchShare(run.options.polishes ? searchShareOf(run.study) : 1),
          m_board(run.board), m_context{run.line, run.study, run.graph, run.board,
                                        run.options.memoryBudget * 3 / 4 / run.threadCount()},
          m_searchers(searchersFor(run.problem, m_context)) {}

    void work(std::uint64_t seed) {
        const std::unique_ptr<Searcher> searcher = m_searchers->make(seed);
        search(*searcher);
        if (m_searchShare < 1)
            evenOut(*searcher);
    }

private:
    void search(Searcher& searcher) {
        // The first job runs whatever the clock says, so that even the shortest run has a design.
        for (bool first = true; first || !m_clock.isPast(m_searchShare); first = false) {
            Job* job = m_board.begin();
            if (job == nullptr)
                return;
            Budget budget(m_clock, m_searchShare, &job->needless);
            searcher.search(*job, budget);
            m_board.finish(*job, budget.spent());
        }
    }

    void evenOut(Searcher& searcher) {
        std::call_once(m_listed, [&] { m_toEven = m_board.designs(); });
        for (std::size_t i = m_evened++; i < m_toEven.size() && !m_clock.isPast(1); i = m_evened++) {
            Budget budget(m_clock);
            searcher.evenOut(m_toEven[i], budget);
        }
    }

    RunClock& m_clock;
    double m_searchShare;
    Board& m_board;
    SearchContext m_context;
    std::unique_ptr<SearcherFactory> m_searchers;
    std::once_flag m_listed;
    std::vector<VettedDesign> m_toEven;
    std::atomic<std::size_t> m_evened = 0;
};

} // namespace

std::optional<std::string> refusalOfAuto(const CheckedLine& line, const Study& study) {
    const Problem problem(line, study);
    if (searchFor(problem) != nullptr)
        return std::nullopt;
    return "cannot handle " + *problem.firstBeyond(FullLineSearcherFactory::handles) + '.';
}

Result runAuto(const CheckedLine& line, const Study& study, const RunOptions& options,
               const std::stop_token& stop, const Observer& observer) {
    if (const std::optional<std::string> refusal = refusalOfAuto(line, study))
        throw InputError("The method auto " + *refusal);
    Run run(line, study, options, stop);
    SearchThreads threads(run);
    return run.execute(
        run.threadCount(), [&](int /*thread*/, std::uint64_t seed) { threads.work(seed); }, observer);
}

} // namespace taktline::engine
