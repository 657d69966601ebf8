#include "core/run/JointCuts.h"

#include <algorithm>
#include <cmath>

namespace taktline {
namespace {

class JointCutSearch {
public:
    JointCutSearch(Trials& trials, std::uint64_t effort, const std::function<void(const Improvement&)>& found)
        : m_trials(trials), m_effort(effort), m_found(found), m_step(timeStepOf(trials.line().data())) {}

    bool run() {
        if (!suffice(everyTaskCut(0.5)) && !suffice(everyTaskCut(1)))
            return m_wasImpossible;
        keepTheLongest();
        for (std::size_t cut = cuts().size(); cut-- > 0;) {
            std::vector<Remedy> fewer = cuts();
            fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(cut));
            suffice(std::move(fewer));
        }
        m_found(*m_best);
        lowerAll();
        for (std::size_t cut = cuts().size(); cut-- > 0;)
            lower(cut);
        m_found(*m_best);
        return true;
    }

private:
    const std::vector<Remedy>& cuts() const { return m_best->remedies; }

    Decimal shareOf(Decimal amount, double share) const {
        const auto ticks = static_cast<std::int64_t>(std::ceil(static_cast<double>(amount.ticks()) * share));
        return std::min(amount, steppedUp(Decimal::fromTicks(ticks), m_step));
    }

    /// The longest first.
    std::vector<Remedy> everyTaskCut(double share) const {
        std::vector<const Task*> tasks;
        for (const Task& task : m_trials.line().data().tasks)
            if (task.time > Decimal())
                tasks.push_back(&task);
        std::ranges::stable_sort(tasks, std::greater(), &Task::time);
        std::vector<Remedy> all(tasks.size());
        std::ranges::transform(tasks, all.begin(),
                               [&](const Task* task) { return cutOf(*task, shareOf(task->time, share)); });
        return all;
    }

    /// Keeps them if they do.
    bool suffice(std::vector<Remedy> remedies) {
        if (m_trials.isOver())
            return false;
        std::optional<Improvement> reached =
            m_best ? m_trials.carriedOver(*m_best->design, remedies) : std::nullopt;
        if (!reached) {
            Trials::Outcome outcome = m_trials.tryOut(std::move(remedies), m_effort);
            m_wasImpossible = outcome.verdict == engine::Verdict::Impossible;
            if (outcome.verdict != engine::Verdict::Found)
                return false;
            reached = std::move(outcome.improvement);
        }
        m_best = std::move(reached);
        return true;
    }

    void keepTheLongest() {
        for (std::ptrdiff_t tooFew = 0; tooFew + 1 < std::ssize(cuts());) {
            const std::ptrdiff_t count = (tooFew + std::ssize(cuts())) / 2;
            if (!suffice({cuts().begin(), cuts().begin() + count}))
                tooFew = count;
        }
    }

    /// In proportion, so that no cut stays drastic while another shrinks to nothing.
    void lowerAll() {
        const std::vector<Remedy> full = cuts();
        double tooLittle = 0;
        for (double enough = 1; enough - tooLittle > 0.02;) {
            const double share = (tooLittle + enough) / 2;
            std::vector<Remedy> lowered = full;
            for (Remedy& cut : lowered)
                cut.amount = shareOf(cut.amount, share);
            (suffice(std::move(lowered)) ? enough : tooLittle) = share;
        }
    }

    void lower(std::size_t cut) {
        for (Decimal tooLittle; cuts()[cut].amount - tooLittle > m_step && !m_trials.isOver();) {
            std::vector<Remedy> lowered = cuts();
            const Decimal amount = lowered[cut].amount = halfway(tooLittle, lowered[cut].amount, m_step);
            if (!suffice(std::move(lowered)))
                tooLittle = amount;
        }
    }

    Trials& m_trials;
    std::uint64_t m_effort;
    const std::function<void(const Improvement&)>& m_found;
    Decimal m_step;
    std::optional<Improvement> m_best;
    bool m_wasImpossible = false;
};

} // namespace

bool findJointCuts(Trials& trials, std::uint64_t effort,
                   const std::function<void(const Improvement&)>& found) {
    return JointCutSearch(trials, effort, found).run();
}

} // namespace taktline
