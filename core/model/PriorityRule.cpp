#include "core/model/PriorityRule.h"

#include <algorithm>
#include <numeric>

namespace taktline {
namespace {

/// Direct or not.
std::vector<TaskIndex> followersOf(const CheckedLine& line, TaskIndex task) {
    const std::vector<bool> follows = reachedFrom(line.successors(), {task});
    std::vector<TaskIndex> found = line.order();
    std::erase_if(found, [&](TaskIndex other) { return !follows[other]; });
    return found;
}

} // namespace

std::string_view keyOf(PriorityRule rule) {
    constexpr auto keys = std::to_array<std::string_view>(
        {"rpw", "largest-candidate", "kilbridge-wester", "most-followers", "comsoal"});
    return keys[static_cast<std::size_t>(rule)];
}

std::optional<PriorityRule> priorityRuleWithKey(std::string_view key) {
    for (const PriorityRule rule : allPriorityRules)
        if (keyOf(rule) == key)
            return rule;
    return std::nullopt;
}

std::vector<Decimal> weightsOf(const CheckedLine& line, PriorityRule rule) {
    std::vector<Decimal> weights(line.taskCount());
    for (const TaskIndex task : line.order()) {
        Decimal& weight = weights[task];
        switch (rule) {
        case PriorityRule::PositionalWeight:
            weight = line.task(task).time + line.workOf(followersOf(line, task));
            break;
        case PriorityRule::LargestCandidate:
            weight = line.task(task).time;
            break;
        case PriorityRule::KilbridgeWester:
            for (const TaskIndex before : line.predecessors()[task])
                weight = std::max(weight, weights[before]);
            weight += Decimal(1);
            break;
        case PriorityRule::MostFollowers:
            weight = Decimal(std::ssize(followersOf(line, task)));
            break;
        case PriorityRule::Comsoal:
            break;
        }
    }
    return weights;
}

std::vector<TaskIndex> rankingOf(const CheckedLine& line, PriorityRule rule) {
    const std::vector<Decimal> weights = weightsOf(line, rule);
    std::vector<TaskIndex> ranking(line.taskCount());
    std::iota(ranking.begin(), ranking.end(), 0);
    std::ranges::stable_sort(ranking, std::greater(), [&](TaskIndex task) {
        return std::pair(weights[task] * (rule == PriorityRule::KilbridgeWester ? -1 : 1),
                         line.task(task).time);
    });
    return ranking;
}

} // namespace taktline
