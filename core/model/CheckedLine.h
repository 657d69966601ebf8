#pragma once

#include "core/model/ExactTimes.h"
#include "core/model/Line.h"
#include "core/model/Metric.h"
#include "core/model/Precedence.h"

#include <limits>
#include <span>
#include <unordered_map>

namespace taktline {

/// Position of a unit in `CheckedLine::units()`.
using UnitIndex = int;
/// Position of a person in `Line::staff`.
using PersonIndex = int;

/// What a station can own once: movable equipment, or fixed equipment at one position.
struct EquipmentUnit {
    /// Position in `Line::equipment`.
    int equipment = 0;
    /// Empty for movable equipment.
    std::string position;
    Decimal cost;
};

struct StationWindow {
    int first = 1;
    int last = std::numeric_limits<int>::max();

    bool contains(int station) const { return first <= station && station <= last; }
    bool operator==(const StationWindow&) const = default;
};

/// A valid line that cannot change, with its ids resolved to indices. Threads may share it.
class CheckedLine {
public:
    /// Applies the product mix. Throws `InputError` if `validate` finds an error.
    explicit CheckedLine(Line line);

    const Line& data() const { return m_line; }
    int taskCount() const { return static_cast<int>(m_line.tasks.size()); }
    const Task& task(TaskIndex task) const { return m_line.tasks[task]; }
    std::optional<TaskIndex> indexOf(const TaskId& id) const;
    /// The line must have each of them.
    std::vector<TaskIndex> indicesOf(const std::vector<TaskId>& ids) const;
    Decimal totalTime() const { return m_totalTime; }
    Decimal totalArea() const { return m_totalArea; }
    /// What fits a station is decided by these. `Task::time` may be rounded, and is only for display.
    const ExactTimes& exactTimes() const { return m_exactTimes; }
    /// The sum of the tasks' exact times, rounded up.
    Decimal workOf(std::span<const TaskIndex> tasks) const;

    /// Every row of the line's table of metrics.
    const std::vector<Objective>& objectives() const { return m_objectives; }
    const Metrics& metrics() const { return m_metrics; }
    const Metric& metric(Objective objective) const { return m_metrics[objective]; }
    /// The rows that have a demand.
    const std::vector<Objective>& demandObjectives() const { return m_demandObjectives; }
    const Demand& demand(Objective objective) const { return m_demands[objective]; }

    int productCount() const { return static_cast<int>(m_line.products.size()); }
    /// Zero if the product skips the task.
    Decimal productTime(TaskIndex task, int product) const {
        return m_productTimes[task * m_line.products.size() + product];
    }

    /// Each list is sorted.
    const Links& predecessors() const { return m_predecessors; }
    const Links& successors() const { return m_successors; }
    /// Every task after its predecessors, and otherwise in list order.
    const std::vector<TaskIndex>& order() const { return m_order; }

    const std::vector<std::vector<TaskIndex>>& apartGroups() const { return m_apart; }
    const std::vector<std::vector<TaskIndex>>& togetherGroups() const { return m_together; }
    /// What the task's station rule allows.
    StationWindow window(TaskIndex task) const { return m_windows[task]; }
    /// Sorted. Empty unless an only-at rule binds the task.
    const std::vector<int>& onlyAt(TaskIndex task) const { return m_onlyAt[task]; }
    /// Whether both kinds of rule allow it.
    bool mayStand(TaskIndex task, int station) const {
        return m_windows[task].contains(station) &&
               (m_onlyAt[task].empty() || std::ranges::binary_search(m_onlyAt[task], station));
    }

    /// The units that some task needs.
    const std::vector<EquipmentUnit>& units() const { return m_units; }
    /// Sorted, like `unitsInstalled`.
    const std::vector<UnitIndex>& unitsNeeded(TaskIndex task) const { return m_unitsNeeded[task]; }
    const std::vector<UnitIndex>& unitsInstalled(int station) const { return m_unitsInstalled[station - 1]; }
    /// Tasks at the same position have the same number, counted from 0.
    int positionOf(TaskIndex task) const { return m_positions[task]; }
    int positionCount() const { return m_positionCount; }
    /// Whether two tasks of a station cannot run at the same time.
    bool inConflict(TaskIndex first, TaskIndex second) const;

    int currentStationCount() const { return static_cast<int>(m_line.currentLine.size()); }
    /// Whether the current line has this station and it is not down.
    bool isWorking(int station) const;
    /// The task's station in the current line; 0 if it is new to the line.
    int currentStation(TaskIndex task) const { return m_currentStations[task]; }

    int personCount() const { return static_cast<int>(m_line.staff.size()); }
    const Person& person(PersonIndex person) const { return m_line.staff[person]; }
    std::optional<PersonIndex> personWithId(const PersonId& id) const;
    /// The person's station in the current line; 0 if there is none.
    int currentPlace(PersonIndex person) const { return m_currentPlaces[person]; }

private:
    void resolveRules();
    void resolveEquipment();
    void resolveMetrics();

    Line m_line;
    Metrics m_metrics;
    std::vector<Objective> m_demandObjectives;
    std::vector<Objective> m_objectives;
    PerObjective<Demand> m_demands;
    std::unordered_map<TaskId, TaskIndex> m_indices;
    ExactTimes m_exactTimes;
    Decimal m_totalTime;
    Decimal m_totalArea;
    std::vector<Decimal> m_productTimes;
    Links m_predecessors;
    Links m_successors;
    std::vector<TaskIndex> m_order;
    std::vector<std::vector<TaskIndex>> m_apart;
    std::vector<std::vector<TaskIndex>> m_together;
    std::vector<StationWindow> m_windows;
    std::vector<std::vector<int>> m_onlyAt;
    std::vector<EquipmentUnit> m_units;
    std::vector<std::vector<UnitIndex>> m_unitsNeeded;
    std::vector<std::vector<UnitIndex>> m_unitsInstalled;
    std::vector<int> m_positions;
    int m_positionCount = 0;
    std::vector<int> m_currentStations;
    std::vector<int> m_currentPlaces;
};

} // namespace taktline
