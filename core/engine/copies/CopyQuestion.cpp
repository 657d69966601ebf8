#include "core/engine/copies/CopyQuestion.h"

namespace taktline::engine {

CopyQuestion::CopyQuestion(const GeneralInstance& source, Constraints given)
    : instance(source), graph(source.graph), constraints(std::move(given)) {
    for (int copies = 0; copies <= constraints.copies.most; ++copies) {
        m_work.push_back(constraints.copies.workOf(graph, copies));
        m_sideCaps.push_back(constraints.copies.sideCapsOf(graph, constraints.ofMetrics, copies));
        if (constraints.area < graph.area.total)
            m_sideCaps.back().push_back({&graph.area, constraints.area});
    }
}

std::optional<int> CopyQuestion::copiesFor(std::span<const Block> load, int station) const {
    Amount work = 0;
    for (const Block& block : load) {
        work += graph.time.of[block];
        const auto isApart = [&](Block other) { return areApart(graph, block, other); };
        if (!constraints.windows[block].contains(station) || !graph.suits(block, station) ||
            (!graph.apartGroups[block].empty() && std::any_of(load.data(), &block, isApart)))
            return std::nullopt;
    }
    for (int copies = 1; copies <= constraints.copies.most; ++copies) {
        const auto keepsUp = [&](Block block) { return constraints.copies.keepUp(graph, block, copies); };
        if (work > m_work[copies] || !std::ranges::all_of(load, keepsUp))
            continue;
        ResourceTally tally(m_sideCaps[copies]);
        for (const Block block : load)
            tally.count(block, 1);
        if (tally.excess() == 0)
            return copies;
    }
    return std::nullopt;
}

AdditiveCosts CopyQuestion::costsOf(std::span<const Block> load, int station, int copies) const {
    AdditiveCosts costs{.staffed = load.empty() ? 0 : 1};
    std::vector<UnitIndex> owned;
    for (const Block block : load) {
        costs.moves += instance.movesAt(block, station);
        for (const UnitIndex unit : instance.unitsOf[block])
            if (std::ranges::count(owned, unit) == 0)
                costs.cost += instance.price(owned.emplace_back(unit), station, copies);
    }
    return costs;
}

std::optional<Design> CopyQuestion::designOf(const Assignment& assignment) const {
    std::vector<std::vector<Block>> loads(std::ranges::max(assignment) + 1);
    for (Block block = 0; block < graph.size(); ++block)
        loads[assignment[block]].push_back(block);
    Design design = graph.design(instance.line, assignment);
    for (Station& station : design.stations) {
        const int place = assignment[graph.blockOf[station.tasks.front()]];
        const std::optional<int> copies = copiesFor(loads[place], place);
        if (!copies)
            return std::nullopt;
        station.copies = *copies;
    }
    return design;
}

Score CopyQuestion::operatorsFor(Amount work) const {
    return constraints.copies.most == 1 ? stationsToHold(work, m_work[1])
                                        : stationsToHold(work * graph.time.step, constraints.copies.cycle);
}

WorkLeft::WorkLeft(const CopyQuestion& question) : m_question(question) {
    for (const CappedResource& side : question.sideCapsOf(question.constraints.copies.most)) {
        if (side.resource->addsUp()) {
            m_sums.push_back({side.resource, side.cap});
        } else if (side.cap == 1) {
            m_exclusive = side.resource;
            m_workOfKind.resize(side.resource->total);
        }
    }
}

void WorkLeft::become(BitView remaining) {
    m_blocks = 0;
    m_work = 0;
    for (Sum& sum : m_sums)
        sum.left = 0;
    std::ranges::fill(m_workOfKind, 0);
    forEachBit(remaining, [&](Block block) { count(block, 1); });
}

void WorkLeft::count(Block block, int sign) {
    const Amount time = sign * m_question.graph.time.of[block];
    m_blocks += sign;
    m_work += time;
    for (Sum& sum : m_sums)
        sum.left += sign * sum.resource->of[block];
    if (m_exclusive != nullptr && !m_exclusive->kindsOf[block].empty())
        m_workOfKind[m_exclusive->kindsOf[block].front()] += time;
}

bool WorkLeft::fitsAfter(const Usage& usage) const {
    const Constraints& limits = m_question.constraints;
    const Amount mostWork = m_question.workOf(limits.copies.most);
    Score stationsByKind = 0;
    Score operatorsByKind = 0;
    for (const Amount work : m_workOfKind) {
        stationsByKind += stationsToHold(work, mostWork);
        operatorsByKind += m_question.operatorsFor(work);
    }
    Score stations = std::max({Score{isEmpty() ? 0 : 1}, stationsToHold(m_work, mostWork), stationsByKind});
    for (const Sum& sum : m_sums)
        stations = std::max(stations, stationsToHold(sum.left, sum.cap));
    const Score operators = std::max({stations, m_question.operatorsFor(m_work), operatorsByKind});
    const Score stationsLeft =
        std::min<Score>(limits.stations - usage.station, limits.most.staffed - usage.costs.staffed);
    return usage.keeps(limits) && stations <= stationsLeft &&
           usage.operators() + operators <= limits.copies.operators &&
           usage.extra + operators - stationsLeft <= limits.copies.extra;
}

bool isPlainlyImpossible(const CopyQuestion& question) {
    const Graph& graph = question.graph;
    const Constraints& limits = question.constraints;
    const auto isTooLarge = [](const CappedResource& side) { return side.resource->largest > side.cap; };
    if (graph.time.largest > question.workOf(limits.copies.most) ||
        std::ranges::any_of(question.sideCapsOf(limits.copies.most), isTooLarge))
        return true;
    // Blocks that share a station need at least the extra copies that each would need alone.
    Score extra = 0;
    Score moves = 0;
    for (Block block = 0; block < graph.size(); ++block) {
        if (limits.windows[block].first > limits.windows[block].last ||
            !limits.copies.keepUp(graph, block, limits.copies.most))
            return true;
        extra += std::max<Score>(0, question.operatorsFor(graph.time.of[block]) - 1);
        moves += question.instance.leastMoves(block, limits.windows[block]);
    }
    WorkLeft all(question);
    all.become(allBits(graph.size()));
    return extra > limits.copies.extra || moves > limits.most.moves || !all.fitsAfter({});
}

} // namespace taktline::engine
