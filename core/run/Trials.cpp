#include "core/run/Trials.h"

#include "core/engine/Auto.h"
#include "core/model/Evaluator.h"
#include "core/model/Schedule.h"
#include "core/run/Solve.h"

#include <cmath>

namespace taktline {
namespace {

Study withoutObjectives(Study study) {
    study.minimize.clear();
    return forAuto(std::move(study));
}

Trials::Outcome outcomeOf(const Result& result, std::vector<Remedy> remedies) {
    if (result.front.empty())
        return {result.status == Status::Infeasible ? engine::Verdict::Impossible : engine::Verdict::Unknown};
    return {engine::Verdict::Found,
            {std::move(remedies), result.front.front().design, result.front.front().values}};
}

} // namespace

Trials::Trials(const CheckedLine& line, Study study, const RunOptions& options, const std::stop_token& stop)
    : m_line(line), m_study(readyToRun(line, withoutObjectives(std::move(study)))), m_options(options),
      m_stop(stop), m_clock(options, stop), m_threads(threadCountOf(options)) {}

Result Trials::run(const CheckedLine& line, const Study& study, std::uint64_t effort, bool polished) {
    const RunOptions options{.timeLimit = m_options.timeLimit - std::chrono::duration<double>(seconds()),
                             .threads = 1,
                             .seed = m_options.seed + effort,
                             .workLimit = std::min(effort, m_options.workLimit.value_or(effort)),
                             .memoryBudget = m_options.memoryBudget / m_threads,
                             .polishes = polished};
    Result result = engine::runAuto(line, study, options, m_stop, {});
    // Setting a run up is work too, and a limit on work must end even those that take no step.
    m_clock.addWork(result.work + line.taskCount());
    return result;
}

Trials::Outcome Trials::tryOut(std::vector<Remedy> remedies, std::uint64_t effort, bool polished) {
    if (isOver() && !remedies.empty())
        return {};
    Line line = m_line.data();
    Study study = m_study;
    follow(remedies, line, study);
    return outcomeOf(run(CheckedLine(std::move(line)), study, effort, polished), std::move(remedies));
}

Trials::Outcome Trials::leastRaise(Objective limit, std::uint64_t effort) {
    Study study = m_study.withLimit(limit, std::nullopt);
    study.minimize = {limit};
    const Result result = run(m_line, study, effort, false);
    if (result.front.empty())
        return outcomeOf(result, {});
    const FrontPoint& best = result.front.front();
    if (std::optional<Improvement> asItIs = carriedOver(*best.design, {}))
        return {engine::Verdict::Found, std::move(*asItIs)};
    // Imbalance is a ratio, so its limit is the next decimal that the evaluator accepts.
    Decimal to = limit == Objective::Imbalance
                     ? Decimal::fromTicks(std::llround(best.values.imbalance() * Decimal::ticksPerUnit))
                     : valueOfScore(limit, best.values.score(limit));
    // An exact number of stations can also be too high.
    if (to < m_study.limits[limit])
        return {};
    for (const Decimal last = to + Decimal::fromTicks(1); to <= last; to += Decimal::fromTicks(1)) {
        if (std::optional<Improvement> raised =
                carriedOver(*best.design, {{Remedy::Kind::Raise, {}, to, limit}})) {
            raised->proven = best.proven;
            return {engine::Verdict::Found, std::move(*raised)};
        }
    }
    return {};
}

std::optional<Improvement> Trials::carriedOver(Design design, std::vector<Remedy> remedies) const {
    Line data = m_line.data();
    Study study = m_study;
    follow(remedies, data, study);
    const CheckedLine line(std::move(data));
    for (Station& station : design.stations) {
        if (isTimed(study.work))
            startEarliest(line, study.work, station);
        else
            station.starts = sequentialStation(line, station.number, station.tasks).starts;
    }
    const Evaluation evaluation = evaluate(line, study, design);
    if (!evaluation.feasible())
        return std::nullopt;
    return Improvement{std::move(remedies), std::make_shared<const Design>(std::move(design)),
                       evaluation.values};
}

} // namespace taktline
