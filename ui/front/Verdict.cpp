#include "ui/front/Verdict.h"

#include "core/present/RuleSteps.h"
#include "ui/common/Text.h"
#include "ui/common/WindowLanguage.h"
#include "ui/common/Words.h"

namespace taktline::ui {

Verdict::Verdict(const SolvedStudy& answer) {
    if (answer.result.front.empty()) {
        describeNoDesign(answer);
    } else if (answer.study.minimize.empty()) {
        headline = tr("Yes, the work fits");
        details = tr("This design keeps every limit and rule.");
    } else if (answer.study.minimize.size() == 1) {
        describeSingleObjective(answer);
    } else {
        describeFront(answer);
    }
}

void Verdict::describeNoDesign(const SolvedStudy& answer) {
    if (answer.state == RunState::Failed) {
        headline = tr("This study could not be solved");
        details = answer.error;
    } else if (answer.result.status == Status::Infeasible) {
        headline = tr("No design can meet these limits");
        details = qString(answer.result.reason);
    } else if (answer.state == RunState::Running) {
        headline = tr("Looking for a first design…");
    } else {
        headline = tr("No design was found, but one may exist");
        details = tr("Loosen a limit, or allow more time under Advanced and solve again.");
    }
}

void Verdict::describeSingleObjective(const SolvedStudy& answer) {
    const Objective objective = answer.study.minimize.front();
    const FrontPoint& point = answer.result.front.front();
    const auto amount = [&](double value) { return Words::amount(objective, value, answer.line->metrics()); };
    headline =
        (point.proven ? tr("%1: %2, proven optimal") : tr("%1: %2, the best found"))
            .arg(Words::name(objective, answer.line->metrics()), amount(point.values.number(objective)));
    details = ending(answer);
    if (const std::optional<double>& bound = point.bounds[objective]; bound && !point.proven)
        details = tr("No design can go below %1.").arg(amount(*bound)) + u' ' + details;
    if (answer.result.stationsOfAuto)
        details = qString(present::savingOfAuto(answer.result, windowLanguage())) + u' ' + details;
}

void Verdict::describeFront(const SolvedStudy& answer) {
    const std::ptrdiff_t count = std::ssize(answer.result.front);
    const std::ptrdiff_t proven = std::ranges::count(answer.result.front, true, &FrontPoint::proven);
    if (count == 1)
        headline = proven == 1 ? tr("1 design, proven optimal") : tr("1 design, the best found");
    else if (proven == count)
        headline = tr("%L1 designs, all proven optimal").arg(count);
    else
        headline = tr("%L1 designs, %L2 proven optimal").arg(count).arg(proven);
    details = ending(answer);
}

QString Verdict::ending(const SolvedStudy& answer) {
    const QString seconds =
        numberText(std::max(answer.result.seconds, 0.01), answer.result.seconds < 1 ? 2 : 1);
    if (answer.state == RunState::Failed)
        return tr("The search broke off: %1").arg(answer.error);
    if (!answer.withdrawal.isEmpty())
        return tr("The saved proofs are withdrawn. %1 Solve again to prove the designs.")
            .arg(answer.withdrawal);
    if (answer.outlived)
        return tr("These designs from the file still fit. Solve again to look for better ones.");
    if (answer.state == RunState::Running)
        return tr("Searching for better designs and for proofs…");
    if (answer.result.status == Status::Optimal)
        return (answer.study.minimize.size() > 1 ? tr("Solved in %1 s. No other trade-off exists.")
                                                 : tr("Solved in %1 s."))
            .arg(seconds);
    if (answer.state == RunState::Stopped)
        return tr("Stopped after %1 s. Better designs may exist.").arg(seconds);
    if (answer.study.method != Study().method)
        return tr("%1 ended after %2 s. Better designs may exist.")
            .arg(qString(answer.study.method), seconds);
    return tr("Ended after %1 s. More time, under Advanced, may find better designs.").arg(seconds);
}

} // namespace taktline::ui
