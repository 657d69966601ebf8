#include "core/engine/staff/StaffDraft.h"

namespace taktline::engine {
namespace {

void takeOut(std::vector<int>& items, int item) {
    *std::ranges::find(items, item) = items.back();
    items.pop_back();
}

} // namespace

void StaffDraft::Account::add(const Account& other, int sign) {
    late += sign * other.late;
    squares += sign * other.squares;
    faults += sign * other.faults;
    usage.extra += sign * other.usage.extra;
    usage.costs.cost += sign * other.usage.costs.cost;
    usage.costs.moves += sign * other.usage.costs.moves;
    usage.costs.staffed += sign * other.usage.costs.staffed;
    transfers += sign * other.transfers;
}

StaffDraft::StaffDraft(const StaffQuestion& question, int stations, const StaffPlan& start)
    : m_question(question), m_graph(question.graph), m_stationCount(stations),
      m_target(static_cast<double>(std::max<Amount>(1, question.cycle))), m_plan(start),
      m_path(m_graph.size()), m_loads(stations + 1), m_teams(stations + 1),
      m_tallies(stations + 1, ResourceTally(question.sideCaps)), m_accounts(stations + 1) {
    for (Block block = 0; block < m_graph.size(); ++block) {
        int earliest = 1;
        for (const Block before : m_graph.forward.before[block])
            earliest = std::max(earliest, m_path[before]);
        int place = std::min(start.stations[block], stations);
        if (m_graph.isU && place > 0 && place < earliest)
            place = 2 * stations + 1 - place;
        m_path[block] = std::max(place, earliest);
        const int station = m_plan.stations[block] = stationAt(m_path[block]);
        m_loads[station].push_back(block);
        m_tallies[station].count(block, 1);
    }
    for (int person = 0; person < question.roster.size(); ++person) {
        int& place = m_plan.places[person];
        if (place > stations || std::ssize(m_teams[place]) >= question.limits.copies.most)
            place = 0;
        m_teams[place].push_back(person);
    }
    aimAt(question.cycle);
}

void StaffDraft::aimAt(Amount cycle) {
    m_target = static_cast<double>(std::max<Amount>(1, cycle));
    m_total = {};
    for (int station = 0; station <= m_stationCount; ++station)
        m_total.add(m_accounts[station] = measure(station), 1);
}

Amount StaffDraft::longestCycle() const {
    double longest = 0;
    double faults = 0;
    for (int station = 1; station <= m_stationCount; ++station)
        if (!m_loads[station].empty())
            longest = std::max(longest, cycleOf(station, faults));
    return static_cast<Amount>(std::ceil(longest));
}

StationWindow StaffDraft::reach(Block block) const {
    StationWindow window{1, m_graph.isU ? 2 * m_stationCount : m_stationCount};
    for (const Block before : m_graph.forward.before[block])
        window.first = std::max(window.first, m_path[before]);
    for (const Block next : m_graph.forward.after[block])
        window.last = std::min(window.last, m_path[next]);
    return window;
}

void StaffDraft::moveBlock(Block block, int pathPlace) {
    int& station = m_plan.stations[block];
    takeOut(m_loads[station], block);
    m_tallies[station].count(block, -1);
    station = stationAt(m_path[block] = pathPlace);
    m_loads[station].push_back(block);
    m_tallies[station].count(block, 1);
}

void StaffDraft::movePerson(int person, int station) {
    takeOut(m_teams[m_plan.places[person]], person);
    m_teams[m_plan.places[person] = station].push_back(person);
}

void StaffDraft::restore(int station, const Account& account) {
    m_total.add(m_accounts[station], -1);
    m_total.add(m_accounts[station] = account, 1);
}

/// A block that is forbidden, or has nobody, is a fault and takes its standard time.
double StaffDraft::cycleOf(int station, double& faults) const {
    const Roster& roster = m_question.roster;
    double rate = 0;
    for (const int person : m_teams[station]) {
        Amount work = 0;
        Amount floor = 0;
        for (const Block block : m_loads[station]) {
            const bool isForbidden = roster.times[person][block] == Roster::never;
            faults += isForbidden ? 1 : 0;
            work += isForbidden ? m_graph.time.ticksOf(m_graph.time.of[block]) : roster.times[person][block];
            floor = std::max(floor, isForbidden ? 0 : roster.cycleAlone(person, block));
        }
        const auto cycle = static_cast<double>(std::max(work, floor));
        if (m_teams[station].size() == 1)
            return cycle;
        rate += 1 / std::max(cycle, 0.1);
    }
    if (rate > 0)
        return 1 / rate;
    faults += static_cast<double>(m_loads[station].size());
    return 0;
}

double StaffDraft::brokenRules(int station) const {
    const auto isHere = [&](Block block) { return m_plan.stations[block] == station; };
    double broken = 0;
    for (const Block block : m_loads[station]) {
        if (m_graph.hasWindows) {
            const StationWindow window = m_question.limits.windows[block];
            const int distance = std::max({0, window.first - station, station - window.last});
            broken += distance > 0 || !m_graph.suits(block, station) ? 1 + 0.1 * distance : 0;
        }
        for (const int group : m_graph.apartGroups[block])
            broken += std::ranges::count_if(m_graph.apartMembers[group], isHere) > 1 ? 0.5 : 0;
        if (const int group = m_graph.togetherGroup[block]; group >= 0)
            broken += std::ranges::all_of(m_graph.togetherMembers[group], isHere) ? 0 : 0.5;
    }
    if (const Amount excess = m_tallies[station].excess(); excess > 0)
        broken += 0.2 + std::min(5.0, static_cast<double>(excess) / m_target);
    return broken;
}

StaffDraft::Account StaffDraft::measure(int station) const {
    Account account;
    const std::vector<int>& homes = m_question.roster.homes;
    const bool works = !m_loads[station].empty();
    for (const int person : m_teams[station])
        account.transfers += homes[person] != 0 && (homes[person] != station || !works) ? 1 : 0;
    if (!works)
        return account;
    const int copies = std::max(1, static_cast<int>(m_teams[station].size()));
    const double cycle = cycleOf(station, account.faults) / m_target;
    account.late = std::max(0.0, cycle - 1);
    account.squares = copies * cycle * cycle;
    account.faults += brokenRules(station);
    account.usage.extra = copies - 1;
    account.usage.costs.staffed = 1;
    const GeneralInstance& instance = m_question.instance;
    m_owned.clear();
    for (const Block block : m_loads[station]) {
        account.usage.costs.moves += instance.rebalance ? instance.movesAt(block, station) : 0;
        for (const UnitIndex unit : instance.unitsOf[block])
            if (std::ranges::count(m_owned, unit) == 0)
                account.usage.costs.cost += instance.price(m_owned.emplace_back(unit), station, copies);
    }
    return account;
}

} // namespace taktline::engine
