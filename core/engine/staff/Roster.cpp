#include "core/engine/staff/Roster.h"

#include "core/model/Staff.h"

#include <numeric>

namespace taktline::engine {

Roster::Roster(const CheckedLine& line, const Graph& graph) : people(presentPeople(line)) {
    for (const PersonIndex person : people) {
        std::vector<Amount>& own = times.emplace_back();
        std::vector<Amount>& cycles = floors.emplace_back();
        Amount total = 0;
        for (const std::vector<TaskIndex>& tasks : graph.tasks) {
            const OwnWork work = ownWorkOf(line, person, tasks);
            own.push_back(work.forbidden.empty() ? work.work.ticks() : never);
            cycles.push_back(work.forbidden.empty() ? work.cycle.ticks() : never);
            if (work.forbidden.empty())
                longestCycle = std::max({longestCycle, total += own.back(), cycles.back()});
        }
        int twin = static_cast<int>(twins.size()) - 1;
        while (twin >= 0 && (times[twin] != own || floors[twin] != cycles))
            --twin;
        twins.push_back(twin);
        const std::vector<int>& numbers = graph.stationNumbers;
        const auto working = std::ranges::find(numbers, line.currentPlace(person));
        homes.push_back(numbers.empty()            ? line.currentPlace(person)
                        : working == numbers.end() ? 0
                                                   : static_cast<int>(working - numbers.begin()) + 1);
    }
    if (graph.machineCycles.empty())
        floors.clear();
}

std::int64_t stepOfOwnTimes(const CheckedLine& line) {
    std::int64_t step = 0;
    for (const PersonIndex person : presentPeople(line))
        for (TaskIndex task = 0; task < line.taskCount() && step != 1; ++task)
            step = std::gcd(step, ownTime(line, person, task).value_or(Decimal()).ticks());
    return std::max<std::int64_t>(step, 1);
}

} // namespace taktline::engine
