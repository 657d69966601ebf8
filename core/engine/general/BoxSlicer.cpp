#include "core/engine/general/BoxSlicer.h"

#include <algorithm>

namespace taktline::engine {

BoxSlicer::BoxSlicer(const GeneralInstance& instance, const Study& study)
    : m_instance(instance), m_leastStaffed(study.stationCount().value_or(0)) {
    for (const Objective objective : {Objective::Stations, Objective::Moves, Objective::EquipmentCost})
        if (isSum(objective) && study.minimizes(objective))
            m_lowered = m_minimizedSums.emplace_back(objective);
}

bool BoxSlicer::isSum(Objective objective) const {
    return objective == Objective::EquipmentCost || objective == Objective::Moves ||
           (objective == Objective::Stations && m_instance.rebalance);
}

Score BoxSlicer::ceiling(Objective objective) const {
    const Graph& graph = m_instance.graph;
    switch (objective) {
    case Objective::Stations:
        return graph.mostUsefulStations;
    case Objective::CycleTime:
        return m_instance.line.totalTime().ticks();
    case Objective::Area:
        return m_instance.line.totalArea().ticks();
    case Objective::Imbalance:
        return graph.mostUsefulStations * m_instance.line.exactTimes().total;
    default:
        const Resource* resource = graph.resourceOf(objective);
        return resource != nullptr ? resource->ticksOf(resource->total) : unlimited;
    }
}

std::vector<Box> BoxSlicer::slices(const Box& box) const {
    if (box[Objective::Imbalance] >= ceiling(Objective::Imbalance)) {
        Box slice = box;
        slice[Objective::Imbalance] = unlimited;
        return {slice};
    }
    const Resource& time = m_instance.graph.time;
    std::vector<Box> found;
    for (Score stations = std::max(1, m_leastStaffed);
         stations <= std::min(box[Objective::Stations], ceiling(Objective::Stations)); ++stations) {
        const Amount work = box[Objective::Imbalance] / stations / time.step;
        if (work < time.largest)
            break;
        if (work * stations < time.total)
            continue;
        Box& slice = found.emplace_back(box);
        slice[Objective::Stations] = stations;
        slice[Objective::Imbalance] = work * time.step;
    }
    return found;
}

Constraints BoxSlicer::constraints(const Box& slice) const {
    const Graph& graph = m_instance.graph;
    const auto limit = [&](Objective objective) { return std::min(slice[objective], ceiling(objective)); };
    Constraints constraints{.stations = static_cast<int>(m_instance.rebalance ? ceiling(Objective::Stations)
                                                                              : limit(Objective::Stations)),
                            .cycle = graph.time.within(limit(Objective::CycleTime)),
                            .work = std::min(slice[Objective::Imbalance] / graph.time.step, graph.time.total),
                            .area = limit(Objective::Area) / graph.area.step,
                            .most = {slice[Objective::EquipmentCost], slice[Objective::Moves], unlimited},
                            .windows = graph.windows,
                            .leastStaffed = m_leastStaffed};
    for (const MetricResource& metric : graph.metrics)
        constraints.ofMetrics.push_back(metric.resource.within(limit(metric.objective)));
    if (m_instance.rebalance && slice[Objective::Stations] < constraints.stations)
        constraints.most.staffed = slice[Objective::Stations];
    constraints.cycle = std::min(constraints.cycle, constraints.work);
    if (!m_instance.parallel)
        constraints.work = constraints.cycle;
    if (m_lowered)
        constraints.lowered = m_lowered == Objective::EquipmentCost ? &AdditiveCosts::cost
                              : m_lowered == Objective::Moves       ? &AdditiveCosts::moves
                                                                    : &AdditiveCosts::staffed;
    for (StationWindow& window : constraints.windows)
        window.last = std::min(window.last, constraints.stations);
    return constraints;
}

} // namespace taktline::engine
