#include "core/model/ExactTimes.h"

#include "core/model/Mix.h"
#include "core/model/Validation.h"

#include <algorithm>
#include <numeric>

namespace taktline {
namespace {

/// The shares as the smallest whole numbers with the same ratios.
std::vector<std::int64_t> wholeShares(const Line& line) {
    std::int64_t common = 0;
    for (const Product& product : line.products)
        common = std::gcd(common, product.share.ticks());
    std::vector<std::int64_t> shares;
    shares.reserve(line.products.size());
    for (const Product& product : line.products)
        shares.push_back(product.share.ticks() / common);
    return shares;
}

template <typename Number>
Number weightedSum(const Line& line, const Task& task, std::span<const std::int64_t> shares) {
    Number sum = 0;
    for (std::size_t i = 0; i < shares.size(); ++i)
        sum += static_cast<Number>(shares[i]) *
               static_cast<Number>(timeFor(task, line.products[i].id).value_or(Decimal()).ticks());
    return sum;
}

void reduce(ExactTimes& times) {
    std::int64_t common = times.scale;
    for (const std::int64_t time : times.ofTask)
        common = std::gcd(common, time);
    times.scale /= common;
    for (std::int64_t& time : times.ofTask)
        time /= common;
}

ExactTimes weightedTimes(const Line& line) {
    const std::vector<std::int64_t> shares = wholeShares(line);
    const std::int64_t demand = std::accumulate(shares.begin(), shares.end(), std::int64_t{0});
    // A tick more for each task covers the rounding of `Task::time`.
    std::int64_t mostTicks = 0;
    for (const Task& task : line.tasks)
        mostTicks += task.time.ticks() + 1;
    const std::int64_t finest = std::max<std::int64_t>(1, mostTotalTime.ticks() / mostTicks);

    if (demand <= std::numeric_limits<std::int64_t>::max() / mostTicks) {
        ExactTimes exact{.scale = demand};
        for (const Task& task : line.tasks)
            exact.ofTask.push_back(weightedSum<std::int64_t>(line, task, shares));
        reduce(exact);
        if (exact.scale <= finest)
            return exact;
    }
    constexpr double belowAnyRoundingError = 1 - 1e-13;
    const double factor = static_cast<double>(finest) / static_cast<double>(demand) * belowAnyRoundingError;
    ExactTimes nearest{.scale = finest};
    for (const Task& task : line.tasks)
        nearest.ofTask.push_back(
            task.times.empty() ? task.time.ticks() * finest
                               : static_cast<std::int64_t>(weightedSum<double>(line, task, shares) * factor));
    return nearest;
}

} // namespace

ExactTimes exactTimesOf(const Line& line) {
    ExactTimes times;
    if (line.products.empty())
        for (const Task& task : line.tasks)
            times.ofTask.push_back(task.time.ticks());
    else
        times = weightedTimes(line);
    times.total = std::accumulate(times.ofTask.begin(), times.ofTask.end(), std::int64_t{0});
    return times;
}

} // namespace taktline
