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
    addPrecedence();
    m_workRows = addCapacity(graph.time, constraints.work);
    if (constraints.area < graph.area.total)
        m_areaRows = addCapacity(graph.area, constraints.area);
    for (const CappedResource& side : graph.sideCaps(constraints.ofMetrics)) {
        if (side.resource->addsUp())
            addCapacity(*side.resource, side.cap);
        else
            addKinds(*side.resource, side.cap);
    }
    addApartRules();
    if (constraints.most.cost != unlimited)
        m_costRow = addCost();
    if (constraints.most.staffed != unlimited)
        m_staffedRow = addStaffed();
}

std::size_t StationModel::sizeFor(const Constraints& constraints) {
    std::size_t size = 0;
    for (const StationWindow& window : constraints.windows)
        size += 2 * std::max(0, window.last - window.first);
    return size;
}

StationModel::Limits StationModel::limitsOf(const Constraints& constraints) {
    return {constraints.stations,  constraints.work,         constraints.area,
            constraints.most.cost, constraints.most.staffed, constraints.ofMetrics};
}

bool StationModel::admits(const Constraints& constraints) const {
    const Limits asked = limitsOf(constraints);
    const auto allows = [&](Score Limits::*limit, bool hasRow) {
        return hasRow ? asked.*limit <= m_limits.*limit : asked.*limit == m_limits.*limit;
    };
    return asked.stations == m_limits.stations && asked.ofMetrics == m_limits.ofMetrics &&
           allows(&Limits::work, true) && allows(&Limits::area, !m_areaRows.empty()) &&
           allows(&Limits::cost, m_costRow.has_value()) && allows(&Limits::staffed, m_staffedRow.has_value());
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

std::vector<sat::Solver::RowId> StationModel::addCapacity(const Resource& resource, Amount capacity) {
    std::vector<sat::Solver::RowId> rows;
    for (int station = 1; station <= m_limits.stations; ++station) {
        std::vector<sat::Term> load;
        for (const Block block : m_candidates[station])
            load.push_back({at(block, station), resource.of[block]});
        rows.push_back(m_solver.addRow(std::move(load), capacity));
    }
    return rows;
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

sat::Solver::RowId StationModel::addCost() {
    std::vector<sat::Term> purchases;
    for (UnitIndex unit = 0; unit < m_instance->unitCount(); ++unit)
        for (int station = 1; station <= m_limits.stations; ++station)
            if (const Score price = m_instance->price(unit, station); price > 0)
                purchases.push_back({anyAt(m_instance->usersOf[unit], station), price});
    return m_solver.addRow(std::move(purchases), m_limits.cost);
}

sat::Solver::RowId StationModel::addStaffed() {
    std::vector<sat::Term> staffed;
    for (int station = 1; station <= m_limits.stations; ++station)
        staffed.push_back({anyAt(m_candidates[station], station), 1});
    return m_solver.addRow(std::move(staffed), m_limits.staffed);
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
