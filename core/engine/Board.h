#pragma once

#include "core/engine/Frontier.h"
#include "core/front/Archive.h"
#include "core/model/Scenario.h"

#include <atomic>
#include <list>
#include <mutex>

namespace taktline::engine {

/// One search in one corner of the front.
struct Job {
    Box box;
    /// How many searches here came before it.
    int attempt = 0;
    std::uint64_t corner = 0;
    /// The part of the box that is being searched now.
    Box target;
    /// Raised when the target has been emptied or reached.
    std::atomic<bool> needless = false;
    /// Another thread was at the corner when it began.
    bool hasCompany = false;
};

/// What the threads of a run know together: the designs found, the boxes refuted and the corners still open.
class Board {
public:
    /// Beyond `mostPoints` the front only improves; it no longer gains points.
    Board(const CheckedLine& line, const Study& study, Grid grid, std::size_t mostPoints,
          std::vector<Scenario> scenarios = {});

    const Grid& grid() const { return m_grid; }

    /// A job in the open corner that has had the least work; null if there is none.
    Job* begin();
    /// Turns the job to a part of its box. False if that part is settled already.
    bool aim(Job& job, const Box& target);
    void finish(Job& job, std::uint64_t spent);

    /// Throws `std::logic_error` if the evaluator rejects the design. After a new point, the corners that
    /// it leaves go on from attempt `resumeAt`. A design with fewer than the study's exact number of stations
    /// is spread first.
    Admission offer(Design design, int resumeAt = 0);
    /// Only for a box that an exact argument has shown to be empty.
    void refute(const Box& box);

    bool isReached(const Scores& scores) const;
    /// The lowest score on the lattice that a design within the box could still have.
    Score floor(const Box& box, Objective objective) const;
    std::vector<VettedDesign> designs() const;

    /// Whether spreading has made a design worse, or has failed.
    bool hasLostBySpreading() const { return m_lostBySpreading; }
    /// Raised once no corner is left.
    const std::atomic<bool>& isComplete() const { return m_complete; }
    /// Changes whenever `result()` would.
    std::uint64_t version() const { return m_version; }
    Result result() const;

private:
    void favourCorners();

    const CheckedLine& m_line;
    const Study& m_study;
    const Grid m_grid;
    const std::size_t m_mostPoints;
    std::vector<Scenario> m_scenarios;

    mutable std::mutex m_mutex;
    Archive m_archive;
    Refutations m_refuted;
    std::vector<Corner> m_corners;
    std::list<Job> m_jobs;
    std::uint64_t m_nextCorner = 1;
    std::size_t m_pointsSinceFavouring = 0;
    std::atomic<std::uint64_t> m_version = 0;
    std::atomic<bool> m_complete = false;
    std::atomic<bool> m_lostBySpreading = false;
};

} // namespace taktline::engine
