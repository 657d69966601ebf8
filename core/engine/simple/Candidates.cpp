#include "core/engine/simple/Candidates.h"

namespace taktline::engine {

Candidates::Candidates(const FitQuestion& question, const Guide& guide)
    : blockSet(wordsFor(question.graph.size())), placeOf(question.graph.size()), m_question(question),
      m_guide(guide), m_remainder(question, guide), m_headTime(question.graph.size()),
      m_headArea(question.graph.size()) {}

bool Candidates::gather(BitView remaining, Opening opening) {
    steps = 10 + 2 * m_remainder.become(remaining) + m_question.capacity.stations / 8;
    if (!survey(opening))
        return false;
    admit(remaining, opening);
    steps += 6 * blocks.size();
    return !complete || std::ssize(due) == m_dueCount;
}

bool Candidates::survey(Opening opening) {
    const Capacity& capacity = m_question.capacity;
    const int lastStation = opening.station + opening.stationsLeft - 1;
    // What is due by some station must fit the stations up to it, so this one's idle time is limited by each.
    Amount timeDue = 0;
    int blocksDue = 0;
    mostIdle = capacity.time;
    for (int station = opening.station; station <= capacity.stations; ++station) {
        timeDue += m_remainder.dueAt[station].time;
        blocksDue += m_remainder.dueAt[station].blocks;
        mostIdle = std::min(mostIdle,
                            (std::min(station, lastStation) - opening.station + 1) * capacity.time - timeDue);
    }
    m_dueCount = opening.stationsLeft == 1 ? blocksDue : m_remainder.dueAt[opening.station].blocks;
    mostSpareArea = std::min(capacity.area, capacity.area * opening.stationsLeft - m_remainder.area);
    for (std::size_t bound = 0; bound < m_question.bounds.size(); ++bound)
        leastWeights[bound] =
            m_remainder.weights[bound] - m_question.bounds[bound].capacity * (opening.stationsLeft - 1);
    return mostIdle >= 0 && mostSpareArea >= 0;
}

void Candidates::admit(BitView remaining, Opening opening) {
    const Flow& flow = m_question.graph.flow(m_guide.direction);
    const int number = m_guide.direction == Direction::Forward
                           ? opening.station
                           : m_question.capacity.stations + 1 - opening.station;
    m_released = m_remainder.ready;
    blocks.clear();
    due.clear();
    std::ranges::fill(blockSet, 0);
    complete = true;
    const auto isSettled = [&](Block other) {
        return !testBit(remaining, other) || testBit(blockSet, other);
    };
    m_chain.clear();
    for (int word = 0; word < std::ssize(m_released);) {
        if (m_released[word] == 0 && m_chain.empty()) {
            ++word;
            continue;
        }
        const Block block = takeReleased(word);
        if (m_question.earliest(m_guide.direction, block) > opening.station ||
            !m_question.graph.suits(block, number) || !fitsWithAncestors(block, remaining))
            continue;
        if (blocks.size() == most) {
            complete = false;
            return;
        }
        placeOf[block] = static_cast<int>(blocks.size());
        if (opening.stationsLeft == 1 || m_question.latest(m_guide.direction, block) <= opening.station)
            due.push_back(placeOf[block]);
        blocks.push_back(block);
        setBit(blockSet, block);
        for (const Block next : flow.after[block]) {
            if (!testBit(remaining, next) ||
                !std::all_of(flow.before[next].begin(), flow.before[next].end(), isSettled))
                continue;
            if (m_guide.followsChains) {
                m_chain.push_back(next);
            } else {
                setBit(m_released, m_guide.rankOf[next]);
                word = std::min(word, m_guide.rankOf[next] / 64);
            }
        }
    }
}

Block Candidates::takeReleased(int word) {
    if (!m_chain.empty()) {
        const Block block = m_chain.back();
        m_chain.pop_back();
        return block;
    }
    const int rank = word * 64 + std::countr_zero(m_released[word]);
    m_released[word] &= m_released[word] - 1;
    return m_guide.ranked[rank];
}

bool Candidates::fitsWithAncestors(Block block, BitView remaining) {
    const Graph& graph = m_question.graph;
    Amount time = 0;
    Amount area = 0;
    int predecessors = 0;
    for (const Block before : graph.flow(m_guide.direction).before[block]) {
        if (testBit(remaining, before)) {
            time = std::max(time, m_headTime[before]);
            area = std::max(area, m_headArea[before]);
            ++predecessors;
        }
    }
    if (predecessors > 1 && graph.hasClosure()) {
        time = area = 0;
        forEachCommonBit(graph.against(m_guide.direction).behind[block], remaining, [&](Block ancestor) {
            time += m_question.time[ancestor];
            area += m_question.area[ancestor];
        });
    }
    m_headTime[block] = time + m_question.time[block];
    m_headArea[block] = area + m_question.area[block];
    return m_headTime[block] <= m_question.capacity.time && m_headArea[block] <= m_question.capacity.area;
}

} // namespace taktline::engine
