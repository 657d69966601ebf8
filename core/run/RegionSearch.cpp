#include "core/run/RegionSearch.h"

#include "core/front/Dominance.h"
#include "core/model/Validation.h"
#include "core/prefer/Selection.h"
#include "core/run/Solve.h"

namespace taktline {
namespace {

/// Where the goal and the bound overlap.
Range regionOf(const Scenario& scenario, Objective objective) {
    const Range goal = scenario.goals[objective].value_or(Range());
    const Range bound = scenario.bounds[objective].value_or(Range());
    return {std::max(goal.low, bound.low), goal.high && bound.high ? std::min(goal.high, bound.high)
                                           : goal.high             ? goal.high
                                                                   : bound.high};
}

bool isInRegion(const Scenario& scenario, const Values& values) {
    return meetsGoals(scenario, values) && isWithinBounds(scenario, values);
}

/// The upper ends that say more than the study's limits.
std::vector<std::pair<Objective, Decimal>> tighterLimits(const Scenario& scenario, const Study& study) {
    std::vector<std::pair<Objective, Decimal>> limits;
    for (const Objective objective :
         firstObjectives(std::max(scenario.goals.size(), scenario.bounds.size()))) {
        const std::optional<Decimal> high = regionOf(scenario, objective).high;
        if (!high || (objective == Objective::Stations && study.stationCount()))
            continue;
        const Decimal limit = isCount(objective) ? Decimal(high->wholePart()) : *high;
        if (!study.limits[objective] || limit < *study.limits[objective])
            limits.emplace_back(objective, limit);
    }
    return limits;
}

/// Nothing unless it rules out some number, and may be asked for exactly.
std::optional<int> fewestStations(const Scenario& scenario, const Study& study) {
    const Decimal low = regionOf(scenario, Objective::Stations).low.value_or(Decimal());
    if (low <= Decimal(1) || low > Decimal(mostStations) || study.staff || study.stationCount())
        return std::nullopt;
    const int fewest = static_cast<int>(low.wholePart()) + (low.isWhole() ? 0 : 1);
    const std::optional<Decimal>& limit = study.limits[Objective::Stations];
    return limit && *limit < Decimal(fewest) ? std::nullopt : std::optional(fewest);
}

bool needsLimits(const Scenario& scenario, const Study& study, std::span<const FrontPoint> front) {
    for (const auto& [objective, limit] : tighterLimits(scenario, study))
        for (const FrontPoint& point : front)
            if (!study.minimizes(objective) && point.values.number(objective) > limit.toDouble())
                return true;
    return false;
}

bool needsCount(const Scenario& scenario, const Study& study, std::span<const FrontPoint> front) {
    const std::optional<int> fewest = fewestStations(scenario, study);
    if (!fewest)
        return false;
    const auto hasThatMany = [&](const FrontPoint& point) {
        return point.values.stations == *fewest && isInRegion(scenario, point.values);
    };
    // With one other objective, each number of stations has one best design.
    if (study.minimizes(Objective::Stations) && study.minimize.size() <= 2 &&
        std::ranges::any_of(front, hasThatMany))
        return false;
    return needsLimits(scenario, study, front) || std::ranges::any_of(front, [&](const FrontPoint& point) {
               return point.values.stations < *fewest;
           });
}

/// Only the region's fewest stations are asked for exactly. If a design with too few beats one with more,
/// then as a rule so does that design split into the fewest.
std::vector<Study> questionsOn(const Scenario& scenario, const Study& study,
                               std::span<const FrontPoint> front) {
    Study limited = forAuto(study);
    for (const auto& [objective, limit] : tighterLimits(scenario, study))
        limited = limited.withLimit(objective, limit);
    std::vector<Study> questions;
    if (needsCount(scenario, study, front))
        questions.push_back(limited.withExactly(fewestStations(scenario, study).value()));
    if (needsLimits(scenario, study, front))
        questions.push_back(limited);
    return questions;
}

std::optional<int> nearestBetter(const Values& values, const Study& study,
                                 std::span<const FrontPoint> front) {
    std::optional<int> nearest;
    for (int place = 0; place < std::ssize(front); ++place)
        if (covers(front[place].values.scores(), values.scores(), study.minimize) &&
            (!nearest || front[place].values.stations > front[*nearest].values.stations))
            nearest = place;
    return nearest;
}

/// Unless stations are minimised, a design with more of them could beat the best with the region's fewest.
/// Its proof then counts only if it is as good as a proven design of the front.
void limitProof(RegionDesign& design, const Scenario& scenario, const Study& study,
                std::span<const FrontPoint> front) {
    const std::optional<Decimal> most = regionOf(scenario, Objective::Stations).high;
    const std::optional<int> count = design.study.stationCount();
    if (!count || study.stationCount() || study.minimize.empty() || study.minimizes(Objective::Stations) ||
        (most && most->wholePart() == *count))
        return;
    design.point.proven = std::ranges::any_of(front, [&](const FrontPoint& point) {
        return point.proven && covers(design.point.values.scores(), point.values.scores(), study.minimize);
    });
    if (!design.point.proven)
        design.point.bounds = {};
}

void keepPreferred(std::vector<RegionDesign>& designs, const Scenario& scenario, const Study& study,
                   std::span<const FrontPoint> front) {
    std::vector<FrontPoint> rivals(front.begin(), front.end());
    for (const RegionDesign& design : designs)
        rivals.push_back(design.point);
    const std::vector<bool> kept = preferred(scenario, study, rivals);
    for (std::size_t i = designs.size(); i-- > 0;)
        if (!kept[front.size() + i])
            designs.erase(designs.begin() + static_cast<std::ptrdiff_t>(i));
}

} // namespace

bool mayReachOffFront(const Scenario& scenario, const Study& study) {
    return fewestStations(scenario, study) ||
           std::ranges::any_of(tighterLimits(scenario, study),
                               [&](const auto& limit) { return !study.minimizes(limit.first); });
}

bool mayReachOffFront(const Scenario& scenario, const Study& study, std::span<const FrontPoint> front) {
    return needsLimits(scenario, study, front) || needsCount(scenario, study, front);
}

std::vector<RegionDesign> bestInRegion(const CheckedLine& line, const Study& study, const Scenario& scenario,
                                       std::span<const FrontPoint> front, const RunOptions& options,
                                       const std::stop_token& stop) {
    std::vector<Study> questions = questionsOn(scenario, study, front);
    std::erase_if(questions, [&](const Study& asked) { return hasErrors(validate(line.data(), asked)); });
    RunOptions share = options;
    share.scenarios.clear();
    share.timeLimit /= static_cast<double>(std::max<std::size_t>(1, questions.size()));

    const auto matches = [&](const FrontPoint& first, const FrontPoint& second) {
        return isInRegion(scenario, first.values) &&
               covers(first.values.scores(), second.values.scores(), study.minimize);
    };
    std::vector<RegionDesign> designs;
    for (const Study& asked : questions) {
        for (const FrontPoint& point : solve(line, asked, share, stop).front) {
            if (!isInRegion(scenario, point.values) ||
                std::ranges::any_of(front, [&](const FrontPoint& known) { return matches(known, point); }) ||
                std::ranges::any_of(designs,
                                    [&](const RegionDesign& known) { return matches(known.point, point); }))
                continue;
            std::erase_if(designs, [&](const RegionDesign& known) { return matches(point, known.point); });
            designs.push_back({asked, point, nearestBetter(point.values, study, front)});
            limitProof(designs.back(), scenario, study, front);
        }
    }
    keepPreferred(designs, scenario, study, front);
    return designs;
}

} // namespace taktline
