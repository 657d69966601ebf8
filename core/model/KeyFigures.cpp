#include "core/model/KeyFigures.h"

#include "core/model/Changes.h"
#include "core/model/MachineTime.h"
#include "core/model/Staff.h"
#include "core/model/Validation.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace taktline {
namespace {

/// Of all its operators together, for one unit.
Decimal busyTimeOf(const StationFigures& station) {
    if (!station.ownWork.empty())
        return station.staffBusy;
    if (!station.crewWork.empty())
        return std::accumulate(station.crewWork.begin(), station.crewWork.end(), Decimal());
    return station.copies > 1 ? station.work : station.time - station.machineWait;
}

/// Efficiency counts the standard times, so it falls with slow people and can pass 100 % with quick ones.
double efficiencyOf(const Evaluation& evaluation, Decimal available) {
    Decimal content;
    for (const StationFigures& station : evaluation.stations)
        content += station.ownWork.empty() ? busyTimeOf(station) : station.work;
    return available > Decimal() ? content.toDouble() / available.toDouble() : 0;
}

/// A station without tasks counts as one, unless there are crews or staff.
int workplacesOf(const Evaluation& evaluation) {
    const Values& values = evaluation.values;
    const bool hasCrew = std::ranges::any_of(evaluation.stations, [](const StationFigures& station) {
        return !station.crewWork.empty() || !station.ownWork.empty();
    });
    return hasCrew ? values.operators : values.stations + values.extraCopies;
}

Decimal longestAtBestPace(const CheckedLine& line) {
    Decimal longest;
    for (TaskIndex task = 0; task < line.taskCount(); ++task)
        if (const std::optional<PersonIndex> person = quickestAt(line, task))
            longest = std::max(longest, ownWorkOf(line, *person, {&task, 1}).cycle);
    return longest;
}

} // namespace

KeyFigures keyFigures(const Evaluation& evaluation, const Units& units) {
    const Values& values = evaluation.values;
    KeyFigures figures;
    if (values.cycleTime == Decimal())
        return figures;
    figures.unitsPerHour = outputAnHour(values.cycleTime.toDouble(), units);

    const Decimal available = values.cycleTime * workplacesOf(evaluation);
    figures.idleTime = available;
    double squaredIdle = 0;
    int emptyStations = workplacesOf(evaluation);
    for (const StationFigures& station : evaluation.stations) {
        if (station.time == Decimal())
            continue;
        emptyStations -= std::max(station.copies, static_cast<int>(station.crewWork.size()));
        figures.idleTime -= busyTimeOf(station);
        if (station.crewWork.empty())
            squaredIdle += station.copies * std::pow((values.cycleTime - station.time).toDouble(), 2);
        for (const Decimal work : station.crewWork)
            squaredIdle += std::pow((values.cycleTime - work).toDouble(), 2);
        if (figures.bottleneck == 0 && station.time == values.cycleTime)
            figures.bottleneck = station.number;
    }
    figures.efficiency = efficiencyOf(evaluation, available);
    figures.smoothness = std::sqrt(squaredIdle + emptyStations * std::pow(values.cycleTime.toDouble(), 2));
    return figures;
}

TaktFigures taktFigures(const Evaluation& evaluation, Decimal takt) {
    Decimal busy;
    for (const StationFigures& station : evaluation.stations)
        busy += busyTimeOf(station);
    const int stations = std::max(1, workplacesOf(evaluation));
    const Decimal longest = Decimal::fromTicks(std::numeric_limits<std::int64_t>::max() / stations);
    const Decimal available = std::min(takt, longest) * stations;
    return {efficiencyOf(evaluation, available), available - busy};
}

std::optional<std::int64_t> outputIn(Decimal availableTime, const Values& values) {
    if (values.cycleTime == Decimal())
        return std::nullopt;
    return availableTime.ticks() / values.cycleTime.ticks();
}

bool isWorthShowing(const CheckedLine& line, const Study& study, Objective objective) {
    return study.involves(objective) || objective == Objective::Stations ||
           objective == Objective::CycleTime ||
           (objective == Objective::Area && line.totalArea() > Decimal()) ||
           (objective == Objective::EquipmentCost && hasPricedEquipment(line)) ||
           (objective == Objective::Moves && study.rebalance) || loadOf(objective) ||
           (objective == operatorsObjective && study.measures(objective) &&
            (countsPeople(study) || hasCopies(line.data())));
}

bool hasCopies(const Line& line) {
    return std::ranges::any_of(line.currentLine,
                               [](const CurrentStation& station) { return station.copies > 1; });
}

bool countsPeople(const Study& study) {
    return study.maxCopies > 1 || hasCrews(study.work) || study.involves(operatorsObjective);
}

std::optional<int> copiesNeeded(const CheckedLine& line, const Study& study) {
    const std::optional<Decimal>& takt = study.limits[Objective::CycleTime];
    if (!takt || *takt <= Decimal() || isTimed(study.work))
        return std::nullopt;
    Decimal longest = line.exactTimes().roundedUp(std::ranges::max(line.exactTimes().ofTask));
    longest = std::max(longest, machineCycleOf(line, line.order()));
    for (const std::vector<TaskIndex>& group : line.togetherGroups())
        longest = std::max(longest, line.workOf(group));
    if (study.staff)
        longest = longestAtBestPace(line);
    const std::int64_t needed = (longest.ticks() + takt->ticks() - 1) / takt->ticks();
    return needed > study.maxCopies && needed <= mostCopies ? std::optional(static_cast<int>(needed))
                                                            : std::nullopt;
}

std::optional<double> outputAnHour(double cycleTime, const Units& units) {
    const std::optional<double> seconds = secondsPerUnit(units.time);
    return seconds && cycleTime > 0 ? std::optional(3600 / (cycleTime * *seconds)) : std::nullopt;
}

std::optional<double> secondsPerUnit(std::string_view timeUnit) {
    using Entry = std::pair<std::string_view, double>;
    static constexpr auto known = std::to_array<Entry>({{"ms", 0.001},
                                                        {"tmu", 0.036},
                                                        {"cmin", 0.6},
                                                        {"s", 1},
                                                        {"sec", 1},
                                                        {"second", 1},
                                                        {"seconds", 1},
                                                        {"min", 60},
                                                        {"minute", 60},
                                                        {"minutes", 60},
                                                        {"h", 3600},
                                                        {"hr", 3600},
                                                        {"hour", 3600},
                                                        {"hours", 3600}});
    std::string lower(timeUnit);
    for (char& letter : lower)
        if (letter >= 'A' && letter <= 'Z')
            letter = static_cast<char>(letter - 'A' + 'a');
    const auto found = std::ranges::find(known, lower, &Entry::first);
    return found == known.end() ? std::nullopt : std::optional(found->second);
}

} // namespace taktline
