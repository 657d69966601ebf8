#include "core/engine/fit/Candidates.h"

namespace taktline::engine {

Candidates::Candidates(const Question& question)
    : blockSet(wordsFor(question.graph.size())), placeOf(question.graph.size()), m_question(question),
      m_weights(question.graph.size()), m_released(blockSet.size()),
      m_timeDueAt(question.capacity.stations + 1), m_headTime(question.graph.size()),
      m_headArea(question.graph.size()) {
    for (std::size_t measure = 0; measure < question.measures.size(); ++measure)
        for (Block block = 0; block < question.graph.size(); ++block)
            m_weights[block][measure] = question.measures[measure].of[block];
}

bool Candidates::gather(BitView remaining, const Guide& guide, Opening opening) {
    steps = 10;
    if (!survey(remaining, guide, opening))
        return false;
    admit(remaining, guide, opening);
    steps += 6 * blocks.size();
    return !complete || std::ssize(due) == m_dueCount;
}

bool Candidates::survey(BitView remaining, const Guide& guide, Opening opening) {
    const Capacity& capacity = m_question.capacity;
    const Links& before = m_question.graph.flow(guide.direction).before;
    const int lastStation = opening.station + opening.stationsLeft - 1;
    std::fill(m_timeDueAt.begin() + opening.station, m_timeDueAt.begin() + lastStation + 1, 0);
    std::ranges::fill(m_released, 0);
    m_dueCount = 0;
    Amount area = 0;
    MeasureSums weight{};
    forEachBit(remaining, [&](Block block) {
        const int latest =
            std::clamp(m_question.latest(guide.direction, block), opening.station, lastStation);
        m_timeDueAt[latest] += m_question.time[block];
        m_dueCount += static_cast<int>(latest == opening.station);
        area += m_question.area[block];
        for (std::size_t measure = 0; measure < weight.size(); ++measure)
            weight[measure] += m_weights[block][measure];
        if (std::none_of(before[block].begin(), before[block].end(),
                         [&](Block other) { return testBit(remaining, other); }))
            setBit(m_released, guide.rankOf[block]);
        ++steps;
    });

    // What is due by some station must fit the stations up to it, so this one's idle time is limited by each.
    Amount slack = 0;
    mostIdle = capacity.time;
    for (int station = opening.station; station <= lastStation; ++station) {
        slack += capacity.time - m_timeDueAt[station];
        mostIdle = std::min(mostIdle, slack);
    }
    mostSpareArea = std::min(capacity.area, capacity.area * opening.stationsLeft - area);
    for (std::size_t measure = 0; measure < m_question.measures.size(); ++measure)
        leastWeights[measure] =
            weight[measure] - m_question.measures[measure].capacity * (opening.stationsLeft - 1);
    return mostIdle >= 0 && mostSpareArea >= 0;
}

void Candidates::admit(BitView remaining, const Guide& guide, Opening opening) {
    const Flow& flow = m_question.graph.flow(guide.direction);
    blocks.clear();
    due.clear();
    std::ranges::fill(blockSet, 0);
    complete = true;
    const auto isSettled = [&](Block other) {
        return !testBit(remaining, other) || testBit(blockSet, other);
    };
    for (int word = 0; word < std::ssize(m_released);) {
        if (m_released[word] == 0) {
            ++word;
            continue;
        }
        const Block block = guide.ranked[word * 64 + std::countr_zero(m_released[word])];
        m_released[word] &= m_released[word] - 1;
        if (m_question.earliest(guide.direction, block) > opening.station ||
            !fitsWithAncestors(block, remaining, guide.direction))
            continue;
        if (blocks.size() == most) {
            complete = false;
            return;
        }
        placeOf[block] = static_cast<int>(blocks.size());
        if (opening.stationsLeft == 1 || m_question.latest(guide.direction, block) <= opening.station)
            due.push_back(placeOf[block]);
        blocks.push_back(block);
        setBit(blockSet, block);
        for (const Block next : flow.after[block]) {
            if (testBit(remaining, next) &&
                std::all_of(flow.before[next].begin(), flow.before[next].end(), isSettled)) {
                setBit(m_released, guide.rankOf[next]);
                word = std::min(word, guide.rankOf[next] / 64);
            }
        }
    }
}

bool Candidates::fitsWithAncestors(Block block, BitView remaining, Direction direction) {
    const Graph& graph = m_question.graph;
    Amount time = 0;
    Amount area = 0;
    int predecessors = 0;
    for (const Block before : graph.flow(direction).before[block]) {
        if (testBit(remaining, before)) {
            time = std::max(time, m_headTime[before]);
            area = std::max(area, m_headArea[before]);
            ++predecessors;
        }
    }
    if (predecessors > 1 && graph.hasClosure()) {
        time = area = 0;
        forEachCommonBit(graph.against(direction).behind[block], remaining, [&](Block ancestor) {
            time += m_question.time[ancestor];
            area += m_question.area[ancestor];
        });
    }
    m_headTime[block] = time + m_question.time[block];
    m_headArea[block] = area + m_question.area[block];
    return m_headTime[block] <= m_question.capacity.time && m_headArea[block] <= m_question.capacity.area;
}

} // namespace taktline::engine
