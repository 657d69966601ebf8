#include "core/methods/immune/Decoder.h"

namespace taktline::published {

Decoder::Decoder(const CheckedLine& line, const Graph& graph, Work work, Amount takt)
    : m_line(line), m_graph(graph), m_takt(takt), m_conflicts(graph.size(), graph.size()),
      m_boughtAt(line.units().size()) {
    for (Block first = 0; first < graph.size(); ++first)
        for (Block second = 0; second < graph.size(); ++second)
            if (work == Work::Sequential || line.inConflict(indexOf(first), indexOf(second)))
                engine::setBit(m_conflicts[first], second);
}

Amount Decoder::earliestStart(Block task, std::span<const Slot> open) {
    Amount start = 0;
    m_busy.clear();
    for (const Slot& other : open) {
        if (engine::testBit(m_graph.backward.behind[task], other.task))
            start = std::max(start, other.end);
        else if (engine::testBit(m_conflicts[task], other.task) && other.end > other.start)
            m_busy.emplace_back(other.start, other.end);
    }
    std::ranges::sort(m_busy);
    for (const auto& [from, to] : m_busy)
        if (start + m_graph.time.of[task] > from)
            start = std::max(start, to);
    return start;
}

Scores Decoder::decode(const Order& order) {
    m_slots.clear();
    std::ranges::fill(m_boughtAt, 0);
    Scores scores;
    int station = 1;
    std::size_t firstOpen = 0;
    Amount work = 0;
    Amount heaviest = 0;
    for (const Block task : order) {
        const Amount time = m_graph.time.of[task];
        Amount start = earliestStart(task, std::span(m_slots).subspan(firstOpen));
        if (start + time > m_takt) {
            ++station;
            firstOpen = m_slots.size();
            start = work = 0;
        }
        m_slots.push_back({task, station, start, start + time});
        heaviest = std::max(heaviest, work += time);
        for (const UnitIndex unit : m_line.unitsNeeded(indexOf(task)))
            if (std::exchange(m_boughtAt[unit], station) != station)
                scores[Objective::EquipmentCost] += m_line.units()[unit].cost.ticks();
    }
    scores[Objective::Stations] = station;
    scores[Objective::Imbalance] = station * heaviest * m_graph.time.step;
    return scores;
}

Design Decoder::design() const {
    std::vector<Slot> slots = m_slots;
    std::ranges::stable_sort(slots, {}, [](const Slot& slot) { return std::pair(slot.station, slot.start); });
    Design result;
    for (const Slot& slot : slots) {
        if (slot.station > std::ssize(result.stations))
            result.stations.push_back({.number = slot.station});
        result.stations.back().tasks.push_back(indexOf(slot.task));
        result.stations.back().starts.push_back(
            m_line.exactTimes().roundedDown(slot.start * m_graph.time.step));
    }
    return result;
}

} // namespace taktline::published
