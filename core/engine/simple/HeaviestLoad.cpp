#include "core/engine/simple/HeaviestLoad.h"

#include <numeric>

namespace taktline::engine {

void HeaviestLoad::Table::fill(const std::vector<Block>& order, const std::vector<Amount>& sizes,
                               Amount capacity, const std::vector<Amount>& weights, Budget& budget) {
    // Sizes rounded down to whole cells fit wherever the true ones do.
    m_cellBits = std::max(0, static_cast<int>(std::bit_width(static_cast<std::uint64_t>(capacity))) - 10);
    m_stride = (capacity >> m_cellBits) + 1;
    m_cells.resize((order.size() + 1) * m_stride);
    std::fill(m_cells.end() - static_cast<std::ptrdiff_t>(m_stride), m_cells.end(), 0);
    for (std::size_t place = order.size(); place-- > 0;) {
        std::int32_t* row = &m_cells[place * m_stride];
        const std::int32_t* later = row + m_stride;
        const std::size_t size = sizes[order[place]] >> m_cellBits;
        const auto weight = static_cast<std::int32_t>(weights[order[place]]);
        std::copy_n(later, size, row);
        for (std::size_t room = size; room < m_stride; ++room)
            row[room] = std::max(later[room], later[room - size] + weight);
    }
    budget.spend(m_cells.size() / 16);
}

HeaviestLoad::HeaviestLoad(const FitQuestion& question)
    : m_question(question), m_largestFirst(question.graph.size()), m_companions(m_largestFirst.size()),
      m_ancestors(m_largestFirst.size()), m_descendants(m_largestFirst.size()) {
    const Graph& graph = question.graph;
    std::iota(m_largestFirst.begin(), m_largestFirst.end(), 0);
    std::ranges::stable_sort(m_largestFirst, std::greater(),
                             [&](Block block) { return question.time[block]; });
    for (Block block = 0; block < graph.size(); ++block) {
        std::ranges::copy(graph.backward.behind[block], m_ancestors[block].words.begin());
        std::ranges::copy(graph.forward.behind[block], m_descendants[block].words.begin());
        for (Block other = 0; other < block; ++other) {
            if (question.canShare(block, other)) {
                m_companions[block].set(other);
                m_companions[other].set(block);
            }
        }
    }
}

Amount HeaviestLoad::weigh(const std::vector<Amount>& weights, Budget& budget) {
    constexpr std::int64_t mostSteps = 400'000;
    m_weights = &weights;
    m_order = m_largestFirst;
    std::erase_if(m_order, [&](Block block) { return weights[block] == 0; });
    m_byTime.fill(m_order, m_question.time, m_question.capacity.time, weights, budget);
    if (m_question.areaBinds)
        m_byArea.fill(m_order, m_question.area, m_question.capacity.area, weights, budget);

    Load empty{.idle = m_question.capacity.time, .spare = m_question.capacity.area};
    for (const Block block : m_largestFirst)
        empty.allowed.set(block);
    m_best = 0;
    m_loads.clear();
    m_stepsLeft = mostSteps;
    extend(0, empty);
    budget.spend(mostSteps - m_stepsLeft);
    return m_stepsLeft > 0 ? m_best : mostToAdd(0, empty);
}

Amount HeaviestLoad::mostToAdd(std::size_t place, const Load& load) const {
    const Amount byTime = m_byTime.most(place, load.idle);
    return m_question.areaBinds ? std::min(byTime, m_byArea.most(place, load.spare)) : byTime;
}

void HeaviestLoad::extend(std::size_t place, Load load) {
    if (load.weight > m_best) {
        m_best = load.weight;
        std::vector<Block>& blocks = m_loads.emplace_back();
        load.blocks.forEach([&](Block block) { blocks.push_back(block); });
    }
    for (; place < m_order.size() && load.weight + mostToAdd(place, load) > m_best && --m_stepsLeft > 0;
         ++place) {
        const Block block = m_order[place];
        if (!load.allowed.test(block))
            continue;
        const Amount idle = load.idle - m_question.time[block];
        if (idle >= 0 && load.weight + (*m_weights)[block] + m_byTime.most(place + 1, idle) > m_best) {
            Load larger = load;
            larger.ancestors |= m_ancestors[block];
            larger.descendants |= m_descendants[block];
            bool fits = add(larger, block);
            (larger.ancestors & larger.descendants).without(larger.blocks).forEach([&](Block between) {
                fits = fits && add(larger, between);
            });
            m_stepsLeft -= 3;
            if (fits)
                extend(place + 1, larger);
        }
        load.allowed.clear(block);
    }
}

bool HeaviestLoad::add(Load& load, Block block) const {
    if (!load.allowed.test(block))
        return false;
    load.blocks.set(block);
    load.allowed = load.allowed & m_companions[block];
    load.idle -= m_question.time[block];
    load.spare -= m_question.area[block];
    load.weight += (*m_weights)[block];
    return load.idle >= 0 && load.spare >= 0;
}

} // namespace taktline::engine
