#include "core/engine/simple/Stage.h"

#include <numeric>

namespace taktline::engine {

void StageBuilder::begin(std::size_t width) {
    m_width = width;
    m_states.clear();
    m_sets.clear();
    m_worstKept = -1;
    m_completed.reset();
    rehash(16);
}

void StageBuilder::setParent(std::uint32_t index, BitView remaining, Merit merit) {
    m_parent = index;
    m_parentSet = remaining;
    m_parentMerit = merit;
    bar = m_worstKept - merit;
}

void StageBuilder::take(std::span<const Block> load, Merit merit) {
    m_sets.insert(m_sets.end(), m_parentSet.begin(), m_parentSet.end());
    const BitSpan set = BitSpan(m_sets).last(m_words);
    for (const Block block : load)
        clearBit(set, block);
    if (std::ranges::all_of(set, [](Word word) { return word == 0; }))
        m_completed = m_parent;

    const auto hash = static_cast<std::uint32_t>(hashOf(set) >> 32);
    const std::size_t slot = slotOf(set, hash);
    if (m_slots[slot] != 0) {
        m_sets.resize(m_sets.size() - m_words);
        return;
    }
    m_states.push_back({m_parentMerit + merit, m_parent, hash});
    m_slots[slot] = static_cast<std::uint32_t>(m_states.size());
    if (m_states.size() >= 2 * m_width) {
        dropWorst();
        rehash(m_slots.size());
        bar = m_worstKept - m_parentMerit;
    }
    if (2 * m_states.size() > m_slots.size())
        rehash(2 * m_slots.size());
}

std::size_t StageBuilder::slotOf(BitView set, std::uint32_t hash) const {
    const std::size_t mask = m_slots.size() - 1;
    std::size_t slot = hash & mask;
    while (m_slots[slot] != 0 &&
           (m_states[m_slots[slot] - 1].hash != hash || !std::ranges::equal(setOf(m_slots[slot] - 1), set)))
        slot = (slot + 1) & mask;
    return slot;
}

template <typename IsKept>
void StageBuilder::keepIf(IsKept isKept) {
    std::size_t kept = 0;
    for (std::size_t i = 0; i < m_states.size(); ++i) {
        if (!isKept(i))
            continue;
        if (kept != i)
            std::ranges::copy(setOf(i), m_sets.begin() + static_cast<std::ptrdiff_t>(kept * m_words));
        m_states[kept++] = m_states[i];
    }
    m_states.resize(kept);
    m_sets.resize(kept * m_words);
}

void StageBuilder::dropWorst() {
    std::vector<Merit> merits(m_states.size());
    std::ranges::transform(m_states, merits.begin(), &State::merit);
    const auto last = merits.begin() + static_cast<std::ptrdiff_t>(m_width) - 1;
    std::nth_element(merits.begin(), last, merits.end(), std::greater());
    m_worstKept = *last;
    auto tiesKept = std::count(merits.begin(), last + 1, m_worstKept);
    keepIf([&](std::size_t i) {
        return m_states[i].merit > m_worstKept || (m_states[i].merit == m_worstKept && tiesKept-- > 0);
    });
}

void StageBuilder::drop(const std::vector<bool>& needless) {
    keepIf([&](std::size_t i) { return !needless[i]; });
}

void StageBuilder::rehash(std::size_t slots) {
    m_slots.assign(slots, 0);
    for (std::uint32_t i = 0; i < m_states.size(); ++i) {
        std::size_t slot = m_states[i].hash & (slots - 1);
        while (m_slots[slot] != 0)
            slot = (slot + 1) & (slots - 1);
        m_slots[slot] = i + 1;
    }
}

Stage StageBuilder::finish(Direction direction, std::vector<Merit>& merits) {
    // A stage that has lost nothing may stay over its width, since that can save the proof.
    if (droppedAny() && m_states.size() > m_width)
        dropWorst();
    std::vector<std::pair<Merit, std::uint32_t>> order(m_states.size());
    for (std::uint32_t i = 0; i < order.size(); ++i)
        order[i] = {-m_states[i].merit, i};
    std::ranges::sort(order);

    Stage stage{.direction = direction};
    stage.sets.reserve(m_sets.size());
    stage.parents.reserve(order.size());
    merits.clear();
    for (const auto& [negatedMerit, index] : order) {
        stage.sets.insert(stage.sets.end(), setOf(index).begin(), setOf(index).end());
        stage.parents.push_back(m_states[index].parent);
        merits.push_back(-negatedMerit);
    }
    return stage;
}

Assignment traceStages(const Graph& graph, std::span<const Stage> stages, std::uint32_t state,
                       Direction lastDirection, StationWindow open) {
    Assignment assignment(graph.size());
    const auto place = [&](BitView remaining, Direction direction) {
        const int station = direction == Direction::Forward ? open.first : open.last;
        forEachBit(remaining, [&](Block block) {
            if (assignment[block] == 0)
                assignment[block] = station;
        });
    };
    place(stages.back().remaining(state), lastDirection);
    for (std::size_t stage = stages.size() - 1; stage > 0; --stage) {
        state = stages[stage].parents[state];
        if (stages[stage].direction == Direction::Forward)
            --open.first;
        else
            ++open.last;
        place(stages[stage - 1].remaining(state), stages[stage].direction);
    }
    return assignment;
}

} // namespace taktline::engine
