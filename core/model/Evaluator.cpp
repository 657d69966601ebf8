#include "core/model/Evaluator.h"

#include "core/model/Crew.h"
#include "core/model/Legs.h"
#include "core/model/MachineTime.h"
#include "core/model/Mix.h"
#include "core/model/Staffing.h"
#include "core/model/Statement.h"
#include "core/model/Validation.h"
#include "core/model/Wording.h"

#include <algorithm>

namespace taktline {
namespace {

class Evaluator {
public:
    Evaluator(const CheckedLine& line, const Study& study, const Design& design)
        : m_line(line), m_study(study), m_design(design), m_times(line.exactTimes()),
          m_places(line.taskCount()) {}

    Evaluation run() && {
        m_result.stations.reserve(m_design.stations.size());
        int previous = 0;
        for (const Station& station : m_design.stations) {
            if (station.number <= previous || station.number > 2 * mostStations)
                report(Breach::Assignment, {}, station.number, "Station numbers must rise from 1.");
            previous = station.number;
            m_result.stations.push_back(measure(station));
        }
        sumUp();
        checkPrecedence();
        checkRules();
        std::ranges::move(staffViolations(m_line, m_study, m_design),
                          std::back_inserter(m_result.violations));
        if (m_study.staff)
            m_result.values.transfers = transfersOf(m_line, m_design);
        checkLimits();
        checkStationCount();
        checkProductCap();
        return std::move(m_result);
    }

private:
    struct Place {
        int station = 0;
        int order = 0;
        /// In fine ticks.
        std::int64_t start = 0;
        Leg leg = Leg::Entry;
        Hands hands = 0;

        auto onPath() const { return std::pair(placeOnPath(station, leg), order); }
    };

    void report(Breach breach, std::vector<TaskIndex> tasks, int station, std::string message) {
        m_result.violations.push_back({breach, std::move(tasks), station, std::move(message)});
    }
    const TaskId& id(TaskIndex task) const { return m_line.task(task).id; }
    std::int64_t end(TaskIndex task) const { return m_places[task].start + m_times.ofTask[task]; }
    bool mayOverlap() const { return isTimed(m_study.work); }
    bool shareOperator(TaskIndex first, TaskIndex second) const {
        return (m_places[first].hands & m_places[second].hands) != 0;
    }
    bool exclude(TaskIndex first, TaskIndex second) const {
        return shareOperator(first, second) || compete(m_line, m_study.work, first, second);
    }

    StationFigures measure(const Station& station) {
        StationFigures figures{.number = station.number};
        const bool timed = station.starts.size() == station.tasks.size();
        if (mayOverlap() && !timed)
            report(Breach::Schedule, {}, station.number, "Parallel work needs a start time for each task.");
        const std::vector<Hands> hands = hasCrews(m_study.work) ? handsOf(station) : std::vector<Hands>();
        m_placedHere.clear();
        std::int64_t work = 0;
        for (int order = 0; order < std::ssize(station.tasks); ++order) {
            const TaskIndex task = station.tasks[order];
            if (!canPlace(task, station.number))
                continue;
            m_places[task] = {station.number, order, work, Leg::Entry, hands.empty() ? 0 : hands[order]};
            if (mayOverlap() && timed)
                m_places[task].start = exactStart(station, order);
            m_placedHere.push_back(task);
            work += m_times.ofTask[task];
            figures.area += m_line.task(task).area;
            figures.time = std::max(figures.time, m_times.roundedUp(end(task)));
            if (m_study.rebalance && m_line.currentStation(task) != station.number)
                ++m_result.values.moves;
        }
        figures.work = m_times.roundedUp(work);
        m_totalWork += work;
        m_heaviestWork = std::max(m_heaviestWork, work);
        if (m_line.productCount() > 0)
            figures.productTimes =
                productTimesAt(m_line, {.tasks = m_placedHere, .crew = station.crew}, m_study.work);
        placeReturnLeg(station);
        if (m_placedHere.empty())
            return figures;
        figures.machineWait = std::max(Decimal(), machineCycleOf(m_line, m_placedHere) - figures.time);
        figures.time += figures.machineWait;
        shareAmongCopies(station, figures);
        if (m_study.staff)
            measureStaff(m_line, station, m_placedHere, figures);
        m_result.values.stations = m_study.rebalance ? m_result.values.stations + 1 : station.number;
        if (m_study.rebalance && !m_line.isWorking(station.number))
            report(Breach::Unavailable, m_placedHere, station.number,
                   filled(station.number > m_line.currentStationCount()
                              ? "Station %1 is not in the current line."
                              : "Station %1 is down.",
                          {std::to_string(station.number)})
                       .text);
        if (hasCrews(m_study.work))
            measureCrew(station, figures);
        else
            measureDemands(m_placedHere, station.number);
        if (mayOverlap())
            checkOverlaps(station.number);
        if (m_study.work == Work::Parallel && m_placedHere.size() == station.tasks.size())
            figures.mostAtOnce = mostAtOnce(m_line, station);
        figures.unitsToBuy = unitsToBuy(station.number, figures.copies);
        return figures;
    }

    void placeReturnLeg(const Station& station) {
        if (!station.returnLeg.empty() && m_study.shape != Shape::U) {
            report(Breach::Assignment, {}, station.number, "Only a U-shaped line has a return leg.");
            return;
        }
        for (const TaskIndex task : station.returnLeg) {
            if (std::ranges::find(m_placedHere, task) != m_placedHere.end())
                m_places[task].leg = Leg::Return;
            else
                report(Breach::Assignment, {}, station.number,
                       filled("The return leg of station %1 has other tasks than the station.",
                              {std::to_string(station.number)})
                           .text);
        }
    }

    void measureCrew(const Station& station, StationFigures& figures) {
        std::ranges::move(
            crewViolations(m_line, m_study,
                           {.number = station.number, .tasks = m_placedHere, .crew = station.crew}),
            std::back_inserter(m_result.violations));
        for (int member = 0; member < mostInCrew; ++member) {
            std::vector<TaskIndex> own = m_placedHere;
            std::erase_if(own, [&](TaskIndex task) { return (m_places[task].hands >> member & 1) == 0; });
            if (own.empty())
                continue;
            figures.crewWork.push_back(m_line.workOf(own));
            measureDemands(own, station.number);
        }
        m_result.values.operators += static_cast<int>(figures.crewWork.size()) - 1;
    }

    void shareAmongCopies(const Station& station, StationFigures& figures) {
        if (station.copies < 1 || station.copies > m_study.maxCopies)
            report(Breach::Limit, {}, station.number,
                   filled("Station %1 has %2 copies, but the study allows 1 to %3.",
                          {std::to_string(station.number), std::to_string(station.copies),
                           std::to_string(m_study.maxCopies)})
                       .text);
        figures.copies = std::clamp(station.copies, 1, mostCopies);
        m_result.values.operators += figures.copies;
        m_result.values.extraCopies += figures.copies - 1;
        figures.time = sharedAmong(figures.time, figures.copies);
        for (Decimal& time : figures.productTimes)
            time = sharedAmong(time, figures.copies);
    }

    void measureDemands(std::span<const TaskIndex> ofOperator, int station) {
        for (const Objective objective : m_line.demandObjectives()) {
            const Score score = m_line.demand(objective).scoreOf(ofOperator);
            if (score > m_result.values.score(objective))
                m_result.values.ofDemands[objective] = score;
            const Decimal value = valueOfScore(objective, score);
            if (const std::optional<Decimal>& limit = m_study.limits[objective]; limit && value > *limit)
                report(Breach::Limit, {}, station,
                       filled("Station %1 exceeds the limit on %2: %3 against %4.",
                              {std::to_string(station), m_line.metric(objective).label, value.toString(),
                               limit->toString()})
                           .text);
        }
    }

    /// Where times are finer than ticks, a stated start is rounded, by up to a tick for each task before it.
    /// The task then waits that little longer for those that it depends on or competes with.
    std::int64_t exactStart(const Station& station, int order) const {
        if (m_times.scale == 1)
            return station.starts[order].ticks();
        const TaskIndex task = station.tasks[order];
        const std::int64_t farthest = std::numeric_limits<std::int64_t>::max() / 4 / m_times.scale;
        std::int64_t start = std::clamp(station.starts[order].ticks(), -farthest, farthest) * m_times.scale;
        const std::int64_t latest = start + order * m_times.scale;
        for (const TaskIndex earlier : m_placedHere) {
            const bool bothWork = m_times.ofTask[task] > 0 && m_times.ofTask[earlier] > 0;
            if (end(earlier) <= latest && (std::ranges::binary_search(m_line.predecessors()[task], earlier) ||
                                           (bothWork && exclude(task, earlier))))
                start = std::max(start, end(earlier));
        }
        return start;
    }

    bool canPlace(TaskIndex task, int station) {
        if (task < 0 || task >= m_line.taskCount()) {
            report(Breach::Assignment, {}, station, "The design holds a task that the line does not have.");
            return false;
        }
        if (m_places[task].station != 0) {
            report(Breach::Assignment, {task}, station, "Task " + id(task) + " is assigned twice.");
            return false;
        }
        return true;
    }

    std::vector<UnitIndex> unitsToBuy(int station, int copies) const {
        std::vector<UnitIndex> units;
        for (const TaskIndex task : m_placedHere)
            units.insert(units.end(), m_line.unitsNeeded(task).begin(), m_line.unitsNeeded(task).end());
        std::ranges::sort(units);
        units.erase(std::unique(units.begin(), units.end()), units.end());
        const bool exists = m_study.rebalance && station >= 1 && station <= m_line.currentStationCount();
        std::vector<UnitIndex> bought;
        for (const UnitIndex unit : units) {
            const bool isInstalled =
                exists && std::ranges::binary_search(m_line.unitsInstalled(station), unit);
            bought.insert(
                bought.end(),
                std::max(0, copies - (isInstalled ? m_line.data().currentLine[station - 1].copies : 0)),
                unit);
        }
        return bought;
    }

    void checkOverlaps(int station) {
        std::ranges::sort(m_placedHere, {},
                          [&](TaskIndex task) { return std::pair(m_places[task].start, task); });
        for (auto first = m_placedHere.begin(); first != m_placedHere.end(); ++first) {
            if (m_places[*first].start < 0)
                report(Breach::Schedule, {*first}, station,
                       "Task " + id(*first) + " starts before the cycle.");
            for (auto second = first + 1; second != m_placedHere.end(); ++second) {
                if (m_places[*second].start >= end(*first))
                    break;
                if (m_times.ofTask[*second] > 0 && exclude(*first, *second)) {
                    report(Breach::Schedule, {*first, *second}, station,
                           filled(shareOperator(*first, *second)
                                      ? "Tasks %1 and %2 overlap, but have the same operator."
                                      : "Tasks %1 and %2 overlap, but share a position or movable equipment.",
                                  {id(*first), id(*second)})
                               .text);
                    break;
                }
            }
        }
    }

    void sumUp() {
        Values& values = m_result.values;
        values.totalWork = m_times.roundedUp(m_totalWork);
        values.heaviestWork = m_times.roundedUp(m_heaviestWork);
        values.timeScale = m_times.scale;
        values.totalRounding = values.totalWork.ticks() * m_times.scale - m_totalWork;
        values.heaviestRounding = values.heaviestWork.ticks() * m_times.scale - m_heaviestWork;
        for (const StationFigures& station : m_result.stations) {
            values.cycleTime = std::max(values.cycleTime, station.time);
            values.area = std::max(values.area, station.area);
            for (const UnitIndex unit : station.unitsToBuy)
                values.equipmentCost += m_line.units()[unit].cost;
        }
        m_result.unevenness = {squaredSpare(&StationFigures::time, Objective::CycleTime, values.cycleTime),
                               squaredSpare(&StationFigures::area, Objective::Area, values.area)};
    }

    /// Spare is measured against the limit unless the objective is minimised. Ticks keep ties exact.
    double squaredSpare(Decimal StationFigures::*amount, Objective objective, Decimal largest) const {
        const Decimal room =
            m_study.minimizes(objective) ? largest : m_study.limits[objective].value_or(largest);
        const auto squared = [](Decimal spare) {
            return static_cast<double>(spare.ticks()) * static_cast<double>(spare.ticks());
        };
        double sum = 0;
        int emptyStations = m_result.values.stations;
        for (const StationFigures& station : m_result.stations) {
            if (station.*amount <= Decimal())
                continue;
            --emptyStations;
            sum += squared(room - station.*amount);
            if (objective == Objective::CycleTime)
                for (const Decimal work : station.crewWork)
                    sum += squared(room - work);
        }
        return sum + emptyStations * squared(room);
    }

    void checkPrecedence() {
        for (TaskIndex task = 0; task < m_line.taskCount(); ++task) {
            const Place& place = m_places[task];
            if (place.station == 0) {
                report(Breach::Assignment, {task}, 0, "Task " + id(task) + " has no station.");
                continue;
            }
            for (const TaskIndex before : m_line.predecessors()[task]) {
                const Place& other = m_places[before];
                if (other.onPath() > place.onPath())
                    report(Breach::Precedence, {task, before}, place.station,
                           "Task " + id(task) + " comes before its predecessor " + id(before) + '.');
                else if (other.station == place.station && other.leg == place.leg &&
                         place.start < end(before))
                    report(Breach::Schedule, {task, before}, place.station,
                           "Task " + id(task) + " starts before its predecessor " + id(before) + " ends.");
            }
        }
    }

    void checkRules() {
        checkGroups(m_line.apartGroups(), Breach::Apart);
        checkGroups(m_line.togetherGroups(), Breach::Together);
        for (TaskIndex task = 0; task < m_line.taskCount(); ++task) {
            const int station = m_places[task].station;
            const StationWindow window = m_line.window(task);
            if (station != 0 && window.contains(station) && !m_line.mayStand(task, station))
                report(Breach::StationRule, {task}, station, describeOnlyAt(m_line, task).text);
            if (station != 0 && !window.contains(station))
                report(Breach::StationRule, {task}, station,
                       filled(window.first == window.last ? "Task %1 must be in station %2."
                                                          : "Task %1 must be in stations %2 to %3.",
                              {id(task), std::to_string(window.first), std::to_string(window.last)})
                           .text);
        }
    }

    void checkGroups(const std::vector<std::vector<TaskIndex>>& groups, Breach breach) {
        const auto stationOf = [&](TaskIndex task) { return m_places[task].station; };
        for (std::vector<TaskIndex> group : groups) {
            std::erase_if(group, [&](TaskIndex task) { return stationOf(task) == 0; });
            std::ranges::stable_sort(group, {}, stationOf);
            for (std::size_t i = 1; i < group.size(); ++i) {
                const bool shared = stationOf(group[i - 1]) == stationOf(group[i]);
                if (shared == (breach == Breach::Apart))
                    report(breach, {group[i - 1], group[i]}, stationOf(group[i]),
                           "Tasks " + id(group[i - 1]) + " and " + id(group[i]) +
                               (shared ? " must not share a station." : " must share a station."));
            }
        }
    }

    void checkLimits() {
        const Scores limits = scoreLimits(m_study.limits, m_totalWork);
        for (const Objective objective : m_line.objectives()) {
            if (!m_study.limits[objective] || m_line.metric(objective).demand ||
                m_result.values.score(objective) <= limits[objective])
                continue;
            if (objective == Objective::CycleTime)
                reportOverloads(&StationFigures::time, objective,
                                "Station %1 takes %2, more than the takt of %3.");
            else if (objective == Objective::Area)
                reportOverloads(&StationFigures::area, objective,
                                "Station %1 needs an area of %2, more than the limit of %3.");
            else
                report(Breach::Limit, {}, 0,
                       filled("The design exceeds the limit on %1: %2 against %3.",
                              {m_line.metric(objective).label, m_result.values.text(objective),
                               withUnit(*m_study.limits[objective], m_line.metrics().unit(objective))})
                           .text);
        }
    }

    void checkStationCount() {
        const std::optional<int> count = m_study.stationCount();
        if (const int working = stationsWithWork(m_design); count && working < *count)
            report(Breach::Limit, {}, 0,
                   filled("The study asks for exactly %1 stations, but the design has work for %2.",
                          {std::to_string(*count), std::to_string(working)})
                       .text);
    }

    void checkProductCap() {
        const std::optional<Decimal> cap = m_study.productLimit();
        const std::string& unit = m_line.data().units.time;
        for (const StationFigures& station : m_result.stations)
            for (int product = 0; cap && product < m_line.productCount(); ++product)
                if (station.productTimes[product] > *cap)
                    report(Breach::Limit, {}, station.number,
                           "Station " + std::to_string(station.number) + " takes " +
                               withUnit(station.productTimes[product], unit) + " on product " +
                               m_line.data().products[product].id + ", more than the cap of " +
                               withUnit(*cap, unit) + '.');
    }

    void reportOverloads(Decimal StationFigures::*amount, Objective objective, std::string_view pattern) {
        const Decimal limit = *m_study.limits[objective];
        const std::string unit = m_line.metrics().unit(objective);
        for (const StationFigures& station : m_result.stations)
            if (station.*amount > limit)
                report(Breach::Limit, {}, station.number,
                       filled(pattern, {std::to_string(station.number), withUnit(station.*amount, unit),
                                        withUnit(limit, unit)})
                           .text);
    }

    const CheckedLine& m_line;
    const Study& m_study;
    const Design& m_design;
    const ExactTimes& m_times;
    std::int64_t m_totalWork = 0;
    std::int64_t m_heaviestWork = 0;
    std::vector<Place> m_places;
    std::vector<TaskIndex> m_placedHere;
    Evaluation m_result;
};

} // namespace

Evaluation evaluate(const CheckedLine& line, const Study& study, const Design& design) {
    return Evaluator(line, study, design).run();
}

} // namespace taktline
