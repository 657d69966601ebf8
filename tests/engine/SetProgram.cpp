#include "tests/engine/SetProgram.h"

#include <map>

namespace taktline::test {
namespace {

/// A partial design whose last station is still open.
struct Partial {
    int station = 1;
    std::int64_t work = 0;
    Decimal area;
    unsigned units = 0;
    std::int64_t cost = 0;
    int moves = 0;
};

class SetProgram {
public:
    SetProgram(const CheckedLine& line, const Study& study) : m_line(line), m_study(study) {}

    std::vector<Partial> finished() {
        // A set comes after all its subsets.
        std::map<unsigned, std::vector<Partial>> partials{{0, {{}}}};
        for (const auto& [done, known] : partials)
            for (TaskIndex task = 0; task < m_line.taskCount(); ++task)
                if (isReady(task, done))
                    for (const Partial& partial : known)
                        extend(partial, task, partials[done | 1U << task]);
        return partials.rbegin()->second;
    }

private:
    bool isReady(TaskIndex task, unsigned done) const {
        const auto isDone = [&](TaskIndex other) { return (done >> other & 1) != 0; };
        return !isDone(task) && std::ranges::all_of(m_line.predecessors()[task], isDone);
    }

    bool isAsGood(const Partial& first, const Partial& second) const {
        return (m_study.rebalance ? first.station == second.station : first.station <= second.station) &&
               first.work <= second.work && first.area <= second.area && (second.units & ~first.units) == 0 &&
               first.cost <= second.cost && first.moves <= second.moves;
    }

    void extend(const Partial& partial, TaskIndex task, std::vector<Partial>& next) const {
        const int last = m_study.rebalance ? m_line.currentStationCount() : partial.station + 1;
        for (int station = partial.station; station <= last; ++station) {
            Partial grown = station == partial.station
                                ? partial
                                : Partial{.station = station, .cost = partial.cost, .moves = partial.moves};
            if (add(grown, task) &&
                std::ranges::none_of(next, [&](const Partial& other) { return isAsGood(other, grown); })) {
                std::erase_if(next, [&](const Partial& other) { return isAsGood(grown, other); });
                next.push_back(grown);
            }
        }
    }

    /// False if the station cannot take it.
    bool add(Partial& partial, TaskIndex task) const {
        const std::optional<Decimal>& area = m_study.limits[Objective::Area];
        partial.work += m_line.exactTimes().ofTask[task];
        partial.area += area ? m_line.task(task).area : Decimal();
        if (m_study.minimizes(Objective::Moves) && m_line.currentStation(task) != partial.station)
            ++partial.moves;
        for (const UnitIndex unit : m_line.unitsNeeded(task)) {
            if (!m_study.minimizes(Objective::EquipmentCost) || (partial.units >> unit & 1) != 0)
                continue;
            partial.units |= 1U << unit;
            if (!m_study.rebalance || std::ranges::count(m_line.unitsInstalled(partial.station), unit) == 0)
                partial.cost += m_line.units()[unit].cost.ticks();
        }
        return (!m_study.rebalance || m_line.isWorking(partial.station)) &&
               partial.area <= area.value_or(Decimal()) &&
               partial.work <= m_study.limits[Objective::CycleTime]->ticks() * m_line.exactTimes().scale;
    }

    const CheckedLine& m_line;
    const Study& m_study;
};

} // namespace

std::set<std::pair<std::int64_t, std::int64_t>> frontBySets(const CheckedLine& line, const Study& study) {
    std::set<std::pair<std::int64_t, std::int64_t>> all;
    for (const Partial& design : SetProgram(line, study).finished()) {
        const auto scoreOf = [&](Objective objective) -> std::int64_t {
            return objective == Objective::Stations ? design.station
                   : objective == Objective::Moves  ? design.moves
                                                    : design.cost;
        };
        all.emplace(scoreOf(study.minimize.front()), scoreOf(study.minimize.back()));
    }
    std::set<std::pair<std::int64_t, std::int64_t>> front;
    for (const auto& point : all)
        if (front.empty() || point.second < front.rbegin()->second)
            front.insert(point);
    return front;
}

} // namespace taktline::test
