#include "core/methods/space/Balance.h"

namespace taktline::published {

void Balance::append(Block task, bool inNewStation) {
    if (inNewStation || m_stations.empty())
        m_stations.emplace_back();
    enter(task, size() - 1, m_stations.back().tasks.size());
}

void Balance::enter(Block task, int station, std::size_t place) {
    Station& target = m_stations[station];
    target.tasks.insert(target.tasks.begin() + place, task);
    target.time += m_graph->time.of[task];
    target.area += m_graph->area.of[task];
    m_stationOf[task] = station;
}

void Balance::move(Block task, int station) {
    Station& source = m_stations[m_stationOf[task]];
    std::erase(source.tasks, task);
    source.time -= m_graph->time.of[task];
    source.area -= m_graph->area.of[task];
    const std::vector<Block>& others = m_stations[station].tasks;
    const auto follower = std::ranges::find_if(
        others, [&](Block other) { return engine::testBit(m_graph->forward.behind[task], other); });
    enter(task, station, follower - others.begin());
}

Stretch Balance::freedomOf(Block task, int ignored) const {
    Stretch freedom{0, size()};
    for (const Block before : m_graph->forward.before[task])
        if (m_stationOf[before] != ignored)
            freedom.first = std::max(freedom.first, m_stationOf[before]);
    for (const Block after : m_graph->forward.after[task])
        if (m_stationOf[after] != ignored)
            freedom.end = std::min(freedom.end, m_stationOf[after] + 1);
    return freedom;
}

void Balance::divide(int station, int place) {
    m_stations.emplace(m_stations.begin() + station + 1);
    renumber();
    while (std::ssize(m_stations[station].tasks) > place)
        move(m_stations[station].tasks[place], station + 1);
}

void Balance::dropEmptyStations() {
    if (std::erase_if(m_stations, [](const Station& station) { return station.tasks.empty(); }) > 0)
        renumber();
}

void Balance::renumber() {
    for (int station = 0; station < size(); ++station)
        for (const Block task : m_stations[station].tasks)
            m_stationOf[task] = station;
}

Order Balance::order() const {
    Order tasks;
    tasks.reserve(m_stationOf.size());
    for (const Station& station : m_stations)
        tasks.insert(tasks.end(), station.tasks.begin(), station.tasks.end());
    return tasks;
}

Assignment Balance::assignment() const {
    Assignment stations = m_stationOf;
    for (int& station : stations)
        ++station;
    return stations;
}

Point submit(const Balance& balance, const Trial& trial) {
    const Amount area = balance.largestArea();
    const Amount takt = trial.takt();
    const auto squared = [](Amount spare) { return static_cast<double>(spare) * static_cast<double>(spare); };
    Unevenness unevenness;
    for (int station = 0; station < balance.size(); ++station) {
        unevenness.squaredIdleTime += squared(takt - balance[station].time);
        unevenness.squaredSpareArea += squared(area - balance[station].area);
    }
    if (trial.wants(trial.scoresOf(balance.size(), 0, area), unevenness))
        trial.offer(balance.assignment());
    return {static_cast<double>(balance.size()), Decimal::fromTicks(area * trial.graph.area.step).toDouble()};
}

} // namespace taktline::published
