#include "core/engine/copies/CopyLoads.h"

namespace taktline::engine {

CopyLoads::CopyLoads(const CopyQuestion& question, Direction direction, std::vector<Block> order, Sink sink,
                     Budget& budget)
    : m_question(question), m_graph(question.graph), m_flow(m_graph.flow(direction)),
      m_order(std::move(order)), m_sink(std::move(sink)), m_budget(budget), m_left(question),
      m_waitsFor(m_graph.size()), m_isTaken(m_graph.size()), m_inGroup(m_graph.apartMembers.size()),
      m_users(question.instance.unitCount()) {
    for (int copies = 0; copies <= question.constraints.copies.most; ++copies)
        m_tallies.emplace_back(question.sideCapsOf(copies));
}

void CopyLoads::open(BitView remaining, const Usage& before) {
    m_budget.spend(20 + 2 * m_graph.size());
    m_usage = before;
    ++m_usage.station;
    ++m_usage.costs.staffed;
    m_left.become(remaining);
    std::ranges::fill(m_waitsFor, 0);
    forEachBit(remaining, [&](Block block) {
        for (const Block next : m_flow.after[block])
            ++m_waitsFor[next];
    });
    m_ready.clear();
    for (const Block block : m_order)
        if (m_waitsFor[block] == 0 && testBit(remaining, block))
            m_ready.push_back(block);
}

bool CopyLoads::enumerate(int copies, Amount leastWork, std::int64_t& stepsLeft) {
    m_copies = copies;
    m_leastWork = leastWork;
    m_stepsLeft = stepsLeft;
    m_usage.extra += copies - 1;
    if (m_question.allows(m_usage))
        visit(0);
    m_usage.extra -= copies - 1;
    stepsLeft = m_stepsLeft;
    return m_stepsLeft > 0 && !m_budget.isOver();
}

bool CopyLoads::fits(Block block) const {
    const int station = m_usage.station;
    return m_work + m_graph.time.of[block] <= m_question.workOf(m_copies) &&
           m_tallies[m_copies].admits(block) &&
           m_question.constraints.copies.keepUp(m_graph, block, m_copies) &&
           (!m_graph.hasWindows ||
            (m_question.constraints.windows[block].contains(station) && m_graph.suits(block, station))) &&
           std::ranges::all_of(m_graph.apartGroups[block], [&](int group) { return m_inGroup[group] == 0; });
}

/// Whether taking it now can make nothing worse than taking it later.
bool CopyLoads::isFree(Block block) const {
    const GeneralInstance& instance = m_question.instance;
    const Constraints& limits = m_question.constraints;
    const int station = m_usage.station;
    const auto isAtHand = [&](UnitIndex unit) {
        return m_users[unit] > 0 || instance.price(unit, station, m_copies) == 0;
    };
    return std::ranges::all_of(instance.unitsOf[block], isAtHand) &&
           (!instance.rebalance ||
            instance.movesAt(block, station) <= instance.leastMoves(block, {station + 1, limits.stations}));
}

void CopyLoads::visit(std::size_t first) {
    // Once the steps are used up, the load under way is still filled, so that there is one.
    bool isMaximal = true;
    for (std::size_t place = first; place < m_ready.size(); ++place) {
        const Block block = m_ready[place];
        if (!fits(block))
            continue;
        isMaximal = isMaximal && !isFree(block);
        const std::size_t readyBefore = m_ready.size();
        count(block, 1);
        if (m_question.allows(m_usage))
            visit(place + 1);
        count(block, -1);
        m_ready.resize(readyBefore);
        if (--m_stepsLeft <= 0 || m_budget.isOver())
            return;
    }
    m_budget.spend(10 + m_ready.size() / 2);
    if (!isMaximal || m_load.empty() || m_work <= m_leastWork || !m_left.fitsAfter(m_usage))
        return;
    if (std::none_of(m_ready.begin(), m_ready.begin() + static_cast<std::ptrdiff_t>(first),
                     [&](Block block) { return !m_isTaken[block] && fits(block) && isFree(block); }))
        m_sink(m_load, m_usage);
}

void CopyLoads::count(Block block, int sign) {
    const GeneralInstance& instance = m_question.instance;
    m_isTaken[block] = sign > 0;
    m_work += sign * m_graph.time.of[block];
    m_left.count(block, -sign);
    m_tallies[m_copies].count(block, sign);
    m_usage.costs.moves += sign * instance.movesAt(block, m_usage.station);
    for (const int group : m_graph.apartGroups[block])
        m_inGroup[group] += sign;
    for (const UnitIndex unit : instance.unitsOf[block])
        if ((m_users[unit] += sign) == (sign > 0 ? 1 : 0))
            m_usage.costs.cost += sign * instance.price(unit, m_usage.station, m_copies);
    for (const Block next : m_flow.after[block])
        if ((m_waitsFor[next] -= sign) == 0)
            m_ready.push_back(next);
    if (sign > 0)
        m_load.push_back(block);
    else
        m_load.pop_back();
}

} // namespace taktline::engine
