#include "core/engine/cell/CellLoads.h"

namespace taktline::engine {
namespace {

constexpr std::array bothLegs{Direction::Forward, Direction::Backward};

} // namespace

CellLoads::CellLoads(const Graph& graph, const FitQuestion& packing, const PriorityWeights& taste,
                     Random& random, Budget& budget)
    : m_graph(graph), m_packing(packing), m_budget(budget), m_standings(2 * graph.tasks.size()),
      m_isDecided(graph.size()) {
    Guide guide(packing, Direction::Forward, {taste.large, 0, taste.packing, taste.noise}, random);
    m_merits = std::move(guide.merit);
    const int size = graph.size();
    Links before(m_standings.size());
    for (Block block = 0; block < size; ++block) {
        before[block] = graph.forward.before[block];
        for (const Block next : graph.forward.after[block])
            before[size + block].push_back(size + next);
    }
    for (const int each :
         precedenceOrderBy(before, reversed(before), [&](int item) { return guide.rankOf[item % size]; }))
        m_order.push_back({each % size, bothLegs[each / size], packing.time[each % size]});
    budget.spend(std::uint64_t{60} * size);
}

CellLoads::Set CellLoads::gather(BitView remaining) {
    Set open;
    m_candidates.clear();
    for (const Candidate& candidate : m_order) {
        if (!testBit(remaining, candidate.block))
            continue;
        Standing& own = standing(candidate.block, candidate.leg) = {};
        bool isInReach = true;
        for (const Block before : m_graph.flow(candidate.leg).before[candidate.block]) {
            if (testBit(remaining, before)) {
                ++own.waitsFor;
                isInReach = isInReach && standing(before, candidate.leg).place >= 0;
            }
        }
        Amount work = candidate.time;
        if (isInReach && own.waitsFor > 0)
            forEachCommonBit(m_graph.against(candidate.leg).behind[candidate.block], remaining,
                             [&](Block before) { work += m_packing.time[before]; });
        if (!isInReach || work > m_packing.capacity.time)
            continue;
        if (m_candidates.size() == mostCandidates) {
            m_done.complete = false;
            continue;
        }
        own.place = static_cast<int>(m_candidates.size());
        m_candidates.push_back(candidate);
        if (own.waitsFor == 0)
            open.set(own.place);
    }
    double density = 0;
    for (auto candidate = m_candidates.rbegin(); candidate != m_candidates.rend(); ++candidate)
        candidate->mostDensity = density =
            std::max(density, static_cast<double>(m_merits[candidate->block]) /
                                  std::max(static_cast<double>(candidate->time), 1e-9));
    return open;
}

Enumeration CellLoads::enumerate(BitView remaining, int stationsLeft, std::uint64_t mostSteps,
                                 LoadSink& sink) {
    const Amount takt = m_packing.capacity.time;
    m_load.clear();
    forEachBit(remaining, [&](Block block) { m_load.push_back(block); });
    const auto weigh = [&](const std::vector<Amount>& weights) {
        Amount sum = 0;
        for (const Block block : m_load)
            sum += weights[block];
        return sum;
    };
    const Amount work = weigh(m_packing.time);
    m_budget.spend(40 + m_load.size() * (4 + m_packing.bounds.size() / 2));
    if (work <= takt) {
        sink.take(m_load, 0);
        return {};
    }
    m_leastWeights.clear();
    for (const PackingBound& bound : m_packing.bounds)
        m_leastWeights.push_back(weigh(bound.of) - (stationsLeft - 1) * bound.capacity);
    m_done = {};
    m_remaining = remaining;
    m_sink = &sink;
    m_sumsReady = false;
    const Set open = gather(remaining);
    m_mostSteps = mostSteps + 2 * m_candidates.size();
    visit({open, takt, std::min(takt, stationsLeft * takt - work), 0});
    m_done.complete = m_done.complete && m_done.steps < m_mostSteps;
    return m_done;
}

bool CellLoads::canFill(const Branch& branch, int place) const {
    return branch.mostIdle >= 0 &&
           (!m_sumsReady || branch.idle <= branch.mostIdle ||
            m_sums.reaches(static_cast<int>(m_candidates.size()) - place, branch.idle - branch.mostIdle,
                           branch.idle)) &&
           static_cast<double>(m_sink->bar - branch.merit) <=
               m_candidates[place].mostDensity * static_cast<double>(branch.idle);
}

void CellLoads::visit(Branch branch) {
    // The subset sums pay only for a search that turns out long.
    if (const auto count = static_cast<int>(m_candidates.size());
        !m_sumsReady &&
        m_done.steps > m_candidates.size() * (2 + std::min<Amount>(branch.idle, 1 << 14) / 256)) {
        m_sums.reset(m_packing.capacity.time, count + 1);
        for (int row = 1; row <= count; ++row)
            m_sums.extend(row, row - 1, m_candidates[count - row].time);
        m_budget.spend(m_candidates.size() * (1 + m_sums.wordsPerRow() / 4));
        m_sumsReady = true;
    }
    const std::size_t skippedBefore = m_skipped.size();
    bool goesOn = true;
    while (goesOn && branch.open.any()) {
        const int place = branch.open.lowest();
        const Candidate& candidate = m_candidates[place];
        branch.open.clear(place);
        if (candidate.time > branch.idle || m_isDecided[candidate.block] != 0)
            continue;
        if (!m_budget.spend(2))
            m_mostSteps = 0;
        goesOn = ++m_done.steps < m_mostSteps && canFill(branch, place);
        if (goesOn) {
            // A block that is skipped on one leg is skipped on both, so that each load comes once.
            m_isDecided[candidate.block] = 1;
            take(branch, place);
            m_skipped.push_back(candidate.block);
            branch.mostIdle = std::min(branch.mostIdle, candidate.time - 1);
        }
    }
    if (goesOn)
        finish(branch);
    for (; m_skipped.size() > skippedBefore; m_skipped.pop_back())
        m_isDecided[m_skipped.back()] = 0;
}

void CellLoads::take(Branch branch, int place) {
    const Candidate& candidate = m_candidates[place];
    branch.idle -= candidate.time;
    branch.merit += m_merits[candidate.block];
    const auto release = [&](int sign) {
        for (const Direction leg : bothLegs)
            for (const Block next : m_graph.flow(leg).after[candidate.block])
                if (Standing& other = standing(next, leg);
                    testBit(m_remaining, next) && (other.waitsFor -= sign) == 0 && other.place > place)
                    branch.open.set(other.place);
    };
    release(1);
    m_taken.push_back(place);
    visit(branch);
    m_taken.pop_back();
    release(-1);
}

/// Whether the rival could take the block's place, and leave it its own further in.
bool CellLoads::givesWay(const Candidate& taken, Block rival) {
    const Flow& flow = m_graph.flow(taken.leg);
    return standing(rival, taken.leg).waitsFor == 0 && !testBit(flow.behind[taken.block], rival) &&
           std::ranges::all_of(flow.after[taken.block], [&](Block next) {
               return !testBit(m_remaining, next) || testBit(flow.behind[rival], next);
           });
}

void CellLoads::finish(const Branch& branch) {
    if (branch.idle > branch.mostIdle || branch.merit <= m_sink->bar || m_taken.empty())
        return;
    m_done.steps += 4;
    m_budget.spend(8 + m_skipped.size());
    m_load.clear();
    for (const int place : m_taken) {
        const Candidate& taken = m_candidates[place];
        m_load.push_back(taken.block);
        for (const Block rival : m_skipped) {
            // Between equals a fixed order decides, or each would give way to the other.
            const Amount gain = m_packing.time[rival] - taken.time;
            if (gain <= branch.idle && (gain > 0 || (gain == 0 && rival < taken.block)) &&
                givesWay(taken, rival))
                return;
        }
    }
    for (std::size_t bound = 0; bound < m_leastWeights.size(); ++bound) {
        Amount weight = 0;
        for (const Block block : m_load)
            weight += m_packing.bounds[bound].of[block];
        if (weight < m_leastWeights[bound])
            return;
    }
    m_budget.spend(16);
    m_sink->take(m_load, branch.merit);
}

} // namespace taktline::engine
