#include "core/engine/simple/Greedy.h"

#include "core/engine/ResourceTally.h"

#include <limits>
#include <map>
#include <numeric>

namespace taktline::engine {
namespace {

constexpr Amount absent = std::numeric_limits<Amount>::max();

} // namespace

Greedy::Greedy(const Graph& graph)
    : m_graph(graph), m_leaves(static_cast<int>(std::bit_ceil(static_cast<unsigned>(graph.size())))) {
    m_rankings.push_back(rank(Direction::Forward, 0.5));
    m_rankings.push_back(graph.hasWindows ? rank(Direction::Forward, 0) : rank(Direction::Backward, 0.5));
}

Greedy::Ranking Greedy::rank(Direction direction, double timeWeight) const {
    const std::vector<Amount>& workBehind = m_graph.flow(direction).workBehind;
    const Amount mostBehind = std::ranges::max(workBehind);
    Ranking ranking{direction, std::vector<Block>(m_graph.size()), std::vector<int>(m_graph.size())};
    std::iota(ranking.blocks.begin(), ranking.blocks.end(), 0);
    std::ranges::stable_sort(ranking.blocks, {}, [&](Block block) {
        const double urgency = shareOf(workBehind[block], mostBehind) +
                               timeWeight * shareOf(m_graph.time.of[block], m_graph.time.largest);
        return std::pair(m_graph.windows[block].last, -urgency);
    });
    for (int place = 0; place < m_graph.size(); ++place)
        ranking.rankOf[ranking.blocks[place]] = place;
    return ranking;
}

std::optional<Assignment> Greedy::assign(Capacity capacity, Budget& budget) {
    std::optional<Assignment> best;
    for (const Ranking& ranking : m_rankings) {
        budget.spend(m_graph.size() * 20);
        if (std::optional<Assignment> assignment = fill(ranking, capacity)) {
            capacity.stations = std::ranges::max(*assignment) - 1;
            best = std::move(assignment);
        }
    }
    return best;
}

std::optional<Assignment> Greedy::fill(const Ranking& ranking, const Capacity& capacity) {
    const Flow& flow = m_graph.flow(ranking.direction);
    m_tree.assign(2 * static_cast<std::size_t>(m_leaves), {absent, absent});
    std::multimap<int, Block> heldUntil;
    std::vector<int> groupStation(m_graph.apartMembers.size());
    std::vector<std::size_t> waiting(m_graph.size());
    int station = 1;
    const auto release = [&](Block block) {
        if (m_graph.windows[block].first > station)
            heldUntil.emplace(m_graph.windows[block].first, block);
        else
            setLeaf(ranking.rankOf[block], {m_graph.time.of[block], m_graph.area.of[block]});
    };
    for (Block block = 0; block < m_graph.size(); ++block) {
        waiting[block] = flow.before[block].size();
        if (waiting[block] == 0)
            release(block);
    }

    Assignment assignment(m_graph.size());
    Sizes room{capacity.time, capacity.area};
    const ResourceCaps sideCaps = m_graph.sideCaps(capacity.ofMetrics);
    ResourceTally tally(sideCaps);
    for (int placed = 0; placed < m_graph.size();) {
        if (station > capacity.stations)
            return std::nullopt;
        const int place = firstFitting(1, room);
        if (place < 0) {
            ++station;
            room = {capacity.time, capacity.area};
            tally = ResourceTally(sideCaps);
            for (; !heldUntil.empty() && heldUntil.begin()->first <= station;
                 heldUntil.erase(heldUntil.begin()))
                release(heldUntil.begin()->second);
            continue;
        }
        const Block block = ranking.blocks[place];
        if (station > m_graph.windows[block].last)
            return std::nullopt;
        setLeaf(place, {absent, absent});
        // It waits for the next station, where it is the most urgent of its group.
        if (!tally.admits(block) || !m_graph.suits(block, station) ||
            std::ranges::any_of(m_graph.apartGroups[block],
                                [&](int group) { return groupStation[group] == station; })) {
            heldUntil.emplace(station + 1, block);
            continue;
        }
        assignment[block] = station;
        ++placed;
        tally.count(block, 1);
        room = {room.time - m_graph.time.of[block], room.area - m_graph.area.of[block]};
        for (const int group : m_graph.apartGroups[block])
            groupStation[group] = station;
        for (const Block next : flow.after[block])
            if (--waiting[next] == 0)
                release(next);
    }
    if (ranking.direction == Direction::Backward)
        for (int& number : assignment)
            number = station + 1 - number;
    return assignment;
}

void Greedy::setLeaf(int rank, Sizes sizes) {
    std::size_t node = m_leaves + rank;
    m_tree[node] = sizes;
    while ((node /= 2) > 0)
        m_tree[node] = {std::min(m_tree[2 * node].time, m_tree[2 * node + 1].time),
                        std::min(m_tree[2 * node].area, m_tree[2 * node + 1].area)};
}

int Greedy::firstFitting(int node, Sizes room) const {
    if (m_tree[node].time > room.time || m_tree[node].area > room.area)
        return -1;
    if (node >= m_leaves)
        return node - m_leaves;
    const int left = firstFitting(2 * node, room);
    return left >= 0 ? left : firstFitting(2 * node + 1, room);
}

} // namespace taktline::engine
