#include "core/engine/mixed/Outlook.h"

#include <algorithm>

namespace taktline::engine {
namespace {

Amount stationsFor(Amount amount, Amount capacity) {
    return amount == 0 ? 0 : capacity == 0 ? std::numeric_limits<int>::max() : divideUp(amount, capacity);
}

StationWindow common(StationWindow first, StationWindow second) {
    return {std::max(first.first, second.first), std::min(first.last, second.last)};
}

} // namespace

Outlook::Outlook(const Plant& plant, const Terms& terms)
    : m_plant(plant), m_terms(terms), m_heldTime(plant.holdCount), m_steps(plant.graph.size() / 2) {
    for (UnitIndex unit = 0; unit < plant.unitCount() && terms.counts(&Outlay::cost); ++unit) {
        auto& users = m_users.emplace_back();
        for (const Block block : plant.usersOf[unit]) {
            Amount busy = 0;
            for (const TaskIndex task : plant.graph.tasks[block])
                if (!plant.parallel || std::ranges::binary_search(plant.line.unitsNeeded(task), unit))
                    busy += plant.taskTime[task];
            users.emplace_back(block, busy);
        }
        std::ranges::stable_sort(users, {}, [&](const auto& user) { return terms.windows[user.first].last; });
        m_steps += users.size() / 2;
        std::vector<int>& installed = m_installedUpTo.emplace_back(1, 0);
        for (int station = 1; plant.rebalance && station <= terms.stations; ++station)
            installed.push_back(installed.back() + static_cast<int>(testBit(plant.installed[station], unit)));
    }
}

std::optional<Outlay> Outlook::leastOutlay(BitView remaining, StationWindow stations) {
    const Graph& graph = m_plant.graph;
    Outlay least;
    Amount work = 0;
    Amount area = 0;
    Amount needed = 0;
    bool stranded = false;
    std::ranges::fill(m_heldTime, 0);
    forEachBit(remaining, [&](Block block) {
        const StationWindow window = common(m_terms.windows[block], stations);
        stranded |= window.first > window.last;
        needed = 1;
        work += graph.time.of[block];
        area += graph.area.of[block];
        if (m_terms.counts(&Outlay::moves))
            least.moves += m_plant.leastMoves(block, window);
        if (m_plant.parallel)
            for (const TaskIndex task : graph.tasks[block])
                for (const int held : m_plant.holds[task])
                    m_heldTime[held] += m_plant.taskTime[task];
    });
    needed = std::max({needed, stationsFor(work, m_terms.work), stationsFor(area, m_terms.area),
                       stationsFor(std::ranges::max(m_heldTime), m_terms.cycle)});
    if (stranded || needed > stations.last - stations.first + 1)
        return std::nullopt;
    if (m_terms.counts(&Outlay::staffed))
        least.staffed = needed;
    for (UnitIndex unit = 0; unit < std::ssize(m_users); ++unit)
        least.cost += leastCost(unit, remaining, stations);
    return least;
}

int Outlook::installedIn(UnitIndex unit, StationWindow stations) const {
    return m_plant.rebalance
               ? m_installedUpTo[unit][stations.last] - m_installedUpTo[unit][stations.first - 1]
               : 0;
}

/// A unit is busy for at most a cycle, and users whose stations do not overlap cannot share one.
Score Outlook::leastCost(UnitIndex unit, BitView remaining, StationWindow stations) const {
    Amount busy = 0;
    Amount apart = 0;
    int lastBought = 0;
    StationWindow span{stations.last, stations.first};
    for (const auto& [block, time] : m_users[unit]) {
        if (!testBit(remaining, block))
            continue;
        const StationWindow window = common(m_terms.windows[block], stations);
        span = {std::min(span.first, window.first), std::max(span.last, window.last)};
        busy += time;
        if (window.first > lastBought && !isInstalledIn(unit, window)) {
            lastBought = window.last;
            ++apart;
        }
    }
    const Amount byTime = busy == 0 ? 0
                                    : std::min(stationsFor(busy, m_terms.cycle), std::ssize(m_users[unit])) -
                                          installedIn(unit, span);
    return std::max(apart, byTime) * m_plant.line.units()[unit].cost.ticks();
}

} // namespace taktline::engine
