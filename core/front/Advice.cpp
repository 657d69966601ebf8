#include "core/front/Advice.h"

#include <algorithm>
#include <tuple>

namespace taktline {

Target targetBeyond(const Study& study, const Values& values, Objective goal, Decimal limit) {
    Target target{study, goal};
    target.study.minimize.clear();
    const auto hold = [&](Objective objective) {
        if (objective != goal && objective != Objective::Moves && objective != Objective::Imbalance)
            target.study =
                target.study.withLimit(objective, valueOfScore(objective, values.score(objective)));
    };
    std::ranges::for_each(study.minimize, hold);
    if (!study.involves(Objective::CycleTime))
        hold(Objective::CycleTime);
    if (goal == Objective::CycleTime && !study.involves(Objective::Stations) &&
        !study.involves(operatorsObjective))
        hold(Objective::Stations);
    target.study.limits[goal] = limit;
    return target;
}

void sortByChange(std::vector<Improvement>& singles, const CheckedLine& line, const Study& study) {
    const double takt = study.limits[Objective::CycleTime].value_or(line.totalTime()).toDouble();
    const auto shareOf = [](double part, double whole) { return whole > 0 ? part / whole : 1; };
    std::ranges::stable_sort(singles, {}, [&](const Improvement& single) {
        const Remedy& remedy = single.remedies.front();
        if (remedy.kind == Remedy::Kind::Shorten)
            return std::tuple(0, shareOf(remedy.amount.toDouble(), takt),
                              -line.task(*line.indexOf(remedy.tasks.front())).time.toDouble());
        if (remedy.kind != Remedy::Kind::Raise)
            return std::tuple(static_cast<int>(remedy.kind), 0.0, 0.0);
        const Decimal limit = *study.limits[remedy.limit];
        return std::tuple(0, shareOf((remedy.amount - limit).toDouble(), limit.toDouble()), 0.0);
    });
}

std::map<TaskId, Decimal> cutsOf(const AdviceReport& report) {
    std::map<TaskId, Decimal> cuts;
    for (const Improvement& single : report.singles)
        for (const Remedy& remedy : single.remedies)
            if (remedy.kind == Remedy::Kind::Shorten)
                cuts.emplace(remedy.tasks.front(), remedy.amount);
    return cuts;
}

Study studyAfter(Study study, const Target& target, const Improvement& improvement) {
    Study improved = target.study;
    follow(improvement.remedies, improved);
    for (const Objective objective : firstObjectives(study.rowCount())) {
        std::optional<Decimal>& limit = study.limits[objective];
        if (limit && (!study.minimizes(objective) || limit < improved.limits[objective]))
            limit = improved.limits[objective];
    }
    return study;
}

} // namespace taktline
