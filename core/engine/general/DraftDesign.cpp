#include "core/engine/general/DraftDesign.h"

#include <algorithm>
#include <cassert>
#include <utility>

namespace taktline::engine {
namespace {

constexpr std::size_t mostDragged = 6;

double easing(int users) {
    constexpr std::array shares{0.0, 0.7, 0.88, 0.96, 1.0};
    return shares[std::min(users, 4)];
}

double squared(Amount amount) {
    return static_cast<double>(amount) * static_cast<double>(amount);
}

} // namespace

DraftDesign::DraftDesign(const GeneralInstance& instance, const Constraints& constraints, const Plan& start)
    : m_instance(instance), m_graph(instance.graph), m_constraints(constraints),
      m_sideCaps(std::make_shared<const ResourceCaps>(m_graph.sideCaps(constraints.ofMetrics))),
      m_schedule(instance), m_stationOf(m_graph.size()),
      m_stations(constraints.stations + 1, {ResourceTally(*m_sideCaps)}), m_slotOf(m_graph.size()),
      m_needs(m_stations.size() * instance.unitCount()) {
    for (Block block = 0; block < m_graph.size(); ++block)
        enter(block, start.stations[block]);
    if (instance.parallel) {
        for (const TaskIndex task : instance.line.order())
            m_stations[m_stationOf[m_graph.blockOf[task]]].list.push_back(task);
        for (int station = 1; station <= constraints.stations; ++station) {
            std::ranges::stable_sort(m_stations[station].list, {},
                                     [&](TaskIndex task) { return start.starts[task]; });
            setTiming(station, m_schedule.time(m_stations[station].list, constraints.cycle));
        }
    }
    m_keptTotals = m_totals;
}

Plan DraftDesign::plan() {
    Plan plan{m_stationOf, std::vector<Amount>(m_instance.parallel ? m_instance.line.taskCount() : 0)};
    for (int station = 1; m_instance.parallel && station <= m_constraints.stations; ++station) {
        m_schedule.time(m_stations[station].list, m_constraints.cycle);
        for (const TaskIndex task : m_stations[station].list)
            plan.starts[task] = m_schedule.startOf(task);
    }
    return plan;
}

Scores DraftDesign::scores() const {
    Score stations = 0;
    Amount cycle = 0;
    Amount work = 0;
    Amount area = 0;
    for (int station = 1; station <= m_constraints.stations; ++station) {
        const Load& load = m_stations[station];
        // On a new line the gaps will be closed, unless a rule holds them open.
        if (!load.blocks.empty())
            stations = m_graph.hasWindows && !m_instance.rebalance ? station : stations + 1;
        cycle = std::max(cycle, m_instance.parallel ? load.timing.end : load.work);
        work = std::max(work, load.work);
        area = std::max(area, load.area);
    }
    Scores scores{{stations, m_graph.time.ticksOf(cycle), m_graph.area.ticksOf(area), m_totals.costs.cost,
                   stations * work * m_graph.time.step, m_totals.costs.moves}};
    const std::vector<Amount> used = metricsUsed(m_graph, m_stationOf);
    for (std::size_t i = 0; i < used.size(); ++i)
        scores[m_graph.metrics[i].objective] = m_graph.metrics[i].resource.ticksOf(used[i]);
    return scores;
}

bool DraftDesign::hasTrueTotals() {
    const auto exactParts = [](const Totals& totals) {
        return std::tuple(totals.costs, totals.excessWork, totals.excessArea, totals.excessOnSides,
                          totals.apartBreaches);
    };
    return exactParts(m_totals) == exactParts(DraftDesign(m_instance, m_constraints, plan()).totals());
}

/// Adds the block to the sums of its station, or takes it off. It is not in the station's list meanwhile.
void DraftDesign::count(Block block, int sign) {
    const int station = m_stationOf[block];
    Load& load = m_stations[station];
    const auto change = [sign](Amount& amount, Amount size, Amount limit) {
        const Amount before = std::exchange(amount, amount + sign * size);
        return std::max(amount, limit) - std::max(before, limit);
    };
    const Amount workBefore = load.work;
    m_totals.excessWork += change(load.work, m_graph.time.of[block], m_constraints.work);
    m_totals.excessArea += change(load.area, m_graph.area.of[block], m_constraints.area);
    m_totals.excessOnSides -= load.sides.excess();
    load.sides.count(block, sign);
    m_totals.excessOnSides += load.sides.excess();
    if (!m_instance.parallel)
        m_totals.squares += squared(load.work) - squared(workBefore);
    if (m_instance.rebalance) {
        m_totals.costs.moves += sign * m_instance.movesAt(block, station);
        m_totals.costs.staffed += load.blocks.empty() ? sign : 0;
    }
    for (const UnitIndex unit : m_instance.unitsOf[block]) {
        int& users = m_needs[station * m_instance.unitCount() + unit];
        const int before = std::exchange(users, users + sign);
        const Score price = m_instance.price(unit, station);
        m_totals.costs.cost += users == 0 || before == 0 ? sign * price : 0;
        m_totals.easedCost += static_cast<double>(price) * (easing(users) - easing(before));
    }
    m_totals.apartBreaches += m_graph.suits(block, station) ? 0 : sign;
    if (!m_graph.apartGroups[block].empty())
        for (const Block other : load.blocks)
            m_totals.apartBreaches += areApart(m_graph, block, other) ? sign : 0;
}

void DraftDesign::enter(Block block, int station) {
    m_stationOf[block] = station;
    count(block, 1);
    m_slotOf[block] = m_stations[station].blocks.size();
    m_stations[station].blocks.push_back(block);
}

void DraftDesign::leave(Block block) {
    std::vector<Block>& blocks = m_stations[m_stationOf[block]].blocks;
    m_slotOf[blocks.back()] = m_slotOf[block];
    blocks[m_slotOf[block]] = blocks.back();
    blocks.pop_back();
    count(block, -1);
}

void DraftDesign::setTiming(int station, ListSchedule::Timing timing) {
    const ListSchedule::Timing before = std::exchange(m_stations[station].timing, timing);
    m_totals.overrun += timing.overrun - before.overrun;
    m_totals.squares += squared(timing.end) - squared(before.end);
}

void DraftDesign::touch(int station) {
    if (!m_instance.parallel || std::exchange(m_stations[station].touched, true))
        return;
    m_saved.resize(std::max(m_saved.size(), m_touched + 1));
    SavedList& saved = m_saved[m_touched++];
    saved.station = station;
    saved.timing = m_stations[station].timing;
    setTiming(station, {});
}

bool DraftDesign::shift(Block block, int station) {
    const bool later = station > m_stationOf[block];
    const Links& dragged = (later ? m_graph.forward : m_graph.backward).after;
    const std::size_t first = m_moves.size();
    const auto send = [&](Block moved) {
        m_moves.push_back({moved, m_stationOf[moved]});
        touch(m_stationOf[moved]);
        leave(moved);
        enter(moved, station);
    };
    if (!m_constraints.windows[block].contains(station))
        return false;
    touch(station);
    send(block);
    for (std::size_t i = first; i < m_moves.size(); ++i) {
        for (const Block other : dragged[m_moves[i].block]) {
            if (later ? m_stationOf[other] >= station : m_stationOf[other] <= station)
                continue;
            if (m_moves.size() - first == mostDragged || !m_constraints.windows[other].contains(station))
                return false;
            send(other);
        }
    }
    return true;
}

bool DraftDesign::retime(Random& random) {
    if (!m_instance.parallel)
        return true;
    m_retimed = true;
    m_movedTasks.clear();
    for (const Move& move : m_moves)
        for (const TaskIndex task : m_graph.tasks[move.block])
            if (std::ranges::find(m_movedTasks, task) == m_movedTasks.end())
                m_movedTasks.push_back(task);
    for (std::size_t i = 0; i < m_touched; ++i) {
        std::vector<TaskIndex>& list = m_stations[m_saved[i].station].list;
        m_saved[i].list = list;
        std::erase_if(list, [&](TaskIndex task) {
            return std::ranges::find(m_movedTasks, task) != m_movedTasks.end();
        });
    }
    for (const TaskIndex task : m_movedTasks)
        if (!m_schedule.insert(m_stations[m_stationOf[m_graph.blockOf[task]]].list, task, random.next()))
            return false;
    for (std::size_t i = 0; i < m_touched; ++i)
        setTiming(m_saved[i].station,
                  m_schedule.time(m_stations[m_saved[i].station].list, m_constraints.cycle));
    return true;
}

void DraftDesign::keep() {
    assert(hasTrueTotals());
    forgetTrial();
}

void DraftDesign::forgetTrial() {
    for (; m_touched > 0; --m_touched)
        m_stations[m_saved[m_touched - 1].station].touched = false;
    m_moves.clear();
    m_retimed = false;
    m_keptTotals = m_totals;
}

void DraftDesign::undo() {
    for (auto move = m_moves.rbegin(); move != m_moves.rend(); ++move) {
        leave(move->block);
        enter(move->block, move->from);
    }
    for (std::size_t i = 0; i < m_touched; ++i) {
        Load& load = m_stations[m_saved[i].station];
        load.timing = m_saved[i].timing;
        if (m_retimed)
            load.list.swap(m_saved[i].list);
    }
    m_totals = m_keptTotals;
    forgetTrial();
}

} // namespace taktline::engine
