#include "core/model/Problem.h"

#include "core/model/Diagnostic.h"
#include "core/model/MachineTime.h"

namespace taktline {

Problem::Problem(const CheckedLine& checked, const Study& asked) : line(checked), study(asked) {
    if (study.rowCount() > line.objectives().size())
        throw InputError("The study involves a metric that the line does not have.");
    const auto note = [&](Feature feature, bool isUsed, std::string name) {
        if (isUsed)
            m_uses.push_back({feature, std::move(name)});
    };
    const auto noteMetric = [&](Feature feature, Objective objective) {
        note(feature, study.involves(objective), line.metric(objective).label);
    };
    const Rules& rules = line.data().rules;
    note(Feature::Staff, study.staff, "staff");
    note(Feature::ExactStations, study.stationCount().has_value(), "an exact number of stations");
    note(Feature::Copies, study.maxCopies > 1, "copies of a station");
    note(Feature::UShape, study.shape == Shape::U, "a U-shaped line");
    note(Feature::Crews, hasCrews(study.work), study.work == Work::Crew ? "crews" : "a two-sided line");
    note(isTimed(study.work) ? Feature::MachineFloor : Feature::MachineTime, hasMachineTimes(line.data()),
         "machine time");
    note(Feature::Rebalancing, study.rebalance, "rebalancing");
    note(Feature::ParallelWork, study.work == Work::Parallel, "parallel work");
    note(Feature::ProductCap, study.productCap.has_value(), "a cap on each product");
    note(Feature::ApartRules, !rules.apart.empty(), "apart rules");
    note(Feature::TogetherRules, !rules.together.empty(), "together rules");
    note(Feature::StationRules, !rules.stations.empty(), "station rules");
    note(Feature::OnlyAtRules, !rules.onlyAt.empty(), "only-at rules");
    noteMetric(Feature::Operators, operatorsObjective);
    noteMetric(Feature::Operators, extraCopiesObjective);
    noteMetric(Feature::Area, Objective::Area);
    noteMetric(Feature::EquipmentCost, Objective::EquipmentCost);
    noteMetric(Feature::Imbalance, Objective::Imbalance);
    noteMetric(Feature::Moves, Objective::Moves);
    for (const Objective objective : line.demandObjectives())
        noteMetric(line.demand(objective).kinds.empty() ? Feature::StationAmounts : Feature::StationKinds,
                   objective);
}

std::optional<std::string> Problem::firstBeyond(Features handled) const {
    for (const Use& use : m_uses)
        if (!handled.has(use.feature))
            return use.name;
    return std::nullopt;
}

} // namespace taktline
