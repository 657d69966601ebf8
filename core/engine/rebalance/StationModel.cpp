#include "core/engine/rebalance/StationModel.h"

#include <algorithm>

namespace taktline::engine {

using sat::always;
using sat::Literal;
using sat::never;

StationModel::StationModel(const GeneralInstance& instance, const Constraints& constraints)
    : m_instance(&instance), m_limits(limitsOf(constraints)), m_windows(constraints.windows),
      m_candidates(constraints.stations + 1) {
    const Graph& graph = instance.graph;
    addBlocks();
    if (graph.isU)
        addPrecedenceAlongLegs();
    else
        addPrecedence();
    addTogetherRules();
    addCopies();
    std::vector<Amount> work(m_limits.copies.most, constraints.work);
    for (int copies = 1; copies < m_limits.copies.most; ++copies)
        work[copies - 1] = m_limits.copies.workOf(graph, copies);
    m_workRows = addCapacity(graph.time, work);
    if (constraints.area < graph.area.total)
        m_areaRows = addCapacity(graph.area, {&constraints.area, 1});
    addSideResources();
    addApartRules();
    if (constraints.most.cost != unlimited)
        m_costRow = addCost();
    if (constraints.most.staffed != unlimited)
        m_staffedRow = m_solver.addRow(staffed(), m_limits.staffed);
    if (constraints.leastStaffed > 0)
        addLeastStaffed(constraints.leastStaffed);
    addLimitsOnPeople();
}

std::size_t StationModel::sizeFor(const Constraints& constraints) {
    std::size_t size = 0;
    for (const StationWindow& window : constraints.windows)
        size += 2 * std::max(0, window.last - window.first);
    return size;
}

StationModel::Limits StationModel::limitsOf(const Constraints& constraints) {
    return {constraints.stations,
            constraints.work,
            constraints.area,
            constraints.most.cost,
            constraints.most.staffed,
            constraints.ofMetrics,
            constraints.copies.most > 1 ? constraints.copies : CopyLimits()};
}

bool StationModel::admits(const Constraints& constraints) const {
    const Limits asked = limitsOf(constraints);
    const auto allows = [&](Score Limits::*limit, bool hasRow) {
        return hasRow ? asked.*limit <= m_limits.*limit : asked.*limit == m_limits.*limit;
    };
    return asked.stations == m_limits.stations && asked.ofMetrics == m_limits.ofMetrics &&
           asked.copies == m_limits.copies && allows(&Limits::work, true) &&
           allows(&Limits::area, !m_areaRows.empty()) && allows(&Limits::cost, m_costRow.has_value()) &&
           allows(&Limits::staffed, m_staffedRow.has_value());
}

bool StationModel::matches(const Constraints& constraints) const {
    return limitsOf(constraints) == m_limits;
}

void StationModel::tighten(const Constraints& constraints) {
    m_limits = limitsOf(constraints);
    for (const sat::Solver::RowId row : m_workRows)
        m_solver.lowerRow(row, constraints.work);
    for (const sat::Solver::RowId row : m_areaRows)
        m_solver.lowerRow(row, constraints.area);
    if (m_costRow)
        m_solver.lowerRow(*m_costRow, constraints.most.cost);
    if (m_staffedRow)
        m_solver.lowerRow(*m_staffedRow, constraints.most.staffed);
    for (Block block = 0; block < std::ssize(m_windows); ++block) {
        m_solver.addClause({from(block, constraints.windows[block].first)});
        m_solver.addClause({~from(block, constraints.windows[block].last + 1)});
    }
}

Literal StationModel::at(Block block, int station) const {
    return m_windows[block].contains(station) ? m_at[block][station - m_windows[block].first] : never;
}

Literal StationModel::from(Block block, int station) const {
    const StationWindow window = m_windows[block];
    return station <= window.first ? always
           : station > window.last ? never
                                   : m_from[block][station - window.first];
}

void StationModel::addBlocks() {
    m_at.resize(m_windows.size());
    m_from.resize(m_windows.size());
    for (Block block = 0; block < std::ssize(m_windows); ++block) {
        const auto [first, last] = m_windows[block];
        if (first > last) {
            m_solver.addClause({never});
            continue;
        }
        const std::vector<int>& homes = m_instance->homes[block];
        const int home = homes.empty() ? first : homes.front();
        for (int station = first; station <= last; ++station) {
            m_from[block].push_back(station == first ? always : m_solver.addVariable(station <= home));
            m_at[block].push_back(first == last ? always : m_solver.addVariable(station == home));
            m_candidates[station].push_back(block);
            if (station > 0 && !m_instance->graph.suits(block, station))
                m_solver.addClause({~m_at[block].back()});
        }
        for (int station = first; first < last && station <= last; ++station) {
            const Literal here = at(block, station);
            const Literal reached = from(block, station);
            const Literal passed = from(block, station + 1);
            m_solver.addClause({~passed, reached});
            m_solver.addClause({~here, reached});
            m_solver.addClause({~here, ~passed});
            m_solver.addClause({here, ~reached, passed});
        }
    }
}

void StationModel::addPrecedence() {
    for (Block block = 0; block < std::ssize(m_windows); ++block)
        for (const Block next : m_instance->graph.forward.after[block])
            for (int station = std::max(m_windows[block].first, m_windows[next].first + 1);
                 station <= m_windows[block].last && m_windows[next] != leftOut; ++station)
                m_solver.addClause({~from(block, station), from(next, station)});
}

void StationModel::addPrecedenceAlongLegs() {
    std::vector<Literal> returns;
    while (returns.size() < m_windows.size())
        returns.push_back(m_solver.addVariable());
    // Unless the condition holds, the second block stands no earlier than the first.
    const auto order = [&](Block first, Block second, Literal unless) {
        for (int station = std::max(m_windows[first].first, m_windows[second].first + 1);
             station <= m_windows[first].last; ++station)
            m_solver.addClause({unless, ~from(first, station), from(second, station)});
    };
    for (Block block = 0; block < std::ssize(m_windows); ++block) {
        for (const Block next : m_instance->graph.forward.after[block]) {
            m_solver.addClause({~returns[block], returns[next]});
            order(block, next, returns[next]);
            order(next, block, ~returns[block]);
        }
    }
}

void StationModel::addTogetherRules() {
    for (const std::vector<Block>& members : m_instance->graph.togetherMembers)
        for (std::size_t i = 0; i < members.size(); ++i)
            for (int station = m_windows[members[i]].first; station <= m_windows[members[i]].last; ++station)
                m_solver.addClause(
                    {~at(members[i], station), at(members[(i + 1) % members.size()], station)});
}

void StationModel::addCopies() {
    m_hasCopy.assign(m_limits.stations + 1, {always});
    for (int station = 1; station <= m_limits.stations; ++station) {
        std::vector<Literal>& has = m_hasCopy[station];
        while (std::ssize(has) < m_limits.copies.most) {
            has.push_back(m_solver.addVariable(std::ssize(has) < m_instance->copiesToday(station)));
            m_solver.addClause({~has.back(), has[has.size() - 2]});
            for (const Block block : m_candidates[station])
                if (!m_limits.copies.keepUp(m_instance->graph, block, static_cast<int>(has.size()) - 1))
                    m_solver.addClause({~at(block, station), has.back()});
        }
    }
}

std::vector<sat::Solver::RowId> StationModel::addCapacity(const Resource& resource,
                                                          std::span<const Amount> capacities) {
    std::vector<sat::Solver::RowId> rows;
    for (int station = 1; station <= m_limits.stations; ++station) {
        std::vector<sat::Term> load;
        for (const Block block : m_candidates[station])
            load.push_back({at(block, station), resource.of[block]});
        // A copy that is missing takes its room away.
        for (std::size_t copy = 1; copy < capacities.size(); ++copy)
            if (capacities[copy] > capacities[copy - 1])
                load.push_back({~m_hasCopy[station][copy], capacities[copy] - capacities[copy - 1]});
        rows.push_back(m_solver.addRow(std::move(load), capacities.back()));
    }
    return rows;
}

void StationModel::addSideResources() {
    const auto capsOf = [&](int copies) {
        return m_limits.copies.sideCapsOf(m_instance->graph, m_limits.ofMetrics, copies);
    };
    const ResourceCaps sides = capsOf(1);
    for (std::size_t side = 0; side < sides.size(); ++side) {
        std::vector<Amount> capacities;
        for (int copies = 1; copies <= m_limits.copies.most; ++copies)
            capacities.push_back(capsOf(copies)[side].cap);
        if (sides[side].resource->addsUp())
            addCapacity(*sides[side].resource, capacities);
        else
            addKinds(*sides[side].resource, sides[side].cap);
    }
}

void StationModel::addKinds(const Resource& resource, Amount capacity) {
    for (int station = 1; station <= m_limits.stations; ++station) {
        std::vector<std::vector<Block>> holders(resource.total);
        for (const Block block : m_candidates[station])
            for (const int kind : resource.kindsOf[block])
                holders[kind].push_back(block);
        std::vector<sat::Term> present;
        present.reserve(holders.size());
        for (const std::vector<Block>& blocks : holders)
            present.push_back({anyAt(blocks, station), 1});
        m_solver.addRow(std::move(present), capacity);
    }
}

void StationModel::addApartRules() {
    std::vector<sat::Term> present;
    for (const std::vector<Block>& members : m_instance->graph.apartMembers) {
        for (int station = 1; station <= m_limits.stations; ++station) {
            present.clear();
            for (const Block block : members)
                if (m_windows[block].contains(station))
                    present.push_back({at(block, station), 1});
            if (present.size() > 1)
                m_solver.addRow(present, 1);
        }
    }
}

Literal StationModel::anyAt(std::span<const Block> blocks, int station) {
    std::vector<Literal> present;
    for (const Block block : blocks) {
        if (at(block, station) == always)
            return always;
        if (at(block, station) != never)
            present.push_back(at(block, station));
    }
    if (present.empty())
        return never;
    const Literal any = m_solver.addVariable();
    for (const Literal each : present)
        m_solver.addClause({~each, any});
    present.push_back(~any);
    m_solver.addClause(present);
    return any;
}

std::vector<Literal> StationModel::countStationsWith(UnitIndex unit) {
    const std::vector<Block>& users = m_instance->usersOf[unit];
    std::vector<Literal> atLeast;
    for (int station = 1; station <= m_limits.stations; ++station) {
        const Literal here = anyAt(users, station);
        if (here == never)
            continue;
        std::vector<Literal> upToHere;
        for (std::size_t i = 0; i <= atLeast.size() && i < users.size(); ++i) {
            const Literal oneFewer = i == 0 ? always : atLeast[i - 1];
            const Literal asMany = i < atLeast.size() ? atLeast[i] : never;
            const Literal reached = upToHere.emplace_back(m_solver.addVariable());
            m_solver.addClause({~asMany, reached});
            m_solver.addClause({~oneFewer, ~here, reached});
            m_solver.addClause({~reached, asMany, here});
            m_solver.addClause({~reached, oneFewer});
        }
        atLeast = std::move(upToHere);
    }
    if (!atLeast.empty())
        m_solver.addClause({atLeast.front()});
    return atLeast;
}

sat::Solver::RowId StationModel::addCost() {
    // The row then knows from the start that each unit is bought once, which clauses learn only slowly.
    constexpr int mostCounted = 12;
    const bool countsStations =
        !m_instance->rebalance && m_limits.copies.most == 1 && m_limits.stations <= mostCounted;
    std::vector<sat::Term> purchases;
    for (UnitIndex unit = 0; countsStations && unit < m_instance->unitCount(); ++unit)
        for (const Literal bought : countStationsWith(unit))
            purchases.push_back({bought, m_instance->price(unit, 1)});
    for (UnitIndex unit = 0; !countsStations && unit < m_instance->unitCount(); ++unit) {
        for (int station = 1; station <= m_limits.stations; ++station) {
            if (m_instance->price(unit, station, m_limits.copies.most) == 0)
                continue;
            const Literal needed = anyAt(m_instance->usersOf[unit], station);
            for (int copy = 0; needed != never && copy < m_limits.copies.most; ++copy) {
                const Score price =
                    m_instance->price(unit, station, copy + 1) - m_instance->price(unit, station, copy);
                if (price == 0)
                    continue;
                const Literal bought = copy == 0 ? needed : m_solver.addVariable();
                if (copy > 0)
                    m_solver.addClause({~needed, ~m_hasCopy[station][copy], bought});
                purchases.push_back({bought, price});
            }
        }
    }
    return m_solver.addRow(std::move(purchases), m_limits.cost);
}

std::vector<sat::Term> StationModel::staffed() {
    std::vector<sat::Term> stations;
    for (int station = 1; station <= m_limits.stations; ++station)
        stations.push_back({anyAt(m_candidates[station], station), 1});
    return stations;
}

void StationModel::addLeastStaffed(int least) {
    std::vector<sat::Term> empty = staffed();
    for (sat::Term& station : empty)
        station.literal = ~station.literal;
    m_solver.addRow(std::move(empty), m_limits.stations - least);
}

void StationModel::addLimitsOnPeople() {
    std::vector<sat::Term> people;
    for (const std::vector<Literal>& has : m_hasCopy)
        for (std::size_t copy = 1; copy < has.size(); ++copy)
            people.push_back({has[copy], 1});
    if (m_limits.copies.extra != unlimited)
        m_solver.addRow(people, m_limits.copies.extra);
    if (m_limits.copies.operators != unlimited) {
        std::ranges::copy(staffed(), std::back_inserter(people));
        m_solver.addRow(std::move(people), m_limits.copies.operators);
    }
}

std::vector<sat::Term> StationModel::moves() const {
    std::vector<sat::Term> moved;
    for (Block block = 0; block < std::ssize(m_windows); ++block) {
        const std::vector<int>& homes = m_instance->homes[block];
        moved.push_back({always, std::ssize(m_instance->graph.tasks[block]) - std::ssize(homes)});
        for (auto home = homes.begin(); home != homes.end(); ++home)
            if (std::find(homes.begin(), home, *home) == home)
                moved.push_back({~at(block, *home), std::ranges::count(homes, *home)});
    }
    return moved;
}

Assignment StationModel::assignment() const {
    Assignment stations(m_windows.size());
    for (Block block = 0; block < std::ssize(stations); ++block)
        for (stations[block] = m_windows[block].first; !m_solver.holds(at(block, stations[block]));)
            ++stations[block];
    return stations;
}

} // namespace taktline::engine
