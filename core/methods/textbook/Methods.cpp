#include "core/engine/Auto.h"
#include "core/methods/Families.h"
#include "core/methods/common/Trial.h"
#include "core/model/PriorityRule.h"

namespace taktline::published {
namespace {

/// Fills one station after another. Without `chance`, each step takes the first task of the ranking that is
/// ready and fits. Every task must fit an empty station.
Design fillStations(const CheckedLine& line, Decimal takt, std::vector<TaskIndex> ranking, Random* chance) {
    const ExactTimes& times = line.exactTimes();
    const std::int64_t capacity = std::min(takt, times.roundedUp(times.total)).ticks() * times.scale;
    std::vector<std::size_t> waiting(line.taskCount());
    std::ranges::transform(line.predecessors(), waiting.begin(), &std::vector<TaskIndex>::size);
    Design design;
    while (!ranking.empty()) {
        std::vector<TaskIndex> tasks;
        for (std::int64_t left = capacity;;) {
            std::vector<TaskIndex> candidates;
            std::ranges::copy_if(ranking, std::back_inserter(candidates), [&](TaskIndex task) {
                return waiting[task] == 0 && times.ofTask[task] <= left;
            });
            if (candidates.empty())
                break;
            const TaskIndex task =
                candidates[chance ? chance->below(static_cast<int>(candidates.size())) : 0];
            tasks.push_back(task);
            left -= times.ofTask[task];
            std::erase(ranking, task);
            for (const TaskIndex follower : line.successors()[task])
                --waiting[follower];
        }
        design.stations.push_back(
            sequentialStation(line, static_cast<int>(design.stations.size()) + 1, std::move(tasks)));
    }
    return design;
}

void applyRule(Trial& trial, PriorityRule rule) {
    const CheckedLine& line = trial.run.line;
    const Decimal takt = *trial.run.study.limits[Objective::CycleTime];
    if (std::ranges::any_of(line.order(), [&](TaskIndex task) { return line.workOf({&task, 1}) > takt; }))
        return;
    const std::vector<TaskIndex> ranking = rankingOf(line, rule);
    const bool draws = rule == PriorityRule::Comsoal;
    Budget budget = trial.budget();
    // The first sequence counts, but is made whatever the clock says.
    trial.iterate(budget);
    do {
        Design design = fillStations(line, takt, ranking, draws ? &trial.random : nullptr);
        if (trial.wants(trial.scoresOf(static_cast<int>(design.stations.size()), 0)))
            trial.run.board.offer(std::move(design));
    } while (budget.spend(ranking.size() * ranking.size()) && trial.iterate(budget) && draws);
}

/// A brief run, which the rule's own time does not count.
std::optional<int> stationsOfAuto(const CheckedLine& line, Study study, RunOptions options,
                                  const std::stop_token& stop) {
    constexpr std::uint64_t briefWork = 20'000'000;
    options.workLimit = briefWork;
    options.threads = 1;
    options.polishes = false;
    const Result result = engine::runAuto(line, forAuto(std::move(study)), options, stop, {});
    return result.front.empty() ? std::nullopt : std::optional(result.front.front().values.stations);
}

Result runRule(const CheckedLine& line, const Study& study, const RunOptions& options,
               const std::stop_token& stop, const Observer& observer) {
    engine::Run run(line, study, options, stop);
    postSimpleBounds(run);
    const auto work = [&](int thread, std::uint64_t seed) {
        Trial trial(run, thread, seed);
        applyRule(trial, priorityRuleWithKey(study.method).value());
    };
    Result result = run.execute(1, work, observer);
    if (!result.front.empty() && !stop.stop_requested())
        result.stationsOfAuto = stationsOfAuto(line, study, options, stop);
    return result;
}

std::optional<std::string> refusalOfRule(const CheckedLine& line, const Study& study) {
    return refusalOutside({{Objective::Stations}, Objective::CycleTime}, line, study);
}

} // namespace

std::vector<Method> textbookMethods() {
    using enum PriorityRule;
    Parameter sequences = iterationsParameter;
    sequences.meaning = "How many sequences are drawn; 0 runs to the time limit";
    sequences.usual = 1000;
    return {
        {keyOf(PositionalWeight), "Ranked positional weight: a task's time and that of all its followers",
         refusalOfRule, runRule},
        {keyOf(LargestCandidate), "The longest task that is ready and fits", refusalOfRule, runRule},
        {keyOf(KilbridgeWester), "Column by column of the precedence diagram", refusalOfRule, runRule},
        {keyOf(MostFollowers), "The task that most others follow", refusalOfRule, runRule},
        {keyOf(Comsoal), "The best of many sequences drawn by chance", refusalOfRule, runRule, {sequences}}};
}

} // namespace taktline::published
