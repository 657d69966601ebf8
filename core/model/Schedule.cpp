#include "core/model/Schedule.h"

#include "core/model/Validation.h"

#include <algorithm>
#include <unordered_map>

namespace taktline {

std::vector<Hands> handsOf(const Station& station) {
    std::unordered_map<TaskIndex, Hands> byTask;
    for (int member = 0; member < std::min<std::ptrdiff_t>(std::ssize(station.crew), mostInCrew); ++member)
        for (const TaskIndex task : station.crew[member])
            byTask[task] |= Hands{1} << member;
    std::vector<Hands> hands(station.tasks.size());
    for (std::size_t i = 0; !byTask.empty() && i < hands.size(); ++i)
        hands[i] = byTask[station.tasks[i]];
    return hands;
}

bool compete(const CheckedLine& line, Work work, TaskIndex first, TaskIndex second) {
    if (!hasCrews(work) || !line.task(first).position.empty())
        return line.inConflict(first, second);
    const std::vector<UnitIndex>& units = line.unitsNeeded(first);
    return std::ranges::find_first_of(units, line.unitsNeeded(second)) != units.end();
}

std::vector<Decimal> earliestStarts(const CheckedLine& line, std::span<const TaskIndex> tasks,
                                    std::span<const Decimal> times) {
    return earliestStarts(line, Work::Parallel, {.tasks = {tasks.begin(), tasks.end()}}, times);
}

std::vector<Decimal> earliestStarts(const CheckedLine& line, Work work, const Station& station,
                                    std::span<const Decimal> times) {
    const std::vector<TaskIndex>& tasks = station.tasks;
    const std::vector<Hands> hands = handsOf(station);
    std::vector<Decimal> starts(tasks.size());
    for (std::size_t i = 0; i < tasks.size(); ++i) {
        for (std::size_t earlier = 0; earlier < i; ++earlier) {
            const bool bothWork = times[i] > Decimal() && times[earlier] > Decimal();
            if (std::ranges::binary_search(line.predecessors()[tasks[i]], tasks[earlier]) ||
                (bothWork &&
                 ((hands[i] & hands[earlier]) != 0 || compete(line, work, tasks[i], tasks[earlier]))))
                starts[i] = std::max(starts[i], starts[earlier] + times[earlier]);
        }
    }
    return starts;
}

void startEarliest(const CheckedLine& line, Work work, Station& station) {
    const ExactTimes& exact = line.exactTimes();
    std::vector<Decimal> scaledTimes(station.tasks.size());
    std::ranges::transform(station.tasks, scaledTimes.begin(),
                           [&](TaskIndex task) { return Decimal::fromTicks(exact.ofTask[task]); });
    station.starts = earliestStarts(line, work, station, scaledTimes);
    for (Decimal& start : station.starts)
        start = exact.roundedDown(start.ticks());
}

int mostAtOnce(const CheckedLine& line, const Station& station) {
    std::vector<std::pair<Decimal, int>> changes;
    for (std::size_t i = 0; i < std::min(station.tasks.size(), station.starts.size()); ++i) {
        // Rounded down like the starts, so that rounding makes no overlap.
        const Decimal time = line.exactTimes().roundedDown(line.exactTimes().ofTask[station.tasks[i]]);
        changes.emplace_back(station.starts[i], 1);
        changes.emplace_back(station.starts[i] + time, -1);
    }
    std::ranges::sort(changes);
    int running = 0;
    int most = station.tasks.empty() ? 0 : 1;
    for (const auto& [moment, change] : changes)
        most = std::max(most, running += change);
    return most;
}

} // namespace taktline
