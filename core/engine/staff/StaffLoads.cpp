#include "core/engine/staff/StaffLoads.h"

#include "core/model/Staff.h"
#include "core/model/Validation.h"

#include <numeric>
#include <utility>

namespace taktline::engine {
namespace {

/// The cost of a block that nobody can do: more than all people's time is worth.
constexpr double undoable = 4.0 * mostStaff;
/// Far above the rounding of sums of such costs.
constexpr double roundingMargin = 1e-4;

std::vector<Block> everyBlock(const Graph& graph) {
    std::vector<Block> blocks(graph.size());
    std::iota(blocks.begin(), blocks.end(), 0);
    return blocks;
}

} // namespace

StaffLoads::StaffLoads(const StaffQuestion& question, Direction direction, Random& random, Budget& budget)
    : m_question(question), m_graph(question.graph), m_roster(question.roster), m_direction(direction),
      m_random(random), m_budget(budget), m_prices(priceStaff(question, 40).ofPerson),
      m_doubt(0.25 + 0.45 * random.unit()), m_dearest(0.5 + 0.5 * random.unit()),
      m_draft(question.instance, question.limits, direction, everyBlock(m_graph)), m_tally(question.sideCaps),
      m_offers(m_graph.size()), m_relief(m_graph.size()), m_gain(m_graph.size()), m_reach(m_graph.size()) {
    budget.spend(std::uint64_t{20} * m_roster.size() * m_graph.size());
    const double trust = random.unit();
    for (int person = 0; person < m_roster.size(); ++person) {
        // Twins must have one price, as only the first of them is tried.
        const int twin = m_roster.twins[person];
        m_prices[person] = twin >= 0 ? m_prices[twin] : std::pow(m_prices[person], trust);
        std::vector<double>& costs = m_costs.emplace_back(m_graph.size(), undoable);
        for (Block block = 0; block < m_graph.size(); ++block)
            if (question.suits(person, block))
                costs[block] = std::min(undoable, m_prices[person] *
                                                      shareOf(m_roster.times[person][block], question.cycle));
    }
    const double urgency = random.unit() * 1.5;
    const std::vector<int>& followers = m_graph.flow(direction).countBehind;
    for (Block block = 0; block < m_graph.size(); ++block)
        m_weights.push_back(1 + 0.01 * random.unit() +
                            (m_graph.isU ? 0 : urgency * shareOf(followers[block], m_graph.size())));
}

void StaffLoads::open(BitView remaining, const Usage& before) {
    m_state.assign(remaining.begin(), remaining.end());
    m_remainingSet = m_state;
    m_left.clear();
    for (int person = 0; person < m_roster.size(); ++person) {
        clearBit(m_remainingSet, m_graph.size() + person);
        if (isLeft(person))
            m_left.push_back(person);
    }
    std::ranges::sort(m_left, {}, [&](int person) { return std::pair(-m_prices[person], person); });
    m_remaining.clear();
    forEachBit(m_remainingSet, [&](Block block) {
        m_remaining.push_back(block);
        m_offers[block].costs.fill(undoable);
        m_offers[block].people.fill(-1);
    });
    if (m_direction == Direction::Backward)
        std::ranges::reverse(m_remaining);
    m_budget.spend(20 + m_graph.size() + m_remaining.size() * m_left.size());
    m_draft.open(m_remainingSet, before);
    for (const int person : m_left) {
        for (const Block block : m_remaining) {
            auto& [costs, people, worth] = m_offers[block];
            const double cost = m_costs[person][block];
            for (int place = Offers::count - 1; place >= 0 && cost < costs[place]; --place) {
                if (place + 1 < Offers::count) {
                    costs[place + 1] = costs[place];
                    people[place + 1] = people[place];
                }
                costs[place] = cost;
                people[place] = person;
            }
        }
    }
    m_team.clear();
    m_slackBefore = spareTime(before);
    for (const Block block : m_remaining)
        m_slackBefore -= (m_offers[block].worth = worthToOthers(block)).likely;
    m_sideLeft.assign(m_question.sideCaps.size(), 0);
    for (std::size_t i = 0; i < m_sideLeft.size(); ++i)
        if (const Resource& resource = *m_question.sideCaps[i].resource; resource.addsUp())
            for (const Block block : m_remaining)
                m_sideLeft[i] += resource.of[block];
}

/// Of the dearest people outside the team who can still get a station.
double StaffLoads::spareTime(const Usage& usage) const {
    double worth = 0;
    Score places = m_question.placesAfter(usage);
    for (const int person : m_left)
        if (std::ranges::count(m_team, person) == 0 && places-- > 0)
            worth += m_prices[person];
    return worth;
}

StaffLoads::Worth StaffLoads::worthToOthers(Block block) const {
    const auto& costs = m_offers[block].costs;
    const auto& people = m_offers[block].people;
    Worth worth;
    double chance = 1;
    double reached = 0;
    for (int place = 0, counted = 0; place < Offers::count && counted + 1 < Offers::count; ++place) {
        // Where the team has all that are known, the last is still a bound.
        if (place + 1 < Offers::count && std::ranges::find(m_team, people[place]) != m_team.end())
            continue;
        if (counted++ == 0)
            worth.sure = costs[place];
        const double cost = std::min(costs[place], std::max(worth.sure, m_dearest));
        worth.likely += chance * (cost - std::exchange(reached, cost));
        chance *= m_doubt;
    }
    worth.likely *= m_weights[block];
    return worth;
}

bool StaffLoads::mayJoin(int person) const {
    const int twin = m_roster.twins[person];
    return twin < 0 || !isLeft(twin) || std::ranges::count(m_team, twin) > 0;
}

/// Stops once there are more than `most`.
void StaffLoads::collectTeams(std::size_t firstLeft, std::size_t most) {
    for (std::size_t place = firstLeft; place < m_left.size() && m_teams.size() <= most; ++place) {
        if (!mayJoin(m_left[place]))
            continue;
        m_team.push_back(m_left[place]);
        if (m_team.size() > 1)
            m_teams.push_back(m_team);
        if (std::ssize(m_team) < m_question.limits.copies.most)
            collectTeams(place + 1, most);
        m_team.pop_back();
    }
}

/// People who can all do one of the ready blocks, the quick ones more often.
void StaffLoads::drawTeams(std::size_t count) {
    m_teams.clear();
    const std::vector<Block>& ready = m_draft.ready();
    for (std::size_t drawn = 0; drawn < count; ++drawn) {
        const Block block = ready[m_random.below(static_cast<int>(ready.size()))];
        std::vector<std::pair<double, int>> able;
        for (const int person : m_left)
            if (m_question.suits(person, block))
                able.emplace_back(m_costs[person][block] * (1 + 0.3 * m_random.unit()), person);
        std::ranges::sort(able);
        able.resize(
            std::min<std::size_t>(able.size(), 2 + m_random.below(m_question.limits.copies.most - 1)));
        if (able.size() < 2)
            continue;
        std::vector<int>& team = m_teams.emplace_back();
        for (const auto& one : able)
            team.push_back(one.second);
    }
}

bool StaffLoads::list(const Sink& sink, std::int64_t& stepsLeft, bool /*wantsAll*/) {
    constexpr std::int64_t fewestSteps = 12;
    m_sink = &sink;
    m_teams.clear();
    bool isComplete = true;
    if (m_question.limits.copies.most > 1) {
        const auto most = static_cast<std::size_t>(std::max<std::int64_t>(stepsLeft / (8 * fewestSteps), 8));
        collectTeams(0, most);
        isComplete = m_teams.size() <= most;
        if (!isComplete)
            drawTeams(std::min(most, 2 * m_left.size()));
    }
    auto turns = std::ssize(m_left) + std::ssize(m_teams);
    const auto takeTurn = [&] {
        const std::int64_t steps = m_stepsLeft =
            std::max(stepsLeft / std::max<std::int64_t>(1, turns / 3), fewestSteps);
        listForTeam();
        isComplete = isComplete && m_stepsLeft > 0;
        stepsLeft -= steps - m_stepsLeft;
    };
    for (std::size_t place = 0; place < m_left.size() && !m_budget.isOver(); ++place, --turns) {
        m_team.clear();
        if (!mayJoin(m_left[place]))
            continue;
        m_team.push_back(m_left[place]);
        takeTurn();
    }
    for (std::size_t place = 0; place < m_teams.size() && !m_budget.isOver(); ++place, --turns) {
        m_team = m_teams[place];
        takeTurn();
    }
    return isComplete && !m_budget.isOver();
}

/// False if the block, with a chain of its remaining predecessors, is too much for the team.
bool StaffLoads::isWithinReach(Block block) {
    if (m_team.size() > 1 || m_graph.isU)
        return std::ranges::all_of(m_team, [&](int person) { return m_question.suits(person, block); });
    Amount ahead = 0;
    for (const Block before : m_graph.flow(m_direction).before[block])
        if (testBit(m_remainingSet, before))
            ahead = std::max(ahead, m_reach[before]);
    m_reach[block] = std::min(Roster::never, ahead + m_roster.times[m_team.front()][block]);
    return m_reach[block] <= m_question.cycle;
}

void StaffLoads::listForTeam() {
    const int size = static_cast<int>(m_team.size());
    m_draft.setOperators(size, size);
    m_work.assign(size, 0);
    if (!m_draft.usage().keeps(m_question.limits) ||
        std::ranges::none_of(m_draft.ready(), [&](Block block) { return fits(block); }))
        return;
    m_budget.spend(10 + 2 * m_remaining.size());
    const double spare = spareTime(m_draft.usage());
    m_slack = {spare, spare};
    // The load costs the team no more than its time is worth, so no load leaves more to spare than this.
    Worth hope;
    for (const int person : m_team)
        hope.sure = hope.likely += m_prices[person];
    for (const Block block : m_remaining) {
        const Offers& offers = m_offers[block];
        const bool isOutbid = size == 1 && m_costs[m_team.front()][block] > offers.costs.back();
        const Worth relief = m_relief[block] = isOutbid ? offers.worth : worthToOthers(block);
        m_slack = {m_slack.sure - relief.sure, m_slack.likely - relief.likely};
        double own = undoable;
        for (const int person : m_team)
            own = std::min(own, m_costs[person][block]);
        const Worth gain = m_gain[block] = {relief.sure - own, relief.likely - own};
        if (isWithinReach(block))
            hope = {hope.sure + std::max(0.0, gain.sure), hope.likely + std::max(0.0, gain.likely)};
        else
            m_gain[block] = {};
    }
    hope = {hope.sure + m_slack.sure, hope.likely + m_slack.likely};
    if (!isPromising(hope))
        return;
    m_draft.sortReady([&](Block block) { return -m_gain[block].likely; });
    visit(0, hope);
}

bool StaffLoads::isPromising(Worth hope) const {
    return hope.sure > -roundingMargin && hope.likely - m_slackBefore > m_meritWanted;
}

bool StaffLoads::fits(Block block) const {
    if (m_team.size() == 1) {
        const int person = m_team.front();
        if (m_work[0] + m_roster.times[person][block] > m_question.cycle ||
            m_roster.cycleAlone(person, block) > m_question.cycle)
            return false;
    } else {
        std::array<std::int64_t, mostCopies>
            cycles; // NOLINT(*-member-init): only the team's are set and read
        for (std::size_t i = 0; i < m_team.size(); ++i) {
            if (!m_question.suits(m_team[i], block))
                return false;
            cycles[i] =
                std::max(m_work[i] + m_roster.times[m_team[i]][block], m_roster.cycleAlone(m_team[i], block));
            for (std::size_t j = 0; !m_roster.floors.empty() && j < m_draft.load().size(); ++j)
                cycles[i] = std::max(cycles[i], m_roster.floors[m_team[i]][m_draft.load()[j]]);
        }
        if (!keepTakt({cycles.data(), m_team.size()}, m_question.cycle))
            return false;
    }
    return m_tally.admits(block) && m_draft.admits(block);
}

void StaffLoads::visit(std::size_t first, Worth hope) {
    const std::vector<Block>& ready = m_draft.ready();
    bool isMaximal = true;
    for (std::size_t place = first; place < ready.size(); ++place) {
        const Block block = ready[place];
        const Worth gain = m_gain[block];
        if (fits(block)) {
            isMaximal = isMaximal && !m_draft.isFree(block);
            if (const Worth taken{hope.sure + std::min(0.0, gain.sure),
                                  hope.likely + std::min(0.0, gain.likely)};
                isPromising(taken)) {
                m_draft.take(block);
                count(block, 1);
                if (m_draft.usage().keeps(m_question.limits))
                    visit(place + 1, taken);
                count(block, -1);
                m_draft.dropLast();
                if (--m_stepsLeft <= 0 || !m_budget.spend(8))
                    return;
            }
        }
        hope = {hope.sure - std::max(0.0, gain.sure), hope.likely - std::max(0.0, gain.likely)};
        if (m_draft.awaits(block) || !isPromising(hope))
            return;
    }
    if (isMaximal &&
        std::none_of(ready.begin(), ready.begin() + static_cast<std::ptrdiff_t>(first), [&](Block block) {
            return !m_draft.has(block) && fits(block) && m_draft.isFree(block);
        }))
        offer();
}

void StaffLoads::offer() {
    const std::span<const Block> load = m_draft.load();
    if (load.empty() || !m_draft.isWhole())
        return;
    Worth slack = m_slack;
    for (const Block block : load)
        slack = {slack.sure + m_relief[block].sure, slack.likely + m_relief[block].likely};
    const bool completes = load.size() == m_remaining.size();
    const Score places = m_question.placesAfter(m_draft.usage());
    if (!completes && (places <= 0 || !isPromising(slack)))
        return;
    for (std::size_t i = 0; i < m_sideLeft.size(); ++i)
        if (m_question.sideCaps[i].resource->addsUp() &&
            stationsToHold(m_sideLeft[i] - m_tally.used(i), m_question.sideCaps[i].cap) > places)
            return;
    (*m_sink)({.blocks = load,
               .usage = m_draft.usage(),
               .merit = slack.likely - m_slackBefore,
               .completes = completes,
               .team = m_team});
}

void StaffLoads::count(Block block, int sign) {
    for (std::size_t i = 0; i < m_team.size(); ++i)
        m_work[i] += sign * m_roster.times[m_team[i]][block];
    m_tally.count(block, sign);
}

} // namespace taktline::engine
