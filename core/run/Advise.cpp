#include "core/run/Advise.h"

#include "core/model/Evaluator.h"
#include "core/run/JointCuts.h"
#include "core/run/Levers.h"

#include <future>

namespace taktline {
namespace {

using engine::Verdict;

/// Works in rounds. Each tries all that is open, with more effort for a trial than the round before, so that
/// a hard question keeps no easy one waiting.
class Adviser {
public:
    Adviser(const CheckedLine& line, const Target& target, const RunOptions& options,
            const std::stop_token& stop, const AdviceObserver& observer)
        : m_line(line), m_trials(line, target.study, options, stop), m_levers(line, target),
          m_observer(observer), m_effort(firstStepsPerTask * line.taskCount()) {}

    AdviceReport run() {
        for (bool first = true; first || (!m_levers.isSettled() && !m_trials.isOver()); first = false) {
            if (m_levers.reach() == AdviceReport::Reach::Unknown)
                m_levers.noteAsItIs(m_trials.tryOut({}, m_effort * spareFactor));
            work(jobsOfRound());
            if (!m_hasJointCuts && !m_levers.leastCut())
                work({[&] { cutJointly(); }});
            if (first || m_levers.isSettled())
                work(polishingJobs());
            m_effort = std::min(m_effort * growth, mostEffort);
        }
        return report();
    }

private:
    using Job = std::function<void()>;

    static constexpr std::uint64_t firstStepsPerTask = 2000;
    static constexpr std::uint64_t growth = 5;
    static constexpr std::uint64_t mostEffort = std::uint64_t{1} << 50;
    /// Questions of which there are few get that many times the effort.
    static constexpr std::uint64_t spareFactor = 8;

    AdviceReport report() const {
        AdviceReport soFar = m_levers.report();
        soFar.seconds = m_trials.seconds();
        return soFar;
    }

    std::vector<Job> jobsOfRound() {
        constexpr std::size_t largestGroup = 16;
        std::vector<Job> jobs;
        std::vector<std::size_t> group;
        const auto closeGroup = [&] {
            if (!group.empty())
                jobs.emplace_back([this, levers = std::exchange(group, {})] { switchOff(levers); });
        };
        for (std::size_t index = 0; index < m_levers.size(); ++index) {
            const Lever lever = m_levers.at(index);
            if (lever.way != Lever::Way::Switched || group.size() == largestGroup)
                closeGroup();
            if (lever.isSettled)
                continue;
            if (lever.way == Lever::Way::Switched)
                group.push_back(index);
            else if (lever.way == Lever::Way::Minimised)
                jobs.emplace_back([this, index] { minimise(index); });
            else
                jobs.emplace_back([this, index] { narrow(index); });
        }
        closeGroup();
        return jobs;
    }

    /// For the pieces that a reader sees first.
    std::vector<Job> polishingJobs() {
        constexpr std::size_t mostPolished = 8;
        AdviceReport soFar = m_levers.report();
        soFar.singles.resize(std::min(soFar.singles.size(), mostPolished));
        if (soFar.together)
            soFar.singles.push_back(*soFar.together);
        std::vector<Job> jobs;
        for (Improvement& piece : soFar.singles)
            jobs.emplace_back([this, remedies = std::move(piece.remedies)] {
                const Trials::Outcome outcome =
                    m_trials.tryOut(remedies, firstStepsPerTask * m_line.taskCount() * spareFactor, true);
                if (outcome.verdict == Verdict::Found)
                    m_levers.polish(outcome.improvement);
            });
        return jobs;
    }

    void work(const std::vector<Job>& jobs) {
        std::atomic<std::size_t> next = 0;
        const auto takeJobs = [&] {
            for (std::size_t job = next++; job < jobs.size() && !m_trials.isOver(); job = next++)
                jobs[job]();
        };
        std::vector<std::future<void>> running;
        try {
            while (std::ssize(running) < std::min<std::ptrdiff_t>(m_trials.threadCount(), std::ssize(jobs)))
                running.push_back(std::async(std::launch::async, takeJobs));
            for (std::future<void>& thread : running) {
                while (m_observer &&
                       thread.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready)
                    tell();
                thread.get();
            }
        } catch (...) {
            m_trials.abort();
            throw;
        }
    }

    void tell() {
        constexpr double pause = 0.1;
        if (m_trials.seconds() < m_nextTelling || m_levers.version() == m_toldVersion)
            return;
        m_nextTelling = m_trials.seconds() + pause;
        m_toldVersion = m_levers.version();
        m_observer(report());
    }

    bool isNeedless() const {
        return m_trials.isOver() || m_levers.reach() == AdviceReport::Reach::WithinReach;
    }

    void cutJointly() {
        m_hasJointCuts = isNeedless() || findJointCuts(m_trials, m_effort, [&](const Improvement& cuts) {
                             m_levers.offerTogether(cuts);
                         });
    }

    void minimise(std::size_t index) {
        if (isNeedless())
            return;
        Trials::Outcome outcome =
            m_trials.leastRaise(m_levers.at(index).utmost.limit, m_effort * spareFactor);
        if (outcome.verdict == Verdict::Impossible)
            m_levers.refute(index, {});
        if (outcome.verdict == Verdict::Found)
            m_levers.offer(index, std::move(outcome.improvement));
    }

    /// Few rules and links help, and one trial without many of them can show that none of those does.
    void switchOff(std::span<const std::size_t> group) {
        if (isNeedless())
            return;
        std::vector<Remedy> remedies;
        for (const std::size_t index : group)
            remedies.push_back(m_levers.at(index).utmost);
        Trials::Outcome outcome = m_trials.tryOut(std::move(remedies), m_effort);
        if (outcome.verdict == Verdict::Impossible) {
            for (const std::size_t index : group)
                m_levers.refute(index, {});
        } else if (group.size() > 1) {
            switchOff(group.first(group.size() / 2));
            switchOff(group.subspan(group.size() / 2));
        } else if (outcome.verdict == Verdict::Found) {
            m_levers.offer(group.front(), std::move(outcome.improvement));
        }
    }

    /// The amount to try next, above one that has failed; nothing if there is none left.
    std::optional<Decimal> nextAmount(const Lever& lever, Decimal failed) const {
        const Decimal step = lever.step;
        const Decimal most = lever.best ? lever.best->remedies.front().amount : lever.utmost.amount;
        if (lever.best ? most - failed <= step : failed >= most)
            return std::nullopt;
        if (!m_levers.isMonotone(lever.utmost)) {
            constexpr int mostStrides = 64;
            const Decimal next =
                failed +
                std::max(step,
                         steppedUp(Decimal::fromTicks(lever.utmost.amount.ticks() / mostStrides), step));
            return !lever.best || next < most ? std::min(next, most) : halfway(failed, most, step);
        }
        if (!lever.best)
            return most;
        // Most tasks need the same cut, so the least one known and the step below it come first.
        const std::optional<Decimal> usual =
            lever.utmost.kind == Remedy::Kind::Shorten ? m_levers.leastCut() : std::nullopt;
        if (usual && steppedUp(*usual, step) > failed && steppedUp(*usual, step) < most)
            return steppedUp(*usual, step);
        if (usual == most && m_levers.isProvenCut(most))
            return steppedUp(most, step) - step;
        return halfway(failed, most, step);
    }

    void narrow(std::size_t index) {
        for (Decimal failed; !isNeedless();) {
            const Lever lever = m_levers.at(index);
            failed = std::max(failed, lever.tooLittle);
            const std::optional<Decimal> amount = nextAmount(lever, failed);
            if (!amount)
                return;
            Remedy remedy = lever.utmost;
            remedy.amount = *amount;
            Trials::Outcome outcome = m_trials.tryOut({std::move(remedy)}, m_effort);
            if (outcome.verdict == Verdict::Impossible)
                m_levers.refute(index, *amount);
            if (outcome.verdict == Verdict::Found) {
                m_levers.offer(index, outcome.improvement);
                share(*outcome.improvement.design);
            } else {
                failed = *amount;
            }
        }
    }

    /// A design that overloads one station of the unchanged line shows a cut for each task there.
    void share(const Design& design) {
        const Evaluation unchanged = evaluate(m_line, m_trials.study(), design);
        if (std::optional<Improvement> asItIs =
                unchanged.feasible() ? m_trials.carriedOver(design, {}) : std::nullopt)
            return m_levers.noteAsItIs({Verdict::Found, std::move(*asItIs)});
        const std::optional<Decimal>& takt = m_trials.study().limits[Objective::CycleTime];
        const auto fullest = std::ranges::max_element(unchanged.stations, {}, &StationFigures::time);
        if (!takt || fullest->time <= *takt)
            return;

        for (const TaskIndex task : design.stations[fullest - unchanged.stations.begin()].tasks) {
            const Lever lever = m_levers.at(m_levers.ofTask(task));
            const Decimal cut = steppedUp((fullest->time - *takt) * fullest->copies, lever.step);
            if (lever.best ? cut >= lever.best->remedies.front().amount : cut > lever.utmost.amount)
                continue;
            if (std::optional<Improvement> same =
                    m_trials.carriedOver(design, {cutOf(m_line.task(task), cut)}))
                m_levers.offer(m_levers.ofTask(task), std::move(*same));
        }
    }

    const CheckedLine& m_line;
    Trials m_trials;
    Levers m_levers;
    const AdviceObserver& m_observer;
    std::uint64_t m_effort;
    bool m_hasJointCuts = false;
    double m_nextTelling = 0;
    std::uint64_t m_toldVersion = 0;
};

} // namespace

AdviceReport advise(const CheckedLine& line, const Target& target, const RunOptions& options,
                    const std::stop_token& stop, const AdviceObserver& observer) {
    return Adviser(line, target, options, stop, observer).run();
}

} // namespace taktline
