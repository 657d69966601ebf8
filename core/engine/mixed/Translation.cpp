#include "core/engine/mixed/Translation.h"

#include <algorithm>

namespace taktline::engine {

Translation::Translation(const Plant& plant, const Study& study) : m_plant(plant) {
    for (const Objective objective : {Objective::Stations, Objective::Moves, Objective::EquipmentCost})
        if (isSum(objective) && study.minimizes(objective))
            m_lowered = m_minimizedSums.emplace_back(objective);
}

bool Translation::isSum(Objective objective) const {
    return objective == Objective::EquipmentCost || objective == Objective::Moves ||
           (objective == Objective::Stations && m_plant.rebalance);
}

Score Translation::ceiling(Objective objective) const {
    const Graph& graph = m_plant.graph;
    switch (objective) {
    case Objective::Stations:
        return graph.mostUsefulStations;
    case Objective::CycleTime:
        return m_plant.line.totalTime().ticks();
    case Objective::Area:
        return m_plant.line.totalArea().ticks();
    case Objective::Imbalance:
        return graph.mostUsefulStations * m_plant.line.exactTimes().total;
    default:
        return unlimited;
    }
}

std::vector<Box> Translation::slices(const Box& box) const {
    if (box[Objective::Imbalance] >= ceiling(Objective::Imbalance)) {
        Box slice = box;
        slice[Objective::Imbalance] = unlimited;
        return {slice};
    }
    const Resource& time = m_plant.graph.time;
    std::vector<Box> found;
    for (Score stations = 1; stations <= std::min(box[Objective::Stations], ceiling(Objective::Stations));
         ++stations) {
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

Terms Translation::terms(const Box& slice) const {
    const Graph& graph = m_plant.graph;
    const auto limit = [&](Objective objective) { return std::min(slice[objective], ceiling(objective)); };
    Terms terms{.stations = static_cast<int>(m_plant.rebalance ? ceiling(Objective::Stations)
                                                               : limit(Objective::Stations)),
                .cycle = graph.time.within(limit(Objective::CycleTime)),
                .work = std::min(slice[Objective::Imbalance] / graph.time.step, graph.time.total),
                .area = limit(Objective::Area) / graph.area.step,
                .most = {slice[Objective::EquipmentCost], slice[Objective::Moves], unlimited},
                .windows = graph.windows};
    if (m_plant.rebalance && slice[Objective::Stations] < terms.stations)
        terms.most.staffed = slice[Objective::Stations];
    terms.cycle = std::min(terms.cycle, terms.work);
    if (!m_plant.parallel)
        terms.work = terms.cycle;
    if (m_lowered)
        terms.lowered = m_lowered == Objective::EquipmentCost ? &Outlay::cost
                        : m_lowered == Objective::Moves       ? &Outlay::moves
                                                              : &Outlay::staffed;
    for (StationWindow& window : terms.windows)
        window.last = std::min(window.last, terms.stations);
    return terms;
}

} // namespace taktline::engine
