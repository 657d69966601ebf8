#include "core/engine/simple/SetDominance.h"

#include <numeric>

namespace taktline::engine {
namespace {

template <int Words>
Mask<Words> maskOf(BitView bits) {
    Mask<Words> mask;
    for (std::size_t i = 0; i < Words; ++i)
        mask.words[i] = i < bits.size() ? bits[i] : 0;
    return mask;
}

} // namespace

bool SetDominance::suits(const FitQuestion& question) {
    return question.graph.hasClosure() && question.graph.size() <= mostBlocks;
}

SetDominance::SetDominance(const FitQuestion& question, Direction direction, Budget& budget)
    : m_question(question), m_direction(direction), m_trades(question.graph.size()) {
    const int size = question.graph.size();
    const Amount slack = question.capacity.stations * question.capacity.time -
                         std::accumulate(question.time.begin(), question.time.end(), Amount{0});
    for (Block other = 0; other < size; ++other)
        forEachBit(question.graph.flow(direction).substitutes[other], [&](Block block) {
            if (question.outranks(direction, block, other))
                m_trades[block].push_back({question.time[block] - question.time[other], other});
        });
    for (Block block = 0; block < size; ++block) {
        if (question.sideCaps.empty())
            addPairs(block, slack, budget);
        m_trades[block].push_back({question.time[block]});
        std::erase_if(m_trades[block], [&](const Trade& trade) { return trade.gain > slack; });
        std::ranges::stable_sort(m_trades[block], {}, &Trade::gain);
    }
    budget.spend(size * size / 2);
}

/// Blocks that take no time stay out of pairs, or two partial designs could give way to each other.
void SetDominance::addPairs(Block block, Amount mostGain, Budget& budget) {
    constexpr std::size_t mostPairs = 48;
    const Graph& graph = m_question.graph;
    const Flow& flow = graph.flow(m_direction);
    std::vector<Trade> pairs;
    const auto consider = [&](Block first, Block second) {
        const Amount gain = m_question.time[block] - m_question.time[first] - m_question.time[second];
        if (gain >= 0 && gain <= mostGain && m_question.time[first] > 0 && m_question.time[second] > 0 &&
            m_question.area[first] + m_question.area[second] <= m_question.area[block])
            pairs.push_back({gain, first, second});
    };
    const std::vector<Trade>& singles = m_trades[block];
    for (auto single = singles.begin(); single != singles.end(); ++single) {
        for (auto other = singles.begin(); other != single; ++other)
            consider(single->first, other->first);
        for (const Block before : flow.before[single->first])
            if (before != block && graph.isUnruled(before) &&
                std::ranges::all_of(flow.after[before], [&](Block next) {
                    return next == single->first || testBit(flow.behind[block], next);
                }))
                consider(single->first, before);
    }
    budget.spend(singles.size() * singles.size() / 8);
    const auto last = pairs.begin() + static_cast<std::ptrdiff_t>(std::min(pairs.size(), mostPairs));
    std::ranges::partial_sort(
        pairs, last, {}, [](const Trade& pair) { return std::tuple(pair.gain, pair.first, pair.second); });
    m_trades[block].insert(m_trades[block].end(), pairs.begin(), last);
}

void SetDominance::dropDominated(StageBuilder& stage, Budget& budget) const {
    std::vector<Suspect> suspects(stage.size());
    Amount leastLeft = std::numeric_limits<Amount>::max();
    for (std::uint32_t state = 0; state < stage.size(); ++state) {
        Amount workLeft = 0;
        forEachBit(stage.setOf(state), [&](Block block) { workLeft += m_question.time[block]; });
        suspects[state] = {state, workLeft};
        leastLeft = std::min(leastLeft, workLeft);
    }
    for (Suspect& suspect : suspects)
        suspect.mostGain -= leastLeft;
    stage.drop(findDominated(stage, suspects, budget));
}

std::vector<bool> SetDominance::findDominated(const StageBuilder& stage, std::span<const Suspect> suspects,
                                              Budget& budget) const {
    if (suspects.empty())
        return {};
    return m_question.graph.size() <= 128 ? findWithin<2>(stage, suspects, budget)
                                          : findWithin<wordsFor(mostBlocks)>(stage, suspects, budget);
}

template <int Words>
std::vector<bool> SetDominance::findWithin(const StageBuilder& stage, std::span<const Suspect> suspects,
                                           Budget& budget) const {
    using Set = Mask<Words>;
    const Graph& graph = m_question.graph;
    std::vector<Set> ancestors;
    std::vector<Set> followers;
    for (Block block = 0; block < graph.size(); ++block) {
        ancestors.push_back(maskOf<Words>(graph.against(m_direction).behind[block]));
        followers.push_back(maskOf<Words>(graph.flow(m_direction).behind[block]));
    }
    const Set all = maskOf<Words>(allBits(graph.size()));
    const std::size_t words = wordsFor(graph.size());

    std::uint64_t steps = 0;
    const auto givesWay = [&](const Set& remaining, Block block, Amount mostGain) {
        const Set placed = all.without(remaining);
        for (const Trade& trade : m_trades[block]) {
            if (trade.gain > mostGain)
                break;
            Set rival = remaining;
            if (trade.first != none) {
                if (!placed.test(trade.first) || (followers[trade.first] & placed).any())
                    continue;
                rival.set(trade.first);
            }
            if (trade.second != none) {
                if (!placed.test(trade.second))
                    continue;
                rival.set(trade.second);
            }
            rival.clear(block);
            steps += 2;
            if (stage.holds(BitView(rival.words).first(words)))
                return true;
        }
        return false;
    };
    std::vector<bool> dominated(suspects.size());
    for (std::size_t i = 0; i < suspects.size() && budget.spend(std::exchange(steps, 0) + graph.size() / 4);
         ++i) {
        const Set remaining = maskOf<Words>(stage.setOf(suspects[i].state));
        remaining.forEach([&](Block block) {
            if (!(ancestors[block] & remaining).any() && !dominated[i])
                dominated[i] = givesWay(remaining, block, suspects[i].mostGain);
        });
    }
    return dominated;
}

} // namespace taktline::engine
