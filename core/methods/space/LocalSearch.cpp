#include "core/methods/space/LocalSearch.h"

namespace taktline::published {
namespace {

std::vector<Block> largestFirst(std::vector<Block> tasks, const engine::Resource& resource) {
    std::ranges::sort(tasks, std::greater(), [&](Block task) { return std::pair(resource.of[task], task); });
    return tasks;
}

} // namespace

double LocalSearch::weightedSum() const {
    return m_areaWeight * areaOf(m_balance.largestArea()) + (1 - m_areaWeight) * m_balance.size();
}

void LocalSearch::run(int depth) {
    std::array operators{&LocalSearch::relieveLargestStation, &LocalSearch::dissolveStation};
    if (m_areaWeight <= 0.5)
        std::swap(operators[0], operators[1]);
    const double before = weightedSum();
    for (const auto step : operators) {
        for (int done = 0; done < depth && m_budget.spend(20 * m_balance.size()) && (this->*step)();)
            ++done;
        if (weightedSum() < before)
            return;
    }
}

/// Where several stations share the largest area, relieving one of them counts as a gain.
bool LocalSearch::relieveLargestStation() {
    const Amount largest = m_balance.largestArea();
    for (int station = 0; station < m_balance.size(); ++station) {
        if (m_balance[station].area < largest)
            continue;
        for (const Block task : largestFirst(m_balance[station].tasks, m_graph.area)) {
            const Stretch freedom = m_balance.freedomOf(task);
            int best = station;
            for (int other = freedom.first; other < freedom.end; ++other)
                if (m_balance[other].time + m_graph.time.of[task] <= m_takt &&
                    m_balance[other].area < m_balance[best].area)
                    best = other;
            m_budget.spend(10 + freedom.end - freedom.first);
            if (m_graph.area.of[task] > 0 && m_balance[best].area + m_graph.area.of[task] < largest) {
                m_balance.move(task, best);
                return true;
            }
        }
    }
    return false;
}

bool LocalSearch::dissolveStation() {
    constexpr int mostStations = 20;
    constexpr int mostSteps = 200;
    std::vector<std::pair<std::size_t, int>> stations;
    stations.reserve(m_balance.size());
    for (int station = 0; station < m_balance.size(); ++station)
        stations.emplace_back(m_balance[station].tasks.size(), station);
    std::ranges::sort(stations);
    // The area may grow by less than one station is worth.
    const double mostArea =
        areaOf(m_balance.largestArea()) + (1 - m_areaWeight) / std::max(m_areaWeight, 1e-9);
    for (const auto& [size, station] : std::span(stations).first(std::min(m_balance.size(), mostStations))) {
        m_stepsLeft = mostSteps;
        const bool done = shareOut(largestFirst(m_balance[station].tasks, m_graph.time), station, mostArea);
        m_budget.spend(30 * (size + mostSteps - m_stepsLeft));
        if (done) {
            m_balance.dropEmptyStations();
            return true;
        }
    }
    return false;
}

bool LocalSearch::shareOut(std::span<const Block> tasks, int station, double mostArea) {
    if (tasks.empty())
        return true;
    const Block task = tasks.front();
    const Stretch freedom = m_balance.freedomOf(task, station);
    for (int other = freedom.first; other < freedom.end && m_stepsLeft > 0; ++other) {
        if (other == station || m_balance[other].time + m_graph.time.of[task] > m_takt ||
            areaOf(m_balance[other].area + m_graph.area.of[task]) >= mostArea)
            continue;
        --m_stepsLeft;
        m_balance.move(task, other);
        if (shareOut(tasks.subspan(1), station, mostArea))
            return true;
        m_balance.move(task, station);
    }
    return false;
}

} // namespace taktline::published
