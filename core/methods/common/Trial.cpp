#include "core/methods/common/Trial.h"

#include "core/front/Dominance.h"
#include "core/model/Wording.h"

#include <numeric>

namespace taktline::published {
namespace {

constexpr Features simpleBoundsHandle =
    stationRestrictions | lineMetrics | Features{Feature::Rebalancing, Feature::ParallelWork};

void postBoundsOn(engine::Run& run, Objective objective, const engine::Resource& resource) {
    std::vector<Amount> sums = resource.of;
    std::ranges::sort(sums, std::greater());
    sums.insert(sums.begin(), 0);
    std::partial_sum(sums.begin(), sums.end(), sums.begin());
    const int size = run.graph.size();
    engine::Box box;
    box.items.fill(unlimited);
    for (int stations = 1;; ++stations) {
        Amount least = divideUp(resource.total, stations);
        // Of the k·m + 1 largest tasks, some station takes k + 1.
        for (int k = 0; k * stations < size; ++k)
            least = std::max(least, sums[k * stations + 1] - sums[k * stations - k]);
        box[Objective::Stations] = least == resource.largest ? unlimited : stations;
        box[objective] = resource.ticksOf(least) - 1;
        run.board.refute(box);
        if (least == resource.largest)
            return;
    }
}

} // namespace

std::optional<std::string> refusalOutside(const Scope& scope, const CheckedLine& line, const Study& study) {
    constexpr int mostTasksOfPapers = 2000;
    std::vector<std::string> labels;
    for (const Objective objective : scope.minimize)
        labels.emplace_back(labelOf(objective));
    if (!std::ranges::is_permutation(scope.minimize, study.minimize))
        return "minimises " + listed(labels) + ", and nothing else.";
    if (scope.requiredLimit && !study.limits[*scope.requiredLimit])
        return "needs a limit on " + std::string(labelOf(*scope.requiredLimit)) + '.';
    Features handled;
    const auto handle = [&](Feature feature, bool condition) {
        handled = condition ? handled | Features{feature} : handled;
    };
    handle(Feature::Area, study.minimizes(Objective::Area) || scope.requiredLimit == Objective::Area);
    handle(Feature::EquipmentCost, study.minimizes(Objective::EquipmentCost));
    handle(Feature::Imbalance, study.minimizes(Objective::Imbalance));
    handle(Feature::ApartRules, scope.honoursApart);
    handle(Feature::ParallelWork, scope.knowsParallelWork);
    if (const std::optional<std::string> feature = Problem(line, study).firstBeyond(handled))
        return "cannot handle " + *feature + '.';
    for (const Objective objective : {Objective::Stations, Objective::CycleTime})
        if (study.limits[objective] && !study.minimizes(objective) && objective != scope.requiredLimit)
            return "cannot keep a limit on " + std::string(labelOf(objective)) + '.';
    if (line.taskCount() > mostTasksOfPapers)
        return "takes at most " + counted(mostTasksOfPapers, "task") + '.';
    return std::nullopt;
}

Trial::Trial(engine::Run& shared, int number, std::uint64_t seed)
    : run(shared), graph(shared.graph), thread(number), random(seed),
      m_iterationsLeft(run.study.settings.contains("iterations") && count("iterations") > 0
                           ? count("iterations")
                           : std::numeric_limits<std::int64_t>::max()) {}

Amount Trial::takt() const {
    return std::min(graph.time.total, graph.time.within(run.board.grid().limits[Objective::CycleTime]));
}

bool Trial::iterate(Budget& budget) {
    return budget.spend(graph.size()) && m_iterationsLeft-- > 0;
}

Scores Trial::scoresOf(int stations, Amount cycle, Amount area) const {
    return {{stations, graph.time.ticksOf(cycle), graph.area.ticksOf(area)}};
}

bool Trial::wants(const Scores& scores) const {
    return isNowhereAbove(scores, run.board.grid().limits) && !run.board.isReached(scores);
}

bool Trial::wants(const Scores& scores, Unevenness unevenness) const {
    const auto isBeatenIn = [&](Objective objective) {
        Scores better = scores;
        --better[objective];
        return run.board.isReached(better);
    };
    if (!isNowhereAbove(scores, run.board.grid().limits) ||
        std::ranges::any_of(run.study.minimize, isBeatenIn))
        return false;
    const auto [evenest, isNew] = m_evenest.try_emplace(scores.items, unevenness);
    if (!isNew && unevenness >= evenest->second)
        return false;
    evenest->second = unevenness;
    return true;
}

void postSimpleBounds(engine::Run& run) {
    if (!run.problem.isWithin(simpleBoundsHandle))
        return;
    engine::Box noStations;
    noStations.items.fill(unlimited);
    noStations[Objective::Stations] = 0;
    run.board.refute(noStations);
    if (run.study.work == Work::Sequential)
        postBoundsOn(run, Objective::CycleTime, run.graph.time);
    if (run.study.involves(Objective::Area))
        postBoundsOn(run, Objective::Area, run.graph.area);
}

} // namespace taktline::published
