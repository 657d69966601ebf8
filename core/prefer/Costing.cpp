#include "core/prefer/Costing.h"

#include "core/model/KeyFigures.h"

#include <algorithm>

namespace taktline {

DesignCost costOf(const OwnCosts& costs, const Units& units, const Study& study, const Values& values) {
    const auto number = [](const std::optional<Decimal>& figure) {
        return figure.value_or(Decimal()).toDouble();
    };
    const int places = values.stations + values.extraCopies;
    // Each member of a crew costs what a station with one operator does.
    DesignCost cost{(hasCrews(study.work) ? values.operators : places) * number(costs.stationPerYear) +
                        places * number(costs.areaPerYear) * values.area.toDouble(),
                    {}};
    if (number(costs.writeOffYears) > 0)
        cost.yearly += values.equipmentCost.toDouble() / number(costs.writeOffYears);

    const double takt =
        study.minimizes(Objective::CycleTime) ? 0 : number(study.limits[Objective::CycleTime]);
    const std::optional<double> seconds = secondsPerUnit(units.time);
    if (seconds && number(costs.hoursPerYear) > 0)
        cost.perUnit = cost.yearly * std::max(takt, values.cycleTime.toDouble()) * *seconds /
                       (3600 * number(costs.hoursPerYear));
    return cost;
}

std::optional<int> cheapest(std::span<const DesignCost> costs) {
    if (costs.empty())
        return std::nullopt;
    const auto lowest = std::ranges::min_element(
        costs, {}, [](const DesignCost& cost) { return cost.perUnit.value_or(cost.yearly); });
    return static_cast<int>(lowest - costs.begin());
}

} // namespace taktline
