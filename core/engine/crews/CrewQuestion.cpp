#include "core/engine/crews/CrewQuestion.h"

#include "core/model/Crew.h"

namespace taktline::engine {
namespace {

std::vector<Amount> tailsOf(const CrewQuestion& question, Direction direction) {
    const Graph& graph = question.graph;
    const Flow& flow = graph.flow(direction);
    const Amount cycle = std::max<Amount>(1, question.constraints.cycle);
    std::vector<Amount> tails(graph.size());
    for (int place = graph.size(); place-- > 0;) {
        const Block block = graph.inOrder(direction, place);
        const Amount time = graph.time.of[block];
        Amount behind = divideUp(flow.workBehind[block] - time, question.constraints.copies.most);
        for (const Block next : flow.after[block])
            behind = std::max(behind, tails[next]);
        // No task runs from one station into the next.
        tails[block] = (behind % cycle + time > cycle ? divideUp(behind, cycle) * cycle : behind) + time;
    }
    return tails;
}

void findOperatorBounds(CrewQuestion& question) {
    constexpr std::size_t mostRounded = 2;
    std::vector<PackingBound>& bounds = question.ofOperator;
    bounds = dualFeasibleBounds(question.graph.time.of, question.constraints.cycle);
    bounds.resize(std::min(bounds.size(), mostRounded));
    bounds.insert(bounds.begin(), {question.graph.time.of, question.constraints.cycle});
    for (const CappedResource& capped : question.operatorCaps)
        if (capped.resource->addsUp())
            bounds.push_back({capped.resource->of, capped.cap});
    for (PackingBound& bound : bounds)
        for (Block block = 0; block < question.graph.size(); ++block)
            bound.of[block] *= question.people[block];
}

void findStationBounds(CrewQuestion& question) {
    constexpr std::size_t mostHeld = 4;
    const Graph& graph = question.graph;
    const auto timeOf = [&](const auto& counts) {
        PackingBound bound{graph.time.of, question.constraints.cycle};
        for (Block block = 0; block < graph.size(); ++block)
            bound.of[block] *= counts(block) ? 1 : 0;
        return bound;
    };
    for (Hands side = leftHand; question.isTwoSided && side <= rightHand; ++side)
        question.ofStation.push_back(
            timeOf([&](Block block) { return (question.bound[block] & side) != 0; }));
    if (question.constraints.area < graph.area.total)
        question.ofStation.push_back({graph.area.of, question.constraints.area});
    std::vector<std::pair<Amount, int>> busiest(question.instance.holdCount);
    for (Block block = 0; block < graph.size(); ++block)
        for (const int held : question.holdsOf(block))
            busiest[held] = {busiest[held].first + graph.time.of[block], held};
    std::ranges::sort(busiest, std::greater());
    for (std::size_t i = 0; i < std::min(mostHeld, busiest.size()) && busiest[i].first > 0; ++i)
        question.ofStation.push_back(timeOf(
            [&](Block block) { return std::ranges::count(question.holdsOf(block), busiest[i].second) > 0; }));
}

} // namespace

CrewQuestion::CrewQuestion(const GeneralInstance& source, const Study& study, Constraints given)
    : instance(source), graph(source.graph), constraints(std::move(given)),
      isTwoSided(study.work == Work::TwoSided), operatorCaps(graph.sideCaps(constraints.ofMetrics)) {
    for (Block block = 0; block < graph.size(); ++block) {
        const Task& task = instance.line.task(graph.tasks[block].front());
        people.push_back(task.people);
        bound.push_back(isTwoSided && task.people > 1 ? leftHand | rightHand
                                                      : handsBoundTo(task, study.work));
        hasMisfit = hasMisfit || task.people > constraints.copies.most ||
                    constraints.windows[block].first > constraints.windows[block].last ||
                    !constraints.copies.keepUp(graph, block, 1);
    }
    hasMisfit = hasMisfit || graph.time.largest > constraints.cycle ||
                graph.area.largest > constraints.area ||
                std::ranges::any_of(operatorCaps, [](const CappedResource& capped) {
                    return capped.resource->largest > capped.cap;
                });
    if (hasMisfit)
        return;
    findOperatorBounds(*this);
    findStationBounds(*this);
    forwardTails = tailsOf(*this, Direction::Forward);
    backwardTails = tailsOf(*this, Direction::Backward);
}

CrewWorkLeft::CrewWorkLeft(const CrewQuestion& question, Direction direction)
    : m_question(question), m_ofOperator(question.ofOperator.size()), m_ofStation(question.ofStation.size()) {
    for (const Amount tail : question.tails(direction))
        m_span.push_back(
            static_cast<int>(std::max<Amount>(1, stationsToHold(tail, question.constraints.cycle))));
    m_blocksOfSpan.resize(std::ranges::max(m_span) + 1);
}

void CrewWorkLeft::become(BitView remaining) {
    m_blocks = 0;
    std::ranges::fill(m_blocksOfSpan, 0);
    std::ranges::fill(m_ofOperator, 0);
    std::ranges::fill(m_ofStation, 0);
    forEachBit(remaining, [&](Block block) { count(block, 1); });
}

void CrewWorkLeft::count(Block block, int sign) {
    m_blocks += sign;
    m_blocksOfSpan[m_span[block]] += sign;
    for (std::size_t i = 0; i < m_ofOperator.size(); ++i)
        m_ofOperator[i] += sign * m_question.ofOperator[i].of[block];
    for (std::size_t i = 0; i < m_ofStation.size(); ++i)
        m_ofStation[i] += sign * m_question.ofStation[i].of[block];
}

Score CrewWorkLeft::stationsAfter(const Usage& usage) const {
    const Constraints& limits = m_question.constraints;
    return std::min({Score{limits.stations - usage.station}, limits.most.staffed - usage.costs.staffed,
                     limits.copies.operators - usage.operators()});
}

Score CrewWorkLeft::operatorsAfter(const Usage& usage) const {
    const CopyLimits& limits = m_question.constraints.copies;
    return std::min(limits.operators - usage.operators(), stationsAfter(usage) * limits.most);
}

bool CrewWorkLeft::fitsAfter(const Usage& usage) const {
    if (!usage.keeps(m_question.constraints))
        return false;
    const Score stations = stationsAfter(usage);
    const Score operators = operatorsAfter(usage);
    const auto stationsFor = [&](std::size_t i) {
        return stationsToHold(m_ofStation[i], m_question.ofStation[i].capacity);
    };
    for (std::size_t i = 0; i < m_ofOperator.size(); ++i)
        if (stationsToHold(m_ofOperator[i], m_question.ofOperator[i].capacity) > operators)
            return false;
    for (std::size_t i = 0; i < m_ofStation.size(); ++i)
        if (stationsFor(i) > stations)
            return false;
    for (Score span = stations + 1; span < std::ssize(m_blocksOfSpan); ++span)
        if (m_blocksOfSpan[span] > 0)
            return false;
    return !m_question.isTwoSided || stationsFor(0) + stationsFor(1) <= operators;
}

bool isPlainlyImpossible(const CrewQuestion& question) {
    if (question.hasMisfit)
        return true;
    const Graph& graph = question.graph;
    const Constraints& limits = question.constraints;
    CrewWorkLeft all(question, Direction::Forward);
    all.become(allBits(graph.size()));
    Score moves = 0;
    Score stations = 0;
    for (Block block = 0; block < graph.size(); ++block) {
        moves += question.instance.leastMoves(block, limits.windows[block]);
        stations = std::max(stations, stationsToHold(question.forwardTails[block], limits.cycle) +
                                          stationsToHold(question.backwardTails[block], limits.cycle) -
                                          (graph.time.of[block] > 0 ? 1 : 2));
    }
    return moves > limits.most.moves || !all.fitsAfter({}) || stations > all.stationsAfter({});
}

} // namespace taktline::engine
