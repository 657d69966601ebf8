#include "core/engine/general/CostBound.h"

#include <algorithm>

namespace taktline::engine {
namespace {

StationWindow common(StationWindow first, StationWindow second) {
    return {std::max(first.first, second.first), std::min(first.last, second.last)};
}

} // namespace

CostBound::CostBound(const GeneralInstance& instance, const Constraints& constraints)
    : m_instance(instance), m_constraints(constraints), m_heldTime(instance.holdCount),
      m_steps(instance.graph.size() / 2) {
    for (UnitIndex unit = 0; unit < instance.unitCount() && constraints.counts(&AdditiveCosts::cost);
         ++unit) {
        auto& users = m_users.emplace_back();
        for (const Block block : instance.usersOf[unit]) {
            Amount busy = 0;
            for (const TaskIndex task : instance.graph.tasks[block])
                if (!instance.parallel || std::ranges::binary_search(instance.line.unitsNeeded(task), unit))
                    busy += instance.taskTime[task];
            users.emplace_back(block, busy);
        }
        std::ranges::stable_sort(users, {},
                                 [&](const auto& user) { return constraints.windows[user.first].last; });
        m_steps += users.size() / 2;
        std::vector<int>& installed = m_installedUpTo.emplace_back(1, 0);
        for (int station = 1; instance.rebalance && station <= constraints.stations; ++station)
            installed.push_back(installed.back() +
                                static_cast<int>(testBit(instance.installed[station], unit)));
    }
}

std::optional<AdditiveCosts> CostBound::leastCosts(BitView remaining, StationWindow stations) {
    const Graph& graph = m_instance.graph;
    AdditiveCosts least;
    Amount work = 0;
    Amount area = 0;
    Amount needed = 0;
    bool stranded = false;
    std::ranges::fill(m_heldTime, 0);
    forEachBit(remaining, [&](Block block) {
        const StationWindow window = common(m_constraints.windows[block], stations);
        stranded |= window.first > window.last;
        needed = 1;
        work += graph.time.of[block];
        area += graph.area.of[block];
        if (m_constraints.counts(&AdditiveCosts::moves))
            least.moves += m_instance.leastMoves(block, window);
        if (m_instance.parallel)
            for (const TaskIndex task : graph.tasks[block])
                for (const int held : m_instance.holds[task])
                    m_heldTime[held] += m_instance.taskTime[task];
    });
    needed =
        std::max({needed, stationsToHold(work, m_constraints.work), stationsToHold(area, m_constraints.area),
                  stationsToHold(std::ranges::max(m_heldTime), m_constraints.cycle)});
    if (stranded || needed > stations.last - stations.first + 1)
        return std::nullopt;
    if (m_constraints.counts(&AdditiveCosts::staffed))
        least.staffed = needed;
    for (UnitIndex unit = 0; unit < std::ssize(m_users); ++unit)
        least.cost += leastCost(unit, remaining, stations);
    return least;
}

int CostBound::installedIn(UnitIndex unit, StationWindow stations) const {
    return m_instance.rebalance
               ? m_installedUpTo[unit][stations.last] - m_installedUpTo[unit][stations.first - 1]
               : 0;
}

/// A unit is busy for at most a cycle, and users whose stations do not overlap cannot share one.
Score CostBound::leastCost(UnitIndex unit, BitView remaining, StationWindow stations) const {
    Amount busy = 0;
    Amount apart = 0;
    int lastBought = 0;
    StationWindow span{stations.last, stations.first};
    for (const auto& [block, time] : m_users[unit]) {
        if (!testBit(remaining, block))
            continue;
        const StationWindow window = common(m_constraints.windows[block], stations);
        span = {std::min(span.first, window.first), std::max(span.last, window.last)};
        busy += time;
        if (window.first > lastBought && !isInstalledIn(unit, window)) {
            lastBought = window.last;
            ++apart;
        }
    }
    const Amount byTime =
        busy == 0 ? 0
                  : std::min(stationsToHold(busy, m_constraints.cycle), std::ssize(m_users[unit])) -
                        installedIn(unit, span);
    return std::max(apart, byTime) * m_instance.line.units()[unit].cost.ticks();
}

} // namespace taktline::engine
