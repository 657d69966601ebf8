#include "core/engine/simple/Remainder.h"

namespace taktline::engine {

Remainder::Remainder(const FitQuestion& question, const Guide& guide)
    : dueAt(question.capacity.stations + 1), ready(wordsFor(question.graph.size())), m_question(question),
      m_guide(guide), m_weightsOf(question.graph.size()), m_blocks(ready.size()),
      m_hindrances(question.graph.size(), 1) {
    for (std::size_t bound = 0; bound < question.bounds.size(); ++bound)
        for (Block block = 0; block < question.graph.size(); ++block)
            m_weightsOf[block][bound] = question.bounds[bound].of[block];
}

int Remainder::become(BitView remaining) {
    int changes = 0;
    for (std::size_t i = 0; i < m_blocks.size(); ++i) {
        for (Word changed = m_blocks[i] ^ remaining[i]; changed != 0; changed &= changed - 1, ++changes) {
            const Block block = static_cast<int>(i * 64) + std::countr_zero(changed);
            change(block, testBit(remaining, block) ? 1 : -1);
        }
        m_blocks[i] = remaining[i];
    }
    return changes;
}

void Remainder::change(Block block, int sign) {
    Due& due = dueAt[m_question.latest(m_guide.direction, block)];
    due.time += sign * m_question.time[block];
    due.blocks += sign;
    area += sign * m_question.area[block];
    for (std::size_t bound = 0; bound < weights.size(); ++bound)
        weights[bound] += sign * m_weightsOf[block][bound];

    const auto hinder = [&](Block other, int more) {
        const int rank = m_guide.rankOf[other];
        const bool wasReady = m_hindrances[other] == 0;
        m_hindrances[other] += more;
        ready[rank >> 6] ^= static_cast<Word>(wasReady != (m_hindrances[other] == 0)) << (rank & 63);
    };
    hinder(block, -sign);
    for (const Block next : m_question.graph.flow(m_guide.direction).after[block])
        hinder(next, sign);
}

} // namespace taktline::engine
