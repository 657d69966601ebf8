#include "core/engine/staff/StaffAnnealing.h"

#include "core/engine/staff/StaffDraft.h"
#include "core/model/Matching.h"

#include <map>

namespace taktline::engine {
namespace {

using Aim = StaffAnnealing::Aim;

class StaffAnnealer {
public:
    StaffAnnealer(const StaffQuestion& question, const StaffAnnealing& how, const StaffPlan& start,
                  Random& random)
        : m_question(question), m_limits(question.limits), m_how(how), m_draft(question, how.stations, start),
          m_random(random), m_target(question.cycle) {
        for (const EquipmentUnit& unit : question.instance.line.units())
            m_meanPrice += static_cast<double>(unit.cost.ticks()) / question.instance.unitCount();
    }

    std::optional<StaffPlan> run(Budget& budget) {
        constexpr int stepsOfRound = 256;
        const double hottest =
            m_how.aim == Aim::Settle ? m_random.scaleBetween(0.003, 0.03) : m_random.scaleBetween(0.01, 0.12);
        const double coldest = m_how.aim == Aim::Settle ? 0.0003 : 0.002;
        m_cost = cost();
        bool isDone = note();
        for (std::int64_t step = 0; step < m_how.steps && !isDone && budget.spend(25 * stepsOfRound);
             step += stepsOfRound) {
            m_temperature = hottest * std::pow(coldest / hottest, shareOf(step, m_how.steps));
            for (int i = 0; i < stepsOfRound && !isDone; ++i)
                isDone = (m_random.below(5) == 0 ? tryPeople() : tryBlocks()) && note();
            if (!isDone && m_how.aim != Aim::Settle && breaches() == 0)
                noteCycle();
        }
        return std::move(m_best);
    }

private:
    /// Of all but the cycle time.
    double breaches() const {
        const StaffDraft::Account& total = m_draft.total();
        const auto over = [](Score used, Score limit) {
            return used > limit ? static_cast<double>(used - limit) : 0;
        };
        const double dear = over(total.usage.costs.cost, m_limits.most.cost);
        return (total.faults > 1e-6 ? total.faults : 0) + (dear > 0 ? 0.1 + dear / m_meanPrice : 0) +
               0.5 * over(total.usage.costs.moves, m_limits.most.moves) +
               over(total.usage.costs.staffed, m_limits.most.staffed) +
               over(total.usage.operators(), m_limits.copies.operators) +
               over(total.usage.extra, m_limits.copies.extra);
    }

    double cost() const {
        const StaffDraft::Account& total = m_draft.total();
        const auto moves = static_cast<double>(total.usage.costs.moves);
        if (m_how.aim == Aim::Settle)
            return 5 * total.late + breaches() + 0.05 * moves + 0.02 * total.transfers + 0.01 * total.squares;
        // Less work in all leaves room for the stations that are late.
        return total.late + 0.6 * breaches() + m_thrift * total.squares + 0.004 * total.transfers +
               (m_limits.most.moves != unlimited ? 0.01 * moves : 0);
    }

    /// True if the search may end.
    bool note() {
        const StaffDraft::Account& total = m_draft.total();
        if (total.late > 1e-9 || breaches() > 0)
            return false;
        if (m_how.aim == Aim::Settle) {
            if (const std::tuple rank(total.usage.costs.moves, total.transfers, total.squares);
                !m_best || rank < m_bestRank) {
                m_bestRank = rank;
                m_best = m_draft.plan();
            }
            return false;
        }
        noteCycle();
        if (m_how.aim == Aim::Fit || m_shortest <= 1)
            return true;
        m_target = std::min(m_target, m_shortest) - 1 - m_shortest / 200;
        m_draft.aimAt(m_target);
        m_cost = cost();
        return false;
    }

    void noteCycle() {
        if (const Amount cycle = m_draft.longestCycle(); cycle < m_shortest) {
            m_shortest = cycle;
            m_best = m_draft.plan();
        }
    }

    /// Keeps the change that has been made between two stations, or has `undo` take it back.
    template <typename Undo>
    bool settle(int first, int second, Undo undo) {
        const StaffDraft::Account ofFirst = m_draft.account(first);
        const StaffDraft::Account ofSecond = m_draft.account(second);
        m_draft.recount(first);
        m_draft.recount(second);
        const double rise = cost() - m_cost;
        if (rise <= 0 || (rise < 20 * m_temperature && m_random.unit() < std::exp(-rise / m_temperature))) {
            m_cost += rise;
            return true;
        }
        undo();
        m_draft.restore(first, ofFirst);
        m_draft.restore(second, ofSecond);
        return false;
    }

    int anyOf(const std::vector<int>& items) { return items[m_random.below(static_cast<int>(items.size()))]; }

    /// Now and then one that is in trouble.
    int drawStation() {
        int station = 1 + m_random.below(m_draft.stationCount());
        for (int tries = m_random.below(4); tries > 0; --tries)
            if (m_draft.account(station).late + m_draft.account(station).faults == 0)
                station = 1 + m_random.below(m_draft.stationCount());
        return station;
    }

    bool tryBlocks() {
        const int from = drawStation();
        if (m_draft.load(from).empty())
            return false;
        const Block block = anyOf(m_draft.load(from));
        const StationWindow reach = m_draft.reach(block);
        const int oldPlace = m_draft.pathPlace(block);
        const int place = reach.first + m_random.below(reach.last - reach.first + 1);
        const int to = m_draft.stationAt(place);
        if (place == oldPlace)
            return false;
        const Block other =
            to == from || m_draft.load(to).empty() || m_random.below(3) == 0 ? -1 : anyOf(m_draft.load(to));
        m_draft.moveBlock(block, place);
        if (other < 0)
            return settle(from, to, [&] { m_draft.moveBlock(block, oldPlace); });
        const int otherPlace = m_draft.pathPlace(other);
        if (!m_draft.reach(other).contains(oldPlace)) {
            m_draft.moveBlock(block, oldPlace);
            return false;
        }
        m_draft.moveBlock(other, oldPlace);
        return settle(from, to, [&] {
            m_draft.moveBlock(other, otherPlace);
            m_draft.moveBlock(block, oldPlace);
        });
    }

    bool tryPeople() {
        const int person = m_random.below(m_question.roster.size());
        const int from = m_draft.plan().places[person];
        const int to = m_random.below(16) == 0 ? 0 : drawStation();
        if (to == from)
            return false;
        const std::vector<int>& team = m_draft.team(to);
        const bool joins =
            to == 0 || team.empty() || (std::ssize(team) < m_limits.copies.most && m_random.below(2) == 0);
        const int other = joins ? -1 : anyOf(team);
        m_draft.movePerson(person, to);
        if (other >= 0)
            m_draft.movePerson(other, from);
        return settle(from, to, [&] {
            m_draft.movePerson(person, from);
            if (other >= 0)
                m_draft.movePerson(other, to);
        });
    }

    const StaffQuestion& m_question;
    const Constraints& m_limits;
    const StaffAnnealing& m_how;
    StaffDraft m_draft;
    Random& m_random;
    double m_thrift = m_random.scaleBetween(0.03, 0.4);
    double m_meanPrice = 1;
    Amount m_target;
    double m_temperature = 0;
    double m_cost = 0;

    std::optional<StaffPlan> m_best;
    Amount m_shortest = unlimited;
    std::tuple<Score, int, double> m_bestRank;
};

} // namespace

std::optional<StaffPlan> annealStaff(const StaffQuestion& question, const StaffAnnealing& how,
                                     const StaffPlan& start, Random& random, Budget& budget) {
    return StaffAnnealer(question, how, start, random).run(budget);
}

StaffPlan withPeopleAtHome(const StaffQuestion& question, StaffPlan plan) {
    const Roster& roster = question.roster;
    std::map<int, std::vector<Block>> loads;
    for (Block block = 0; block < question.graph.size(); ++block)
        if (std::ranges::count(plan.places, plan.stations[block]) == 1)
            loads[plan.stations[block]].push_back(block);
    std::vector<int> people;
    for (int person = 0; person < roster.size(); ++person)
        if (int& place = plan.places[person];
            loads.contains(place) || std::ranges::count(plan.stations, place) == 0) {
            people.push_back(person);
            place = 0;
        }
    std::vector<std::vector<double>> costs;
    for (const auto& [station, load] : loads) {
        std::vector<double>& row = costs.emplace_back();
        for (const int person : people) {
            Amount work = 0;
            Amount floor = 0;
            for (const Block block : load) {
                work = std::min(Roster::never, work + roster.times[person][block]);
                floor = std::max(floor, roster.cycleAlone(person, block));
            }
            // One who has no station today is called on last.
            row.push_back(std::max(work, floor) > question.cycle ? 1e9
                          : roster.homes[person] == station      ? 0
                                                                 : 1e4 + (roster.homes[person] == 0 ? 1 : 0) +
                                                                  0.1 * shareOf(work, question.cycle));
        }
    }
    const std::vector<int> chosen = cheapestMatching(costs);
    for (std::size_t row = 0; const auto& load : loads)
        plan.places[people[chosen[row++]]] = load.first;
    return plan;
}

} // namespace taktline::engine
