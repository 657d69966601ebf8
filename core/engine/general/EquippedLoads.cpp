#include "core/engine/general/EquippedLoads.h"

#include <algorithm>

namespace taktline::engine {
namespace {

std::vector<Block> urgentFirst(const Flow& flow, const std::vector<double>& urgency) {
    return precedenceOrderBy(flow.before, flow.after,
                             [&](Block block) { return std::pair(-urgency[block], -block); });
}

} // namespace

EquippedLoads::EquippedLoads(const GeneralInstance& instance, const Constraints& constraints,
                             Direction direction, const std::vector<double>& urgency)
    : m_instance(instance), m_graph(instance.graph), m_constraints(constraints), m_direction(direction),
      m_order(urgentFirst(m_graph.flow(direction), urgency)), m_timetable(instance),
      m_sideCaps(m_graph.sideCaps(constraints.ofMetrics)), m_tally(m_sideCaps), m_placeOf(m_graph.size()),
      m_users(instance.unitCount()), m_usersAndFollowers(instance.unitCount()), m_owned(instance.unitCount()),
      m_heldTime(instance.holdCount) {}

bool EquippedLoads::enumerate(BitView remaining, StationWindow open, AdditiveCosts allowed,
                              std::int64_t& stepsLeft, const Sink& sink, Budget& budget) {
    m_station = m_direction == Direction::Forward ? open.first : open.last;
    m_allowed = allowed;
    m_sink = &sink;
    m_budget = &budget;
    m_complete = true;
    budget.spend(2 * m_graph.size() + m_instance.unitCount());
    const std::optional<Branch> root = gather(remaining, open);
    if (!root)
        return m_complete;
    // On a new line an empty station helps only to reach a later one that a rule asks for.
    if (!m_due.any() && root->idle <= root->mostIdle && (m_instance.rebalance || m_graph.hasWindows))
        sink({}, {}, 0);
    m_stepsLeft = stepsLeft + 4 * std::ssize(m_items);
    visit(*root);
    stepsLeft = std::min(stepsLeft, m_stepsLeft);
    return m_complete && m_stepsLeft > 0;
}

std::optional<EquippedLoads::Branch> EquippedLoads::gather(BitView remaining, StationWindow open) {
    const Flow& flow = m_graph.flow(m_direction);
    const StationWindow later = m_direction == Direction::Forward ? StationWindow{open.first + 1, open.last}
                                                                  : StationWindow{open.first, open.last - 1};
    m_items.clear();
    m_due = {};
    Amount work = 0;
    for (const Block block : m_order) {
        m_placeOf[block] = -1;
        if (!testBit(remaining, block))
            continue;
        work += m_graph.time.of[block];
        const StationWindow window = m_constraints.windows[block];
        bool possible = window.contains(m_station) && m_graph.suits(block, m_station);
        Amount head = 0;
        for (const Block before : flow.before[block]) {
            if (m_placeOf[before] >= 0)
                head = std::max(head, m_items[m_placeOf[before]].head);
            else if (testBit(remaining, before))
                possible = false;
        }
        head += m_graph.time.of[block];
        possible = possible && head <= m_constraints.work;
        m_complete = m_complete && !(possible && m_items.size() == mostCandidates);
        const StationWindow otherwise{std::max(window.first, later.first), std::min(window.last, later.last)};
        if (possible && m_items.size() < mostCandidates)
            admit(block, head, otherwise);
        else if (otherwise.first > otherwise.last)
            return std::nullopt;
    }

    Branch root{.idle = m_constraints.work,
                .mostIdle = m_constraints.work * (open.last - open.first + 1) - work,
                .spare = m_constraints.area};
    root.costs.staffed = static_cast<Score>(m_constraints.counts(&AdditiveCosts::staffed));
    for (UnitIndex unit = 0; unit < m_instance.unitCount(); ++unit) {
        m_users[unit] = m_usersAndFollowers[unit] = {};
        m_owned[unit] = !m_constraints.counts(&AdditiveCosts::cost) || m_instance.price(unit, m_station) == 0;
    }
    for (auto place = static_cast<int>(m_items.size()); place-- > 0;) {
        Item& item = m_items[place];
        item.behind.set(place);
        for (const Block next : flow.after[item.block])
            if (m_placeOf[next] >= 0)
                item.behind |= m_items[m_placeOf[next]].behind;
        for (const UnitIndex unit : m_instance.unitsOf[item.block]) {
            m_users[unit].set(place);
            m_usersAndFollowers[unit] |= item.behind;
        }
        root.open.set(place);
        root.openTime += item.time;
    }
    return root;
}

void EquippedLoads::admit(Block block, Amount head, StationWindow later) {
    m_placeOf[block] = static_cast<int>(m_items.size());
    if (later.first > later.last)
        m_due.set(m_placeOf[block]);
    const int moves = m_constraints.counts(&AdditiveCosts::moves) ? m_instance.movesAt(block, m_station) : 0;
    const bool harmless =
        !m_instance.parallel && (moves == 0 || moves <= m_instance.leastMoves(block, later));
    m_items.push_back({block, m_graph.time.of[block], m_graph.area.of[block], head, moves, harmless, {}});
}

bool EquippedLoads::fits(const Branch& branch, int place) const {
    const Item& item = m_items[place];
    if (item.time > branch.idle || item.area > branch.spare || !m_tally.admits(item.block))
        return false;
    for (const int group : m_graph.apartGroups[item.block])
        for (const Block other : m_graph.apartMembers[group])
            if (m_placeOf[other] >= 0 && branch.load.test(m_placeOf[other]))
                return false;
    return true;
}

bool EquippedLoads::close(Branch& branch, const Set& places) const {
    const Set closed = branch.open & places;
    closed.forEach([&](int place) { branch.openTime -= m_items[place].time; });
    branch.open = branch.open.without(places);
    return !(closed & m_due).any();
}

void EquippedLoads::visit(Branch branch) {
    while (branch.open.any()) {
        if (branch.mostIdle < 0 || branch.idle - branch.openTime > branch.mostIdle)
            return;
        if (--m_stepsLeft <= 0 || !m_budget->spend(2)) {
            m_complete = false;
            return;
        }
        const int place = branch.open.lowest();
        const Item& item = m_items[place];
        Set closing = item.behind;
        if (fits(branch, place)) {
            const std::vector<UnitIndex>& units = m_instance.unitsOf[item.block];
            const auto missing = std::ranges::find_if(units, [&](UnitIndex unit) { return !m_owned[unit]; });
            if (missing != units.end()) {
                buy(branch, *missing);
                closing = m_usersAndFollowers[*missing];
            } else {
                take(branch, place);
                if (item.harmless)
                    branch.skipped.set(place);
                if (item.harmless && m_constraints.area >= m_graph.area.total &&
                    m_graph.apartGroups[item.block].empty() && m_sideCaps.empty())
                    branch.mostIdle = std::min(branch.mostIdle, item.time - 1);
            }
        }
        if (!close(branch, closing))
            return;
    }
    finish(branch);
}

void EquippedLoads::buy(Branch branch, UnitIndex unit) {
    branch.costs.cost += m_instance.price(unit, m_station);
    if (branch.costs.cost > m_allowed.cost)
        return;
    m_owned[unit] = true;
    m_bought.push_back(unit);
    visit(branch);
    m_bought.pop_back();
    m_owned[unit] = false;
}

void EquippedLoads::take(Branch branch, int place) {
    const Item& item = m_items[place];
    branch.open.clear(place);
    branch.load.set(place);
    branch.openTime -= item.time;
    branch.idle -= item.time;
    branch.spare -= item.area;
    branch.costs.moves += item.moves;
    bool withinCycle = true;
    const auto hold = [&](Amount sign) {
        for (const TaskIndex task : m_graph.tasks[item.block])
            for (const int held : m_instance.holds[task])
                withinCycle &= (m_heldTime[held] += sign * m_instance.taskTime[task]) <= m_constraints.cycle;
    };
    if (m_instance.parallel)
        hold(1);
    m_load.push_back(item.block);
    m_tally.count(item.block, 1);
    if (withinCycle && branch.costs.within(m_allowed)) {
        const Verdict verdict =
            m_instance.parallel
                ? m_timetable.fit(m_load, m_constraints.cycle,
                                  std::min<std::int64_t>(m_stepsLeft, mostTimetableSteps), *m_budget)
                : Verdict::Found;
        m_complete = m_complete && verdict != Verdict::Unknown;
        m_stepsLeft -= m_instance.parallel ? 4 * std::ssize(m_load) : 0;
        if (verdict == Verdict::Found)
            visit(branch);
    }
    m_tally.count(item.block, -1);
    m_load.pop_back();
    if (m_instance.parallel)
        hold(-1);
}

void EquippedLoads::finish(const Branch& branch) {
    if (m_load.empty() || branch.idle > branch.mostIdle)
        return;
    // A purchase that nothing uses leaves a load that another branch lists without it.
    bool needless =
        std::ranges::any_of(m_bought, [&](UnitIndex unit) { return !(m_users[unit] & branch.load).any(); });
    branch.skipped.forEach([&](int place) { needless = needless || fits(branch, place); });
    if (needless)
        return;
    m_stepsLeft -= 4;
    (*m_sink)(m_load, branch.costs, m_constraints.work - branch.idle);
}

} // namespace taktline::engine
