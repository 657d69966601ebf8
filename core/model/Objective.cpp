#include "core/model/Objective.h"

namespace taktline {

std::string_view keyOf(Objective objective) {
    constexpr PerObjective<std::string_view> keys{
        {"stations", "cycle_time", "area", "equipment_cost", "imbalance", "moves"}};
    return keys[objective];
}

std::optional<Objective> objectiveWithKey(std::string_view key) {
    for (const Objective objective : allObjectives)
        if (keyOf(objective) == key)
            return objective;
    return std::nullopt;
}

std::string_view labelOf(Objective objective) {
    constexpr PerObjective<std::string_view> labels{
        {"stations", "cycle time", "area", "equipment cost", "imbalance", "moves"}};
    return labels[objective];
}

bool isCount(Objective objective) {
    return objective == Objective::Stations || objective == Objective::Moves;
}

} // namespace taktline
