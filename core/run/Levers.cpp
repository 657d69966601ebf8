#include "core/run/Levers.h"

#include <algorithm>
#include <cmath>

namespace taktline {
namespace {

/// A takt at which even the slowest person would do all the work on any product within its cap.
Decimal idleTakt(const CheckedLine& line, const Study& study) {
    constexpr double slowest = 100;
    double work = 0;
    for (const Task& task : line.data().tasks) {
        Decimal longest = task.time;
        for (const auto& [product, time] : task.times)
            longest = std::max(longest, time);
        work += (longest + task.machineTime).toDouble();
    }
    const double share = std::clamp(study.productCap->value.toDouble() / 100, 0.01, 1.0);
    return Decimal::fromDouble(std::ceil(work / share * (study.staff ? slowest : 1)))
        .value_or(Decimal(Decimal::largestWhole));
}

Lever leverOfLimit(const CheckedLine& line, const Study& study, Objective limit) {
    Lever lever{Lever::Way::Minimised, {.kind = Remedy::Kind::Raise, .limit = limit}, *study.limits[limit]};
    // Such a cap rises with the takt, which no run that minimises the cycle time can follow.
    if (limit == Objective::CycleTime && study.productCap && study.productCap->ofTakt) {
        lever.way = Lever::Way::Narrowed;
        lever.utmost.amount = idleTakt(line, study);
        lever.isSettled = lever.utmost.amount <= lever.tooLittle;
    }
    return lever;
}

void settleIfNarrow(Lever& lever) {
    if (lever.way == Lever::Way::Narrowed)
        lever.isSettled = lever.best ? lever.best->remedies.front().amount - lever.tooLittle <= lever.step
                                     : lever.tooLittle >= lever.utmost.amount;
}

} // namespace

Levers::Levers(const CheckedLine& line, Target target) : m_line(line), m_target(std::move(target)) {
    for (const Objective limit : line.objectives())
        if (m_target.study.limits[limit] && limit != m_target.goal)
            m_levers.push_back(leverOfLimit(line, m_target.study, limit));
    for (Remedy& remedy : ruleRemedies(line.data()))
        m_levers.push_back({.utmost = std::move(remedy)});
    m_firstTask = m_levers.size();
    const Decimal step = timeStepOf(line.data());
    for (const Task& task : line.data().tasks)
        m_levers.push_back({.way = Lever::Way::Narrowed,
                            .utmost = cutOf(task, task.time),
                            .step = step,
                            .isSettled = task.time == Decimal()});
    for (Remedy& remedy : linkRemedies(line.data()))
        m_levers.push_back({.utmost = std::move(remedy)});
}

Lever Levers::at(std::size_t lever) const {
    const std::scoped_lock lock(m_mutex);
    return m_levers[lever];
}

bool Levers::isMonotone(const Remedy& remedy) const {
    return remedy.kind != Remedy::Kind::Shorten || !m_target.study.limits[Objective::Imbalance];
}

AdviceReport::Reach Levers::reach() const {
    using Reach = AdviceReport::Reach;
    const std::scoped_lock lock(m_mutex);
    return m_asItIs ? Reach::WithinReach : m_isOutOfReach ? Reach::OutOfReach : Reach::Unknown;
}

std::optional<Decimal> Levers::leastCut() const {
    const std::scoped_lock lock(m_mutex);
    return m_leastCut;
}

bool Levers::isProvenCut(Decimal amount) const {
    const std::scoped_lock lock(m_mutex);
    return std::ranges::any_of(
        std::span(m_levers).subspan(m_firstTask, m_line.taskCount()), [&](const Lever& lever) {
            return lever.isSettled && lever.best && lever.best->remedies.front().amount == amount;
        });
}

bool Levers::isSettled() const {
    const std::scoped_lock lock(m_mutex);
    return m_asItIs || (m_isOutOfReach && std::ranges::all_of(m_levers, &Lever::isSettled));
}

std::uint64_t Levers::version() const {
    const std::scoped_lock lock(m_mutex);
    return m_version;
}

AdviceReport Levers::report() const {
    const std::scoped_lock lock(m_mutex);
    if (m_asItIs)
        return {m_target, AdviceReport::Reach::WithinReach, {*m_asItIs}};
    AdviceReport report{.target = m_target,
                        .reach =
                            m_isOutOfReach ? AdviceReport::Reach::OutOfReach : AdviceReport::Reach::Unknown,
                        .together = m_leastCut ? std::nullopt : m_together,
                        .tried = static_cast<int>(m_levers.size())};
    for (const Lever& lever : m_levers) {
        report.open += lever.isSettled ? 0 : 1;
        if (!lever.best)
            continue;
        report.singles.push_back(*lever.best);
        report.singles.back().proven = lever.isSettled && m_isOutOfReach;
    }
    sortByChange(report.singles, m_line, m_target.study);
    return report;
}

void Levers::noteAsItIs(Trials::Outcome outcome) {
    const std::scoped_lock lock(m_mutex);
    ++m_version;
    m_isOutOfReach = m_isOutOfReach || outcome.verdict == engine::Verdict::Impossible;
    if (outcome.verdict == engine::Verdict::Found)
        m_asItIs = std::move(outcome.improvement);
}

void Levers::offer(std::size_t index, Improvement improvement) {
    if (improvement.remedies.empty())
        return noteAsItIs({engine::Verdict::Found, std::move(improvement)});
    const std::scoped_lock lock(m_mutex);
    Lever& lever = m_levers[index];
    const Remedy remedy = improvement.remedies.front();
    if (lever.best && lever.best->remedies.front().amount < remedy.amount)
        return;
    ++m_version;
    if (remedy.kind == Remedy::Kind::Shorten)
        m_leastCut = std::min(m_leastCut.value_or(remedy.amount), remedy.amount);
    m_isOutOfReach = m_isOutOfReach || improvement.proven;
    lever.isSettled = improvement.proven || lever.way == Lever::Way::Switched;
    lever.best = std::move(improvement);
    settleIfNarrow(lever);
}

void Levers::offerTogether(Improvement cuts) {
    if (cuts.remedies.size() < 2) {
        const std::size_t lever =
            cuts.remedies.empty() ? 0 : ofTask(*m_line.indexOf(cuts.remedies[0].tasks[0]));
        return offer(lever, std::move(cuts));
    }
    const std::scoped_lock lock(m_mutex);
    ++m_version;
    m_together = std::move(cuts);
}

void Levers::refute(std::size_t index, Decimal amount) {
    const std::scoped_lock lock(m_mutex);
    Lever& lever = m_levers[index];
    // Where a smaller cut may do what a greater one cannot, the proof grows only step by step.
    if (!isMonotone(lever.utmost) && amount - lever.tooLittle > lever.step)
        return;
    ++m_version;
    m_isOutOfReach = m_isOutOfReach || isMonotone(lever.utmost);
    lever.tooLittle = std::max(lever.tooLittle, amount);
    lever.isSettled = true;
    settleIfNarrow(lever);
}

void Levers::polish(const Improvement& improvement) {
    const std::scoped_lock lock(m_mutex);
    const auto replace = [&](std::optional<Improvement>& piece) {
        if (piece && piece->remedies == improvement.remedies)
            piece = improvement;
    };
    ++m_version;
    replace(m_asItIs);
    replace(m_together);
    for (Lever& lever : m_levers)
        replace(lever.best);
}

} // namespace taktline
