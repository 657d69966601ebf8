#include "core/engine/simple/FitQuestion.h"

#include "core/engine/simple/SubsetSums.h"

#include <numeric>

namespace taktline::engine {
namespace {

/// Above this, reasoning about every pair of blocks costs more than it saves.
constexpr int mostBlocksForPairs = 400;

int stationsFor(Amount amount, Amount capacity) {
    return amount == 0 ? 1 : static_cast<int>(divideUp(amount, capacity));
}

bool overfills(const std::vector<Amount>& sizes, Amount capacity, int stations) {
    Amount total = 0;
    Amount halves = 0;
    for (const Amount size : sizes) {
        if (size > capacity)
            return true;
        total += size;
        halves += 2 * size > capacity ? 2 : static_cast<int>(size > 0 && 2 * size == capacity);
    }
    return stationsFor(total, capacity) > stations || halves > 2 * Amount{stations};
}

/// Finds each block's first possible station. It lays the stations end to end as one stretch of time, and
/// lets all that must precede a block run there as early as it can.
class EarliestStations {
public:
    EarliestStations(const FitQuestion& question, Direction direction, std::vector<int>& stations)
        : m_question(question), m_graph(question.graph), m_direction(direction), m_stations(stations),
          m_starts(m_graph.size()), m_exact(m_graph.hasClosure() && m_graph.size() <= mostBlocksForPairs) {}

    void run() {
        const Amount takt = m_question.capacity.time;
        for (int place = 0; place < m_graph.size(); ++place) {
            const Block block = m_graph.inOrder(m_direction, place);
            const Amount time = m_question.time[block];
            int station = m_stations[block];
            Amount start = m_graph.against(m_direction).workBehind[block] - m_graph.time.of[block];
            for (const Block before : m_graph.flow(m_direction).before[block]) {
                station = std::max(station,
                                   m_stations[before] + static_cast<int>(areApart(m_graph, before, block)));
                start = std::max(start, m_starts[before] + m_question.time[before]);
            }
            if (m_exact)
                runAncestors(block, start, station);
            // Capped, so that a hopeless question cannot overflow.
            station = std::min(std::max(station, stationsFor(start + time, takt)),
                               m_question.capacity.stations + 1);
            m_stations[block] = station;
            m_starts[block] = std::clamp(start, (station - 1) * takt, station * takt);
            if (m_exact)
                m_byStart.insert(std::ranges::upper_bound(m_byStart, m_starts[block], {},
                                                          [&](Block other) { return m_starts[other]; }),
                                 block);
        }
    }

private:
    void runAncestors(Block block, Amount& start, int& station) const {
        const BitView ancestors = m_graph.against(m_direction).behind[block];
        const PackingBound* bound = m_question.bounds.empty() ? nullptr : &m_question.bounds.front();
        Amount clock = 0;
        Amount area = m_question.area[block];
        Amount weight = bound != nullptr ? bound->of[block] : 0;
        for (const Block other : m_byStart) {
            if (!testBit(ancestors, other))
                continue;
            clock = std::max(clock, m_starts[other]) + m_question.time[other];
            area += m_question.area[other];
            weight += bound != nullptr ? bound->of[other] : 0;
        }
        start = std::max(start, clock);
        station = std::max(station, stationsFor(area, m_question.capacity.area));
        if (bound != nullptr)
            station = std::max(station, stationsFor(weight, bound->capacity));
    }

    const FitQuestion& m_question;
    const Graph& m_graph;
    Direction m_direction;
    std::vector<int>& m_stations;
    std::vector<Amount> m_starts;
    std::vector<Block> m_byStart;
    bool m_exact;
};

void narrowStations(FitQuestion& question, Budget& budget) {
    EarliestStations(question, Direction::Forward, question.fromStart).run();
    EarliestStations(question, Direction::Backward, question.fromEnd).run();
    const int size = question.graph.size();
    budget.spend(size * (8 + std::min(size, mostBlocksForPairs) / 2));
    for (Block block = 0; block < size; ++block)
        question.impossible |= question.fromStart[block] > question.latest(Direction::Forward, block);
}

/// One block at a time, as each raise takes away room that the next could have counted on.
bool raiseSizes(const FitQuestion& question, std::vector<Amount>& sizes, Amount capacity, Budget& budget) {
    std::vector<Block> largestFirst(sizes.size());
    std::iota(largestFirst.begin(), largestFirst.end(), 0);
    std::ranges::stable_sort(largestFirst, std::greater(), [&](Block block) { return sizes[block]; });
    // Times with many decimals seldom leave room to raise by, so fine cells would not pay.
    constexpr int coarseCellsLog = 10;
    SubsetSums sums;
    bool raised = false;
    for (const Block block : largestFirst) {
        const Amount room = capacity - sizes[block];
        sums.reset(room, 1, coarseCellsLog);
        for (auto other = largestFirst.rbegin(); other != largestFirst.rend() && !sums.reaches(0, room, room);
             ++other) {
            if (*other != block && sizes[*other] <= room && question.canShare(block, *other)) {
                sums.extend(0, 0, sizes[*other]);
                budget.spend(sums.wordsPerRow() / 2 + 4);
            }
        }
        const Amount unusable = room - sums.mostReached(0);
        sizes[block] += unusable;
        raised = raised || unusable > 0;
    }
    return raised;
}

void findBounds(FitQuestion& question, Budget& budget) {
    question.bounds.clear();
    question.impossible |= overfills(question.time, question.capacity.time, question.capacity.stations) ||
                           overfills(question.area, question.capacity.area, question.capacity.stations);
    for (PackingBound& bound : dualFeasibleBounds(question.time, question.capacity.time))
        question.addBound(std::move(bound));
    if (question.areaBinds)
        for (PackingBound& bound : dualFeasibleBounds(question.area, question.capacity.area))
            question.addBound(std::move(bound));
    for (const CappedResource& side : question.sideCaps) {
        if (!side.resource->addsUp())
            continue;
        question.addBound({side.resource->of, side.cap});
        for (PackingBound& bound : dualFeasibleBounds(side.resource->of, side.cap))
            question.addBound(std::move(bound));
    }
    if (!question.graph.apartMembers.empty()) {
        PackingBound apart{std::vector<Amount>(question.graph.size()), 1};
        for (const Block block :
             *std::ranges::max_element(question.graph.apartMembers, {}, &std::vector<Block>::size))
            apart.of[block] = 1;
        question.addBound(std::move(apart));
    }
    budget.spend(question.graph.size() * 50);
}

} // namespace

bool isPlainlyImpossible(const Graph& graph, const Capacity& capacity) {
    return capacity.stations < 1 ||
           std::ranges::any_of(capacity.caps(graph), [&](const CappedResource& capped) {
               const Resource& resource = *capped.resource;
               return resource.addsUp()
                          ? overfills(resource.of, capped.cap, capacity.stations)
                          : resource.largest > capped.cap || resource.total > capped.cap * capacity.stations;
           });
}

FitQuestion::FitQuestion(const Graph& source, Capacity given, Budget& budget)
    : graph(source), capacity(std::move(given)), time(graph.time.of), area(graph.area.of),
      areaBinds(capacity.area < graph.area.total), impossible(isPlainlyImpossible(graph, capacity)),
      sideCaps(graph.sideCaps(capacity.ofMetrics)) {
    if (impossible)
        return;
    if (!areaBinds) {
        area.assign(area.size(), 0);
        capacity.area = 0;
    }
    for (const StationWindow& window : graph.windows) {
        fromStart.push_back(window.first);
        fromEnd.push_back(capacity.stations + 1 - std::min(window.last, capacity.stations));
    }
    findBounds(*this, budget);
    if (!impossible)
        narrowStations(*this, budget);
    if (impossible || !graph.hasClosure() || graph.size() > mostBlocksForPairs)
        return;
    bool raised = raiseSizes(*this, time, capacity.time, budget);
    if (areaBinds)
        raised |= raiseSizes(*this, area, capacity.area, budget);
    if (raised) {
        findBounds(*this, budget);
        narrowStations(*this, budget);
    }
}

bool FitQuestion::canShare(Block first, Block second) const {
    if (first > second)
        std::swap(first, second);
    Amount timeNeeded = time[first] + time[second];
    Amount areaNeeded = area[first] + area[second];
    const auto fits = [&] { return timeNeeded <= capacity.time && areaNeeded <= capacity.area; };
    if (!fits() || areApart(graph, first, second) ||
        std::max(fromStart[first], fromStart[second]) + std::max(fromEnd[first], fromEnd[second]) >
            capacity.stations + 1)
        return false;
    for (const CappedResource& side : sideCaps)
        if (side.resource->ofPair(first, second) > side.cap)
            return false;
    if (graph.hasClosure() && testBit(graph.forward.behind[first], second)) {
        forEachCommonBit(graph.forward.behind[first], graph.backward.behind[second], [&](Block between) {
            timeNeeded += time[between];
            areaNeeded += area[between];
        });
    }
    return fits();
}

bool FitQuestion::outranks(Direction direction, Block block, Block other) const {
    const std::vector<int>& countBehind = graph.flow(direction).countBehind;
    return time[block] >= time[other] && area[block] >= area[other] &&
           (time[block] > time[other] || area[block] > area[other] ||
            std::pair(countBehind[block], block) > std::pair(countBehind[other], other)) &&
           std::ranges::all_of(
               sideCaps, [&](const CappedResource& side) { return side.resource->asksNoLess(block, other); });
}

void FitQuestion::addBound(PackingBound bound) {
    impossible |= bound.exceeds(capacity.stations);
    const double need = bound.need();
    // One that leaves a third of the stations free will hardly ever prune.
    if (need * 1.5 < capacity.stations)
        return;
    const auto place =
        std::ranges::find_if(bounds, [&](const PackingBound& other) { return other.need() < need; });
    bounds.insert(place, std::move(bound));
    if (bounds.size() > mostBounds)
        bounds.pop_back();
}

} // namespace taktline::engine
