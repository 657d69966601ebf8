#include "core/model/CheckedLine.h"

#include "core/model/Mix.h"
#include "core/model/Validation.h"

#include <algorithm>
#include <map>

namespace taktline {
namespace {

void sortDistinct(std::vector<int>& items) {
    std::ranges::sort(items);
    items.erase(std::unique(items.begin(), items.end()), items.end());
}

} // namespace

CheckedLine::CheckedLine(Line line) : m_line(std::move(line)), m_metrics(m_line) {
    applyMix(m_line);
    throwOnErrors(validate(m_line));
    m_exactTimes = exactTimesOf(m_line);
    m_totalTime = m_exactTimes.roundedUp(m_exactTimes.total);
    std::unordered_map<std::string_view, int> positions;
    for (const Task& item : m_line.tasks) {
        m_indices.emplace(item.id, static_cast<TaskIndex>(m_indices.size()));
        m_totalArea += item.area;
        for (const Product& product : m_line.products)
            m_productTimes.push_back(timeFor(item, product.id).value_or(Decimal()));
        m_positions.push_back(
            positions.emplace(item.position, static_cast<int>(positions.size())).first->second);
    }
    m_positionCount = static_cast<int>(positions.size());
    for (const Task& item : m_line.tasks) {
        m_predecessors.push_back(indicesOf(item.after));
        sortDistinct(m_predecessors.back());
    }
    m_successors = reversed(m_predecessors);
    m_order = precedenceOrder(m_predecessors);
    m_currentStations.resize(m_line.tasks.size());
    for (int station = 1; station <= currentStationCount(); ++station)
        for (const TaskIndex index : indicesOf(m_line.currentLine[station - 1].tasks))
            m_currentStations[index] = station;
    m_currentPlaces.resize(m_line.staff.size());
    for (int station = 1; station <= currentStationCount(); ++station)
        for (const PersonId& id : m_line.currentLine[station - 1].staff)
            m_currentPlaces[*personWithId(id)] = station;
    resolveRules();
    resolveEquipment();
    resolveMetrics();
}

void CheckedLine::resolveMetrics() {
    m_objectives = m_metrics.objectives();
    for (const Objective objective : m_objectives) {
        if (!metric(objective).demand)
            continue;
        m_demandObjectives.push_back(objective);
        m_demands[objective] = metric(objective).demand(m_line);
        std::ranges::for_each(m_demands[objective].kinds, sortDistinct);
    }
}

std::optional<TaskIndex> CheckedLine::indexOf(const TaskId& id) const {
    const auto found = m_indices.find(id);
    return found == m_indices.end() ? std::nullopt : std::optional(found->second);
}

std::optional<PersonIndex> CheckedLine::personWithId(const PersonId& id) const {
    const auto found = std::ranges::find(m_line.staff, id, &Person::id);
    return found == m_line.staff.end()
               ? std::nullopt
               : std::optional(static_cast<PersonIndex>(found - m_line.staff.begin()));
}

Decimal CheckedLine::workOf(std::span<const TaskIndex> tasks) const {
    std::int64_t work = 0;
    for (const TaskIndex task : tasks)
        work += m_exactTimes.ofTask[task];
    return m_exactTimes.roundedUp(work);
}

bool CheckedLine::inConflict(TaskIndex first, TaskIndex second) const {
    const std::vector<UnitIndex>& others = m_unitsNeeded[second];
    return m_positions[first] == m_positions[second] ||
           std::ranges::find_first_of(m_unitsNeeded[first], others) != m_unitsNeeded[first].end();
}

bool CheckedLine::isWorking(int station) const {
    return station >= 1 && station <= currentStationCount() && !m_line.currentLine[station - 1].down;
}

std::vector<TaskIndex> CheckedLine::indicesOf(const std::vector<TaskId>& ids) const {
    std::vector<TaskIndex> indices;
    indices.reserve(ids.size());
    for (const TaskId& id : ids)
        indices.push_back(m_indices.at(id));
    return indices;
}

void CheckedLine::resolveRules() {
    for (const TaskGroup& group : m_line.rules.apart)
        m_apart.push_back(indicesOf(group));
    for (const TaskGroup& group : m_line.rules.together)
        m_together.push_back(indicesOf(group));
    m_windows.resize(m_line.tasks.size());
    for (const StationRule& rule : m_line.rules.stations)
        m_windows[m_indices.at(rule.task)] = {rule.first, rule.last};
    m_onlyAt.resize(m_line.tasks.size());
    for (const OnlyAtRule& rule : m_line.rules.onlyAt)
        sortDistinct(m_onlyAt[m_indices.at(rule.task)] = rule.stations);
}

void CheckedLine::resolveEquipment() {
    std::unordered_map<std::string_view, int> kinds;
    for (const Equipment& kind : m_line.equipment)
        kinds.emplace(kind.id, static_cast<int>(kinds.size()));
    using UnitKey = std::pair<int, std::string>;
    const auto unitKey = [&](const EquipmentId& id, const std::string& position) {
        const int kind = kinds.at(id);
        return UnitKey(kind, m_line.equipment[kind].movable ? std::string() : position);
    };

    std::map<UnitKey, UnitIndex> known;
    for (const Task& item : m_line.tasks) {
        std::vector<UnitIndex>& needed = m_unitsNeeded.emplace_back();
        for (const EquipmentId& id : item.equipment) {
            const auto [entry, isNew] =
                known.emplace(unitKey(id, item.position), static_cast<int>(known.size()));
            const auto& [kind, position] = entry->first;
            if (isNew)
                m_units.push_back({kind, position, m_line.equipment[kind].cost});
            needed.push_back(entry->second);
        }
        sortDistinct(needed);
    }

    for (const CurrentStation& station : m_line.currentLine) {
        std::vector<UnitIndex>& installed = m_unitsInstalled.emplace_back();
        if (station.equipment) {
            for (const InstalledUnit& unit : *station.equipment)
                if (const auto entry = known.find(unitKey(unit.id, unit.position)); entry != known.end())
                    installed.push_back(entry->second);
        } else {
            for (const TaskIndex index : indicesOf(station.tasks))
                installed.insert(installed.end(), m_unitsNeeded[index].begin(), m_unitsNeeded[index].end());
        }
        sortDistinct(installed);
    }
}

} // namespace taktline
