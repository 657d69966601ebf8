#include "core/model/Metric.h"

#include <map>

namespace taktline {
namespace {

using Scale = Metric::Scale;

Demand equipmentOfTasks(const Line& line) {
    std::map<EquipmentId, int> numbers;
    Demand demand;
    for (const Task& task : line.tasks) {
        std::vector<int>& kinds = demand.kinds.emplace_back();
        for (const EquipmentId& id : task.equipment)
            kinds.push_back(numbers.emplace(id, static_cast<int>(numbers.size())).first->second);
    }
    return demand;
}

/// A new row goes at the end.
std::vector<Metric> tableOfMetrics() {
    return {
        {"stations",
         "stations",
         Scale::Count,
         nullptr,
         {"Stations", "stations", "How many stations the line has.", "As few as possible",
          "the fewest stations", "a station count of at most %1", "%1 stations", "%1 station"}},
        {"cycle_time",
         "cycle time",
         Scale::Amount,
         &Units::time,
         {"Cycle time", "cycle time", "The time of the slowest station. Its limit is the takt.",
          "As short as possible", "the shortest cycle time", "a takt of %1", "%1 of cycle time"}},
        {"area",
         "area",
         Scale::Amount,
         &Units::area,
         {"Floor space", "floor space", "The area that the tasks of the largest station need.",
          "As small as possible", "the least floor space", "at most %1 of floor space a station",
          "%1 of floor space"}},
        {"equipment_cost",
         "equipment cost",
         Scale::Amount,
         &Units::money,
         {"Equipment cost", "equipment cost", "The price of the equipment to buy.", "As low as possible",
          "the lowest equipment cost", "at most %1 for equipment", "%1 of equipment"}},
        {"imbalance",
         "imbalance",
         Scale::Share,
         nullptr,
         {"Imbalance", "imbalance",
          "How far the average station's work falls short of the heaviest station's.", "As low as possible",
          "the lowest imbalance", "an imbalance of at most %1", "%1 of imbalance"}},
        {"moves",
         "moves",
         Scale::Count,
         nullptr,
         {"Tasks moved", "tasks moved", "How many tasks end up in another station than today.",
          "As few as possible", "the fewest tasks moved", "at most %1 of the tasks moved", "%1 moves",
          "%1 move"}},
        {"operators",
         "operators",
         Scale::Count,
         nullptr,
         {"Operators", "operators",
          "The people at work: one for each copy of a station, or for each member of a crew.",
          "As few as possible", "the fewest operators", "at most %1 operators", "%1 operators",
          "%1 operator"}},
        {"extra_copies",
         "extra copies",
         Scale::Count,
         nullptr,
         {"Extra copies", "extra copies", "How many times stations stand beyond the first.",
          "As few as possible", "the fewest extra copies", "a limit of %1 on extra copies", "%1 extra copies",
          "%1 extra copy"}},
        {"equipment_kinds",
         "equipment kinds",
         Scale::Count,
         nullptr,
         {"Kinds of equipment", "kinds of equipment", "The most kinds of equipment that one operator uses.",
          "As few as possible", "the fewest kinds of equipment at a station",
          "a limit of %1 on the kinds of equipment at a station", "%1 kinds of equipment",
          "%1 kind of equipment"},
         equipmentOfTasks},
    };
}

Metric metricOfLoad(const Load& load) {
    const auto demand = [id = load.id](const Line& line) {
        Demand amounts;
        for (const Task& task : line.tasks)
            amounts.amounts.push_back(task.loads.contains(id) ? task.loads.at(id) : Decimal());
        return amounts;
    };
    return {"load:" + load.id,
            load.name.empty() ? load.id : load.name,
            Scale::Amount,
            nullptr,
            {"%2", "%2", "The largest sum of %2 over one operator's tasks.", "As low as possible",
             "the lowest %2", "at most %1 of %2 an operator", "%1 of %2"},
            demand,
            load.unit};
}

} // namespace

std::int64_t Demand::scoreOf(std::span<const TaskIndex> tasks) const {
    std::int64_t ticks = 0;
    std::vector<int> present;
    for (const TaskIndex task : tasks) {
        if (kinds.empty())
            ticks += amounts[task].ticks();
        else
            present.insert(present.end(), kinds[task].begin(), kinds[task].end());
    }
    std::ranges::sort(present);
    return ticks + (std::unique(present.begin(), present.end()) - present.begin());
}

bool Demand::isNothing() const {
    return std::ranges::count(amounts, Decimal()) == std::ssize(amounts) &&
           std::ranges::all_of(kinds, [](const std::vector<int>& own) { return own.empty(); });
}

std::span<const Metric> builtInMetrics() {
    static const std::vector<Metric> table = tableOfMetrics();
    return table;
}

const Metric& metricOf(Objective objective) {
    static const Metric standIn{.label = "a load"};
    const auto row = static_cast<std::size_t>(objective);
    return row < builtInMetrics().size() ? builtInMetrics()[row] : standIn;
}

Objective objectiveOfLoad(int place) {
    return static_cast<Objective>(std::ssize(builtInMetrics()) + place);
}

std::optional<int> loadOf(Objective objective) {
    const int place = static_cast<int>(objective) - static_cast<int>(builtInMetrics().size());
    return place >= 0 ? std::optional(place) : std::nullopt;
}

Metrics::Metrics(const Line& line) : Units(line.units) {
    std::ranges::transform(line.loads, std::back_inserter(m_loads), metricOfLoad);
}

const Metric& Metrics::operator[](Objective objective) const {
    const std::optional<int> load = loadOf(objective);
    return load && *load < std::ssize(m_loads) ? m_loads[*load] : metricOf(objective);
}

std::optional<Objective> Metrics::withKey(std::string_view key) const {
    for (const Objective objective : objectives())
        if ((*this)[objective].key == key)
            return objective;
    return std::nullopt;
}

std::string Metrics::unit(Objective objective) const {
    const Metric& metric = (*this)[objective];
    return metric.unit != nullptr ? this->*metric.unit : metric.ownUnit;
}

} // namespace taktline
