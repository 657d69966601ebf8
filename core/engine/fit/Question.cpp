#include "core/engine/fit/Question.h"

#include "core/engine/fit/SubsetSums.h"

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
    EarliestStations(const Question& question, Direction direction, std::vector<int>& stations)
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
        const Measure* measure = m_question.measures.empty() ? nullptr : &m_question.measures.front();
        Amount clock = 0;
        Amount area = m_question.area[block];
        Amount weight = measure != nullptr ? measure->of[block] : 0;
        for (const Block other : m_byStart) {
            if (!testBit(ancestors, other))
                continue;
            clock = std::max(clock, m_starts[other]) + m_question.time[other];
            area += m_question.area[other];
            weight += measure != nullptr ? measure->of[other] : 0;
        }
        start = std::max(start, clock);
        station = std::max(station, stationsFor(area, m_question.capacity.area));
        if (measure != nullptr)
            station = std::max(station, stationsFor(weight, measure->capacity));
    }

    const Question& m_question;
    const Graph& m_graph;
    Direction m_direction;
    std::vector<int>& m_stations;
    std::vector<Amount> m_starts;
    std::vector<Block> m_byStart;
    bool m_exact;
};

void narrowStations(Question& question, Budget& budget) {
    EarliestStations(question, Direction::Forward, question.fromStart).run();
    EarliestStations(question, Direction::Backward, question.fromEnd).run();
    const int size = question.graph.size();
    budget.spend(size * (8 + std::min(size, mostBlocksForPairs) / 2));
    for (Block block = 0; block < size; ++block)
        question.impossible |= question.fromStart[block] > question.latest(Direction::Forward, block);
}

/// One block at a time, as each raise takes away room that the next could have counted on.
bool raiseSizes(const Question& question, std::vector<Amount>& sizes, Amount capacity, Budget& budget) {
    std::vector<Block> largestFirst(sizes.size());
    std::iota(largestFirst.begin(), largestFirst.end(), 0);
    std::ranges::stable_sort(largestFirst, std::greater(), [&](Block block) { return sizes[block]; });
    SubsetSums sums;
    bool raised = false;
    for (const Block block : largestFirst) {
        const Amount room = capacity - sizes[block];
        sums.reset(room, 1);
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

void findMeasures(Question& question, Budget& budget) {
    question.measures.clear();
    question.impossible |= overfills(question.time, question.capacity.time, question.capacity.stations) ||
                           overfills(question.area, question.capacity.area, question.capacity.stations);
    for (Measure& measure : packingMeasures(question.time, question.capacity.time))
        question.addMeasure(std::move(measure));
    if (question.areaBinds)
        for (Measure& measure : packingMeasures(question.area, question.capacity.area))
            question.addMeasure(std::move(measure));
    for (const CappedProduct& product : question.graph.products) {
        question.addMeasure({product.time.of, product.cap});
        for (Measure& measure : packingMeasures(product.time.of, product.cap))
            question.addMeasure(std::move(measure));
    }
    if (!question.graph.apartMembers.empty()) {
        Measure apart{std::vector<Amount>(question.graph.size()), 1};
        for (const Block block :
             *std::ranges::max_element(question.graph.apartMembers, {}, &std::vector<Block>::size))
            apart.of[block] = 1;
        question.addMeasure(std::move(apart));
    }
    budget.spend(question.graph.size() * 50);
}

} // namespace

bool isPlainlyImpossible(const Graph& graph, Capacity capacity) {
    return capacity.stations < 1 || overfills(graph.time.of, capacity.time, capacity.stations) ||
           overfills(graph.area.of, capacity.area, capacity.stations) ||
           std::ranges::any_of(graph.products, [&](const CappedProduct& product) {
               return overfills(product.time.of, product.cap, capacity.stations);
           });
}

Question::Question(const Graph& source, Capacity given, Budget& budget)
    : graph(source), capacity(given), time(graph.time.of), area(graph.area.of),
      areaBinds(capacity.area < graph.area.total), impossible(isPlainlyImpossible(graph, capacity)) {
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
    findMeasures(*this, budget);
    if (!impossible)
        narrowStations(*this, budget);
    if (impossible || !graph.hasClosure() || graph.size() > mostBlocksForPairs)
        return;
    bool raised = raiseSizes(*this, time, capacity.time, budget);
    if (areaBinds)
        raised |= raiseSizes(*this, area, capacity.area, budget);
    if (raised) {
        findMeasures(*this, budget);
        narrowStations(*this, budget);
    }
}

bool Question::canShare(Block first, Block second) const {
    if (first > second)
        std::swap(first, second);
    Amount timeNeeded = time[first] + time[second];
    Amount areaNeeded = area[first] + area[second];
    const auto fits = [&] { return timeNeeded <= capacity.time && areaNeeded <= capacity.area; };
    if (!fits() || areApart(graph, first, second) ||
        std::max(fromStart[first], fromStart[second]) + std::max(fromEnd[first], fromEnd[second]) >
            capacity.stations + 1)
        return false;
    for (const CappedProduct& product : graph.products)
        if (product.time.of[first] + product.time.of[second] > product.cap)
            return false;
    if (graph.hasClosure() && testBit(graph.forward.behind[first], second)) {
        forEachCommonBit(graph.forward.behind[first], graph.backward.behind[second], [&](Block between) {
            timeNeeded += time[between];
            areaNeeded += area[between];
        });
    }
    return fits();
}

void Question::addMeasure(Measure measure) {
    impossible |= measure.exceeds(capacity.stations);
    const double need = measure.need();
    // One that leaves a third of the stations free will hardly ever prune.
    if (need * 1.5 < capacity.stations)
        return;
    const auto place =
        std::ranges::find_if(measures, [&](const Measure& other) { return other.need() < need; });
    measures.insert(place, std::move(measure));
    if (measures.size() > mostMeasures)
        measures.pop_back();
}

} // namespace taktline::engine
