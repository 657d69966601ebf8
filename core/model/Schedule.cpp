#include "core/model/Schedule.h"

#include <algorithm>

namespace taktline {

std::vector<Decimal> earliestStarts(const CheckedLine& line, std::span<const TaskIndex> tasks,
                                    std::span<const Decimal> times) {
    std::vector<Decimal> starts(tasks.size());
    for (std::size_t i = 0; i < tasks.size(); ++i) {
        for (std::size_t earlier = 0; earlier < i; ++earlier) {
            const bool bothWork = times[i] > Decimal() && times[earlier] > Decimal();
            if (std::ranges::binary_search(line.predecessors()[tasks[i]], tasks[earlier]) ||
                (bothWork && line.inConflict(tasks[i], tasks[earlier])))
                starts[i] = std::max(starts[i], starts[earlier] + times[earlier]);
        }
    }
    return starts;
}

} // namespace taktline
