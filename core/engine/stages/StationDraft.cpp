#include "core/engine/stages/StationDraft.h"

namespace taktline::engine {

StationDraft::StationDraft(const GeneralInstance& instance, const Constraints& constraints,
                           Direction direction, std::vector<Block> order)
    : m_instance(instance), m_graph(instance.graph), m_limits(constraints), m_direction(direction),
      m_order(std::move(order)), m_waitsFor(m_graph.size()), m_holdsUp(m_graph.size()),
      m_apart(m_graph.apartMembers.size()), m_together(m_graph.togetherMembers.size()),
      m_users(instance.unitCount()) {}

void StationDraft::open(BitView remaining, const Usage& before) {
    m_usage = before;
    ++m_usage.station;
    ++m_usage.costs.staffed;
    m_extraBefore = before.extra;
    m_opened.assign(remaining.begin(), remaining.end());
    m_remaining = m_opened;
    std::ranges::fill(m_waitsFor, 0);
    std::ranges::fill(m_holdsUp, m_graph.isU ? 0 : 1);
    const Flow& flow = m_graph.flow(m_direction);
    forEachBit(remaining, [&](Block block) {
        for (const Block next : flow.after[block]) {
            ++m_waitsFor[next];
            m_holdsUp[block] += m_graph.isU && testBit(remaining, next) ? 1 : 0;
        }
    });
    m_ready.clear();
    for (const Block block : m_order)
        if ((m_waitsFor[block] == 0 || m_holdsUp[block] == 0) && testBit(remaining, block))
            m_ready.push_back(block);
}

void StationDraft::setOperators(int operators, int copies) {
    m_usage.extra = m_extraBefore + operators - 1;
    m_copies = copies;
}

bool StationDraft::admits(Block block) const {
    const int station = m_usage.station;
    return (!m_graph.hasWindows ||
            (m_limits.windows[block].contains(station) && m_graph.suits(block, station))) &&
           std::ranges::all_of(m_graph.apartGroups[block], [&](int group) { return m_apart[group] == 0; });
}

bool StationDraft::isFree(Block block) const {
    const int station = m_usage.station;
    const auto isAtHand = [&](UnitIndex unit) {
        return m_users[unit] > 0 || m_instance.price(unit, station, m_copies) == 0;
    };
    return m_graph.togetherGroup[block] < 0 && std::ranges::all_of(m_instance.unitsOf[block], isAtHand) &&
           (!m_instance.rebalance || m_instance.movesAt(block, station) <=
                                         m_instance.leastMoves(block, {station + 1, m_limits.stations}));
}

void StationDraft::take(Block block) {
    m_readyBefore.push_back(m_ready.size());
    m_load.push_back(block);
    clearBit(m_remaining, block);
    count(block, 1);
}

void StationDraft::dropLast() {
    count(m_load.back(), -1);
    setBit(m_remaining, m_load.back());
    m_load.pop_back();
    m_ready.resize(m_readyBefore.back());
    m_readyBefore.pop_back();
}

void StationDraft::count(Block block, int sign) {
    m_usage.costs.moves += sign * m_instance.movesAt(block, m_usage.station);
    for (const int group : m_graph.apartGroups[block])
        m_apart[group] += sign;
    if (const int group = m_graph.togetherGroup[block]; group >= 0) {
        const bool opensOrCloses = (m_together[group] += sign) == (sign > 0 ? 1 : 0);
        m_awaited +=
            sign * ((opensOrCloses ? static_cast<int>(m_graph.togetherMembers[group].size()) : 0) - 1);
    }
    for (const UnitIndex unit : m_instance.unitsOf[block])
        if ((m_users[unit] += sign) == (sign > 0 ? 1 : 0))
            m_usage.costs.cost += sign * m_instance.price(unit, m_usage.station, m_copies);
    const Flow& flow = m_graph.flow(m_direction);
    for (const Block next : flow.after[block])
        if ((m_waitsFor[next] -= sign) == 0 && m_holdsUp[next] > 0 && testBit(m_remaining, next))
            m_ready.push_back(next);
    if (m_graph.isU)
        for (const Block before : flow.before[block])
            if (testBit(m_opened, before) && (m_holdsUp[before] -= sign) == 0 && m_waitsFor[before] > 0)
                m_ready.push_back(before);
}

Amount StationDraft::workAhead(Block block, const Flow& against) const {
    Amount work = m_graph.time.of[block];
    if (m_graph.hasClosure())
        forEachCommonBit(against.behind[block], m_remaining,
                         [&](Block other) { work += m_graph.time.of[other]; });
    return work;
}

Amount StationDraft::workOfGroups() const {
    Amount ofMembers = 0;
    Amount farthest = 0;
    for (std::size_t group = 0; group < m_together.size(); ++group) {
        if (m_together[group] == 0)
            continue;
        for (const Block member : m_graph.togetherMembers[group]) {
            if (!testBit(m_remaining, member))
                continue;
            const Amount ahead = workAhead(member, m_graph.against(m_direction));
            ofMembers += m_graph.time.of[member];
            farthest =
                std::max(farthest,
                         m_graph.isU ? std::min(ahead, workAhead(member, m_graph.flow(m_direction))) : ahead);
        }
    }
    return std::max(ofMembers, farthest);
}

} // namespace taktline::engine
