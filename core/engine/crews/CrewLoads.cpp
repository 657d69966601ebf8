#include "core/engine/crews/CrewLoads.h"

#include "core/model/Crew.h"

#include <utility>

namespace taktline::engine {
namespace {

template <typename Visit>
void forEachHand(Hands hands, Visit visit) {
    for (; hands != 0; hands &= hands - 1)
        visit(std::countr_zero(hands));
}

Priorities crewPriorities(const CrewQuestion& question, Direction direction, Random& random) {
    const Graph& graph = question.graph;
    ResourceCaps caps = question.operatorCaps;
    caps.push_back({&graph.time, question.constraints.cycle});
    std::vector<double> sizes = sharesOfOperator(std::move(caps), random);
    std::vector<Amount> urgency = question.tails(direction);
    const double ofWork = random.unit() / question.constraints.copies.most;
    // Tasks of either side are kept to fill what the others leave.
    const double ofSide = random.scaleBetween(0.01, 1) * static_cast<double>(question.constraints.cycle);
    for (Block block = 0; block < graph.size(); ++block) {
        sizes[block] *= question.people[block];
        urgency[block] +=
            static_cast<Amount>(ofWork * static_cast<double>(graph.flow(direction).workBehind[block]) +
                                (question.bound[block] != 0 ? ofSide : 0));
    }
    return {std::move(sizes), urgency, random};
}

/// The largest first. Only a limit on operators makes a smaller one worth trying.
std::vector<Hands> crewsToTry(const CrewQuestion& question) {
    const CopyLimits& limits = question.constraints.copies;
    std::vector<Hands> crews{(Hands{1} << limits.most) - 1};
    while (limits.operators != unlimited && crews.back() > 1)
        crews.push_back(crews.back() >> 1);
    if (limits.operators != unlimited && question.isTwoSided)
        crews.push_back(rightHand);
    return crews;
}

} // namespace

CrewLoads::CrewLoads(const CrewQuestion& question, Direction direction, Random& random, Budget& budget)
    : m_question(question), m_graph(question.graph), m_flow(m_graph.flow(direction)),
      m_tails(question.tails(direction)), m_cycle(question.constraints.cycle), m_random(random),
      m_budget(budget), m_priorities(crewPriorities(question, direction, random)),
      m_placeInOrder(m_graph.size()), m_crews(crewsToTry(question)),
      m_draft(question.instance, question.constraints, direction, m_priorities.order()),
      m_left(question, direction), m_freeAt(question.constraints.copies.most),
      m_heldUntil(question.instance.holdCount), m_ends(m_graph.size()),
      m_tallies(m_freeAt.size(), ResourceTally(question.operatorCaps)) {
    int place = 0;
    for (const Block block : precedenceOrderBy(m_flow.before, m_flow.after,
                                               [&](Block each) { return -m_priorities.ofBlock[each]; }))
        m_placeInOrder[block] = place++;
    for (Block block = 0; block < m_graph.size(); ++block)
        m_isHarmless.push_back(
            m_graph.time.of[block] > 0 && m_graph.apartGroups[block].empty() &&
            (m_graph.area.of[block] == 0 || question.constraints.area >= m_graph.area.total) &&
            std::ranges::all_of(question.operatorCaps, [&](const CappedResource& capped) {
                return capped.resource->of[block] == 0;
            }));
    budget.spend(std::uint64_t{60} * m_graph.size());
}

void CrewLoads::open(BitView remaining, const Usage& before) {
    m_budget.spend(20 + 4 * m_graph.size());
    m_draft.open(remaining, before);
    m_left.become(remaining);
    m_before = before;
    m_workBefore = m_left.work();
}

bool CrewLoads::employ(Hands crew) {
    m_crew = crew;
    const int size = std::popcount(crew);
    m_draft.setOperators(size, 1);
    const Usage& usage = m_draft.usage();
    if (!usage.keeps(m_question.constraints))
        return false;
    // More operators than the work could fill one by one leave it no limit, and would overflow.
    const Score later = std::min(m_left.operatorsAfter(usage), stationsToHold(m_workBefore, m_cycle));
    m_mostIdle = (size + later) * m_cycle - m_workBefore;
    m_tolerance = m_mostIdle / (2 * m_left.stationsAfter(usage) + 2);
    m_horizon = (1 + std::min<Score>(m_left.stationsAfter(usage), m_graph.size())) * m_cycle;
    return m_mostIdle >= 0;
}

bool CrewLoads::list(const Sink& sink, std::int64_t& stepsLeft, bool wantsAll) {
    constexpr std::size_t mostReadyForAll = 64;
    constexpr std::int64_t stepsOfDive = 120;
    m_sink = &sink;
    bool isComplete = wantsAll && m_draft.ready().size() <= mostReadyForAll;
    const std::int64_t granted = stepsLeft;
    for (const Hands crew : m_crews) {
        if (!employ(crew))
            continue;
        if (isComplete) {
            stepsLeft -= run(stepsLeft, false);
            isComplete = m_stepsLeft > 0 && !m_budget.isOver();
        }
    }
    if (isComplete)
        return true;
    // What the attempt at a complete list took is not held against the other partial designs.
    stepsLeft = granted;
    const std::int64_t share = wantsAll ? std::min(granted, 16 * stepsOfDive) : granted;
    for (const Hands crew : m_crews) {
        if (!employ(crew))
            continue;
        m_noise = 0;
        std::int64_t steps = share * std::popcount(crew) / (2 * m_question.constraints.copies.most);
        do {
            const std::int64_t taken = run(std::min(steps, stepsOfDive), true);
            steps -= std::max(taken, stepsOfDive / 4);
            stepsLeft -= taken;
            m_noise = m_random.scaleBetween(0.01, 1);
        } while (steps > 0 && !m_budget.isOver());
    }
    return false;
}

std::int64_t CrewLoads::run(std::int64_t steps, bool dives) {
    m_stepsLeft = steps;
    m_dives = dives;
    m_seen.clear();
    visit();
    return steps - m_stepsLeft;
}

void CrewLoads::visit() {
    --m_stepsLeft;
    if (m_dives) {
        Word hash = m_hashOfLoad;
        for (const Amount end : m_freeAt)
            hash = (hash ^ static_cast<Word>(end)) * 0x9e3779b97f4a7c15;
        if (!m_seen.insert(hash).second)
            return;
    }
    const std::size_t first = m_choices.size();
    const auto begin = [&] { return m_choices.begin() + static_cast<std::ptrdiff_t>(first); };
    if (m_budget.spend(30 + 4 * m_draft.ready().size()) && gatherChoices()) {
        if (std::none_of(begin(), m_choices.end(), [](const Choice& choice) { return choice.isFree; }))
            offer();
        narrowChoices(first);
        // Once the steps are used up, the load under way is still filled, so that there is one.
        for (std::size_t i = first; i < m_choices.size() && (i == first || m_stepsLeft > 0); ++i)
            tryChoice(m_choices[i].slot);
    }
    m_choices.resize(first);
}

bool CrewLoads::gatherChoices() {
    for (const Block block : m_draft.ready()) {
        if (m_draft.has(block))
            continue;
        Amount ready = 0;
        for (const Block before : m_flow.before[block])
            if (m_draft.has(before))
                ready = std::max(ready, m_ends[before]);
        for (const int held : m_question.holdsOf(block))
            ready = std::max(ready, m_heldUntil[held]);
        const std::size_t known = m_choices.size();
        if (m_area + m_graph.area.of[block] <= m_question.constraints.area && m_draft.admits(block))
            addChoices(block, ready);
        const bool cannotWait = m_draft.awaits(block) || m_cycle + m_tails[block] > m_horizon;
        if (cannotWait && m_choices.size() == known)
            return false;
    }
    return true;
}

/// Of those who are free in time, the ones who have waited least.
Hands CrewLoads::firstFree(int count, Amount ready) const {
    Hands hands = 0;
    for (; count > 0 && hands != m_crew; --count) {
        std::tuple best(unlimited, unlimited, 0);
        forEachHand(m_crew & ~hands, [&](int member) {
            best = std::min(best, {std::max(ready, m_freeAt[member]), -m_freeAt[member], member});
        });
        hands |= Hands{1} << std::get<2>(best);
    }
    return hands;
}

void CrewLoads::addChoices(Block block, Amount ready) {
    const Amount time = m_graph.time.of[block];
    const int people = m_question.people[block];
    const auto add = [&](Hands hands) {
        Slot slot{ready, block, hands};
        bool isAdmitted = std::popcount(hands) == people && (m_question.bound[block] & ~hands) == 0;
        forEachHand(isAdmitted ? hands : 0, [&](int member) {
            isAdmitted = isAdmitted && m_tallies[member].admits(block);
            // A task that takes no time waits for nobody.
            slot.start = std::max(slot.start, time > 0 ? m_freeAt[member] : 0);
        });
        if (isAdmitted && slot.start + time <= m_cycle && slot.start + m_tails[block] <= m_horizon)
            m_choices.push_back({slot, 0, m_draft.isFree(block)});
    };
    if (!m_question.isTwoSided && m_question.operatorCaps.empty()) {
        add(firstFree(people, time > 0 ? ready : m_cycle));
        return;
    }
    // In a crew, those without a task yet are all alike, so the first of them are taken.
    for (Hands hands = m_crew; hands != 0; hands = (hands - 1) & m_crew)
        if (m_question.isTwoSided || std::has_single_bit((m_atWork | hands) + 1))
            add(hands);
}

void CrewLoads::narrowChoices(std::size_t first) {
    constexpr std::size_t mostOfDive = 4;
    const auto begin = m_choices.begin() + static_cast<std::ptrdiff_t>(first);
    const auto keyOf = [&](const Slot& slot) { return std::pair(slot.start, m_placeInOrder[slot.block]); };
    // No start may leave a gap that a harmless task could fill.
    Amount gapEnd = unlimited;
    for (auto choice = begin; choice != m_choices.end(); ++choice)
        if (choice->isFree && m_isHarmless[choice->slot.block])
            gapEnd = std::min(gapEnd, choice->slot.start + m_graph.time.of[choice->slot.block]);
    m_choices.erase(std::remove_if(begin, m_choices.end(),
                                   [&](const Choice& choice) {
                                       return choice.slot.start >= gapEnd ||
                                              (!m_dives && !m_slots.empty() &&
                                               keyOf(choice.slot) < keyOf(m_slots.back()));
                                   }),
                    m_choices.end());
    Amount next = m_cycle;
    for (std::size_t i = first; i < m_choices.size(); ++i) {
        Choice& choice = m_choices[i];
        next = std::min(next, choice.slot.start);
        choice.rank = m_dives ? -m_priorities.ofBlock[choice.slot.block] * (1 + m_noise * m_random.unit())
                              : m_placeInOrder[choice.slot.block];
        if (m_question.isTwoSided && m_dives && choice.slot.hands != m_crew)
            choice.rank +=
                1e-3 * shareOf(m_left.workOfSide(choice.slot.hands == leftHand ? 0 : 1), m_workBefore);
    }
    Amount idle = m_left.work() - m_workBefore;
    forEachHand(m_crew, [&](int member) { idle += std::max(next, m_freeAt[member]); });
    const std::size_t count = m_choices.size() - first;
    const std::size_t kept = idle > m_mostIdle ? 0 : m_dives ? std::min(count, mostOfDive) : count;
    const bool staysHome = m_dives && m_question.instance.rebalance;
    const auto start = m_choices.begin() + static_cast<std::ptrdiff_t>(first);
    std::ranges::partial_sort(
        start, start + static_cast<std::ptrdiff_t>(kept), m_choices.end(), {}, [&](const Choice& choice) {
            const bool costs = staysHome && !choice.isFree && !m_draft.awaits(choice.slot.block);
            return std::tuple(costs, choice.slot.start, choice.rank);
        });
    m_choices.resize(first + kept);
}

void CrewLoads::tryChoice(Slot slot) {
    const Block block = slot.block;
    const Amount time = m_graph.time.of[block];
    const auto count = [&](int sign) {
        m_left.count(block, -sign);
        m_area += sign * m_graph.area.of[block];
        m_hashOfLoad ^= Random(block).next();
        forEachHand(slot.hands, [&](int member) { m_tallies[member].count(block, sign); });
    };
    const auto forEachClock = [&](auto visitClock) {
        forEachHand(time > 0 ? slot.hands : 0, [&](int member) { visitClock(m_freeAt[member]); });
        for (const int held : m_question.holdsOf(block))
            visitClock(m_heldUntil[held]);
    };
    const std::size_t undoBefore = m_undo.size();
    const Hands atWorkBefore = std::exchange(m_atWork, m_atWork | slot.hands);
    m_ends[block] = slot.start + time;
    forEachClock([&](Amount& clock) { m_undo.push_back(std::exchange(clock, m_ends[block])); });
    m_draft.take(block);
    m_slots.push_back(slot);
    count(1);
    if (m_draft.usage().keeps(m_question.constraints) &&
        m_workBefore - m_left.work() + m_draft.workAwaited() <= std::popcount(m_crew) * m_cycle)
        visit();
    count(-1);
    m_slots.pop_back();
    m_draft.dropLast();
    std::size_t undone = undoBefore;
    forEachClock([&](Amount& clock) { clock = m_undo[undone++]; });
    m_undo.resize(undoBefore);
    m_atWork = atWorkBefore;
}

void CrewLoads::offer() {
    Usage usage = m_draft.usage();
    usage.extra = m_before.extra + std::popcount(m_atWork) - 1;
    if (m_slots.empty() || !m_draft.isWhole() || !m_left.fitsAfter(usage))
        return;
    if (m_dives && !m_question.instance.rebalance)
        m_mostIdle = std::min(m_mostIdle,
                              std::popcount(m_crew) * m_cycle - m_workBefore + m_left.work() + m_tolerance);
    double merit = 0;
    for (const Block block : m_draft.load())
        merit += m_priorities.merits[block];
    (*m_sink)({m_draft.load(), usage, merit, m_left.isEmpty(), m_slots});
}

} // namespace taktline::engine
