#include "core/engine/Board.h"

#include "core/engine/Spreading.h"
#include "core/front/Dominance.h"
#include "core/prefer/Selection.h"

#include <stdexcept>

namespace taktline::engine {
namespace {

/// Lower comes first. Corners not yet visited lead, so that the whole front shows before any of it is
/// refined. A favoured corner gets many times the work of the others, and may have several threads.
std::tuple<bool, int, double> queuePlace(const Corner& corner) {
    constexpr double favour = 64;
    const auto spent = static_cast<double>(corner.spent);
    if (corner.favoured)
        return {corner.attempt > 0, 0, spent / favour * (1 + corner.workers)};
    return {corner.attempt > 0, corner.workers, spent};
}

FrontPoint describe(const VettedDesign& design, const Grid& grid, const Refutations& refuted, bool complete) {
    FrontPoint point{design.design(), design.values(), true, {}};
    for (const Objective objective : grid.objectives) {
        const Score score = design.scores()[objective];
        const Score bound =
            complete ? score
                     : std::min(score, refuted.floor(grid.beyond(design.scores(), objective), objective));
        point.proven = point.proven && bound == score;
        point.bounds[objective] =
            std::max(0.0, numberOfScore(objective, bound, design.values().exactTotalWork()));
    }
    return point;
}

} // namespace

Board::Board(const CheckedLine& line, const Study& study, Grid grid, std::size_t mostPoints,
             std::vector<Scenario> scenarios)
    : m_line(line), m_study(study), m_grid(std::move(grid)), m_mostPoints(mostPoints),
      m_scenarios(std::move(scenarios)),
      m_archive(m_grid.objectives), m_corners{{.box = m_grid.limits, .replacing = m_grid.limits}} {
    std::erase_if(m_scenarios, [&](const Scenario& scenario) { return !suits(scenario, study); });
}

void Board::favourCorners() {
    std::vector<FrontPoint> front;
    for (const VettedDesign& design : m_archive.designs())
        front.push_back({design.design(), design.values()});
    for (Corner& corner : m_corners)
        corner.favoured = false;
    for (const Scenario& scenario : m_scenarios) {
        const std::vector<bool> kept = preferred(scenario, m_study, front);
        for (std::size_t i = 0; i < front.size(); ++i) {
            if (!kept[i])
                continue;
            Scores justBetter = m_archive.designs()[i].scores();
            for (const Objective objective : m_grid.objectives)
                justBetter[objective] -= m_grid.steps[objective];
            for (Corner& corner : m_corners)
                corner.favoured = corner.favoured || covers(justBetter, corner.box, m_grid.objectives);
        }
    }
    m_pointsSinceFavouring = 0;
}

Job* Board::begin() {
    const std::scoped_lock lock(m_mutex);
    const bool crowded = m_archive.designs().size() >= m_mostPoints;
    // Choosing among a large front is dear, and a few new points change the choice little.
    if (!m_scenarios.empty() && m_pointsSinceFavouring > m_archive.designs().size() / 32)
        favourCorners();
    Corner* chosen = nullptr;
    for (Corner& corner : m_corners) {
        if (chosen != nullptr && queuePlace(corner) >= queuePlace(*chosen))
            continue;
        if (!crowded || !m_refuted.covers(corner.replacing))
            chosen = &corner;
    }
    if (chosen == nullptr)
        return nullptr;
    Job& job = m_jobs.emplace_back();
    job.hasCompany = chosen->workers++ > 0;
    job.box = job.target = crowded ? chosen->replacing : chosen->box;
    job.attempt = chosen->attempt++;
    job.corner = chosen->id;
    return &job;
}

bool Board::aim(Job& job, const Box& target) {
    const std::scoped_lock lock(m_mutex);
    job.target = target;
    job.needless = m_archive.covers(target) || m_refuted.covers(target);
    return !job.needless;
}

void Board::finish(Job& job, std::uint64_t spent) {
    const std::scoped_lock lock(m_mutex);
    for (Corner& corner : m_corners) {
        if (corner.id == job.corner)
            --corner.workers;
        // A corner that the job has split pays through its parts.
        if (corner.id == job.corner || isNowhereAbove(corner.box, job.box))
            corner.spent += spent + 1;
    }
    m_jobs.remove_if([&](const Job& other) { return &other == &job; });
}

Admission Board::offer(Design design, int resumeAt) {
    if (m_study.stationCount()) {
        SpreadDesign spread = spreadOverStations(m_line, m_study, std::move(design));
        if (!spread.isLossless)
            m_lostBySpreading = true;
        if (!spread.design)
            return Admission::Refused;
        design = std::move(*spread.design);
    }
    std::optional<VettedDesign> vetted = VettedDesign::vet(m_line, m_study, std::move(design));
    if (!vetted)
        throw std::logic_error("The search made a design that breaks a rule or a limit.");
    const Scores scores = vetted->scores();

    const std::scoped_lock lock(m_mutex);
    if (m_refuted.covers(scores))
        throw std::logic_error("The search found a design where it had proven that none exists.");
    const std::size_t pointsBefore = m_archive.designs().size();
    const Admission admission = m_archive.offer(std::move(*vetted));
    if (admission == Admission::NewPoint) {
        ++m_pointsSinceFavouring;
        const std::uint64_t firstNew = m_nextCorner;
        splitCorners(m_corners, scores, m_grid, m_nextCorner);
        // A point that replaces none opens new ground, where cheap searches come first.
        const bool newGround = m_archive.designs().size() > pointsBefore;
        for (Corner& corner : m_corners)
            if (corner.id >= firstNew)
                corner.attempt = newGround ? 0 : std::max(resumeAt, corner.attempt * 3 / 4);
        std::erase_if(m_corners, [&](const Corner& corner) {
            return corner.id >= firstNew && m_refuted.covers(corner.box);
        });
        for (Job& job : m_jobs)
            if (covers(scores, job.target, m_grid.objectives))
                job.needless = true;
    }
    if (admission != Admission::Refused)
        ++m_version;
    m_complete = m_corners.empty();
    return admission;
}

void Board::refute(const Box& box) {
    const Box outer = m_grid.outer(box);
    const std::scoped_lock lock(m_mutex);
    if (!m_refuted.add(outer))
        return;
    for (const VettedDesign& design : m_archive.designs())
        if (isNowhereAbove(design.scores(), outer))
            throw std::logic_error("The search ruled out a design that it had found.");
    std::erase_if(m_corners, [&](const Corner& corner) { return isNowhereAbove(corner.box, outer); });
    for (Job& job : m_jobs)
        if (isNowhereAbove(job.target, outer))
            job.needless = true;
    m_complete = m_corners.empty();
    ++m_version;
}

bool Board::isReached(const Scores& scores) const {
    const std::scoped_lock lock(m_mutex);
    return m_archive.covers(scores);
}

Score Board::floor(const Box& box, Objective objective) const {
    const std::scoped_lock lock(m_mutex);
    return m_refuted.floor(box, objective);
}

std::vector<VettedDesign> Board::designs() const {
    const std::scoped_lock lock(m_mutex);
    return m_archive.designs();
}

Result Board::result() const {
    std::unique_lock lock(m_mutex);
    const std::vector<VettedDesign> designs = m_archive.designs();
    const Refutations refuted = m_refuted;
    const bool complete = m_corners.empty();
    lock.unlock();

    Result result;
    if (designs.empty())
        result.status = complete ? Status::Infeasible : Status::Unknown;
    else
        result.status = complete ? Status::Optimal : Status::Feasible;
    for (const VettedDesign& design : designs)
        result.front.push_back(describe(design, m_grid, refuted, complete));
    return result;
}

} // namespace taktline::engine
