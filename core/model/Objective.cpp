#include "core/model/Objective.h"

#include "core/model/Metric.h"

namespace taktline {

std::span<const Objective> builtInObjectives() {
    static const std::vector<Objective> rows = firstObjectives(builtInMetrics().size());
    return rows;
}

std::string_view keyOf(Objective objective) {
    return metricOf(objective).key;
}

std::optional<Objective> objectiveWithKey(std::string_view key) {
    for (const Objective objective : builtInObjectives())
        if (keyOf(objective) == key)
            return objective;
    return std::nullopt;
}

std::string_view labelOf(Objective objective) {
    return metricOf(objective).label;
}

bool isCount(Objective objective) {
    return metricOf(objective).scale == Metric::Scale::Count;
}

std::vector<Objective> firstObjectives(std::size_t count) {
    std::vector<Objective> rows(count);
    for (std::size_t row = 0; row < count; ++row)
        rows[row] = static_cast<Objective>(row);
    return rows;
}

} // namespace taktline
