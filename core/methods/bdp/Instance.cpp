#include "core/methods/bdp/Instance.h"

#include "core/engine/simple/SubsetSums.h"

#include <numeric>

namespace taktline::published {

using engine::Direction;
using engine::testBit;

Instance::Instance(const Graph& source, Direction towards, int stationCount, Amount cycleTime,
                   std::span<const Pair> pairs, Budget& budget)
    : graph(source), direction(towards), stations(stationCount), cycle(cycleTime), time(graph.time.of),
      rivals(graph.size()), impossible(cycle < graph.time.largest),
      m_incompatible(graph.size(), graph.size()) {
    const auto addRivals = [&](Block first, Block second) {
        if (first == second || testBit(m_incompatible[first], second))
            return;
        separate(first, second);
        rivals[first].push_back(second);
        rivals[second].push_back(first);
    };
    for (const Pair& pair : pairs)
        addRivals(pair.first, pair.second);
    for (const std::vector<Block>& group : graph.apartMembers)
        for (const Block first : group)
            for (const Block second : group)
                addRivals(first, second);
    for (bool changed = true; changed && !impossible;) {
        earliest = stationsBehind(direction == Direction::Forward ? Direction::Backward : Direction::Forward,
                                  budget);
        latest = stationsBehind(direction, budget);
        for (Block task = 0; task < graph.size(); ++task) {
            latest[task] = stations + 1 - latest[task];
            impossible = impossible || earliest[task] > latest[task];
        }
        changed = findIncompatibilities();
        changed = !impossible && (raiseTimes(budget) || changed) && !budget.isOver();
    }
    if (!impossible)
        applyPackingBounds();
    if (!impossible)
        applyCliqueBound();
}

int Instance::sixths(Block task) const {
    const Amount thrice = 3 * time[task];
    return thrice > 2 * cycle ? 6 : thrice == 2 * cycle ? 4 : thrice > cycle ? 3 : thrice == cycle ? 2 : 0;
}

/// A task's tail is the time that the line needs after it, were its stations one machine.
std::vector<int> Instance::stationsBehind(Direction towards, Budget& budget) {
    std::vector<Amount> tails(graph.size());
    std::vector<int> needed(graph.size(), 1);
    // Longest tail first.
    std::vector<Block> done;
    for (int place = graph.size(); place-- > 0;) {
        const Block task = graph.inOrder(towards, place);
        Amount& tail = tails[task];
        Amount work = 0;
        for (const Block other : done) {
            if (!testBit(graph.flow(towards).behind[task], other))
                continue;
            tail = std::max(tail, (work += time[other]) + tails[other]);
            if (testBit(m_incompatible[task], other))
                tail = std::max(tail, needed[other] * cycle);
        }
        if (tail % cycle + time[task] > cycle)
            tail = divideUp(tail, cycle) * cycle;
        needed[task] = static_cast<int>(std::max<Amount>(1, divideUp(tail + time[task], cycle)));
        done.insert(
            std::ranges::upper_bound(done, tail, std::greater(), [&](Block each) { return tails[each]; }),
            task);
        budget.spend(2 * done.size());
    }
    Amount work = 0;
    for (const Block task : done)
        impossible = impossible || (work += time[task]) + tails[task] > stations * cycle;
    return needed;
}

void Instance::separate(Block first, Block second) {
    engine::setBit(m_incompatible[first], second);
    engine::setBit(m_incompatible[second], first);
}

bool Instance::findIncompatibilities() {
    bool found = false;
    for (Block first = 0; first < graph.size(); ++first) {
        for (Block second = 0; second < first; ++second) {
            if ((time[first] + time[second] > cycle || latest[first] < earliest[second] ||
                 latest[second] < earliest[first]) &&
                !testBit(m_incompatible[first], second)) {
                separate(first, second);
                found = true;
            }
        }
    }
    return found;
}

bool Instance::raiseTimes(Budget& budget) {
    bool raised = false;
    engine::SubsetSums sums;
    for (Block task = 0; task < graph.size() && !budget.isOver(); ++task) {
        const Amount room = cycle - time[task];
        sums.reset(room, 1);
        for (Block other = 0; other < graph.size() && !sums.reaches(0, room, room); ++other) {
            if (other != task && time[other] <= room && !testBit(m_incompatible[task], other)) {
                sums.extend(0, 0, time[other]);
                budget.spend(sums.wordsPerRow());
            }
        }
        budget.spend(graph.size());
        const Amount idle = room - sums.mostReached(0);
        time[task] += idle;
        raised = raised || idle > 0;
    }
    return raised;
}

/// LB1, LB2 and LB3.
void Instance::applyPackingBounds() {
    Amount total = 0;
    int halves = 0;
    int allSixths = 0;
    for (Block task = 0; task < graph.size(); ++task) {
        total += time[task];
        halves += 2 * time[task] > cycle ? 2 : 2 * time[task] == cycle ? 1 : 0;
        allSixths += sixths(task);
    }
    impossible = total > stations * cycle || halves > 2 * stations || allSixths > 6 * stations;
}

/// Cliques are grown greedily, longest task first, from the longest task and from each that has a rival.
void Instance::applyCliqueBound() {
    constexpr int mostSeeds = 48;
    std::vector<Block> longestFirst(graph.size());
    std::iota(longestFirst.begin(), longestFirst.end(), 0);
    std::ranges::stable_sort(longestFirst, std::greater(), [&](Block task) { return time[task]; });
    int seeds = 0;
    for (const Block seed : longestFirst) {
        if ((seed != longestFirst.front() && rivals[seed].empty()) || ++seeds > mostSeeds)
            continue;
        std::vector<Block> members{seed};
        std::vector<engine::Word> common(m_incompatible[seed].begin(), m_incompatible[seed].end());
        for (const Block task : longestFirst) {
            if (!testBit(common, task))
                continue;
            members.push_back(task);
            for (std::size_t i = 0; i < common.size(); ++i)
                common[i] &= m_incompatible[task][i];
        }
        std::ranges::sort(members, {}, [&](Block task) { return earliest[task]; });
        for (int i = 0; i < std::ssize(members); ++i)
            impossible = impossible || earliest[members[i]] + std::ssize(members) - 1 - i > stations;
        if (members.size() > clique.size())
            clique = std::move(members);
    }
}

} // namespace taktline::published
