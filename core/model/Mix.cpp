#include "core/model/Mix.h"

#include "core/model/Schedule.h"

#include <algorithm>
#include <cmath>

namespace taktline {
namespace {

double ticksOf(Decimal number) {
    return static_cast<double>(number.ticks());
}

/// In ticks; 0 if a share is negative.
double totalDemand(const Line& line) {
    double total = 0;
    for (const Product& product : line.products) {
        if (product.share < Decimal())
            return 0;
        total += ticksOf(product.share);
    }
    return total;
}

Decimal timedEnd(const CheckedLine& line, const Station& station, Work work, int product) {
    std::vector<Decimal> times(station.tasks.size());
    std::ranges::transform(station.tasks, times.begin(),
                           [&](TaskIndex task) { return line.productTime(task, product); });
    const std::vector<Decimal> starts = earliestStarts(line, work, station, times);
    Decimal last;
    for (std::size_t i = 0; i < times.size(); ++i)
        last = std::max(last, starts[i] + times[i]);
    return last;
}

} // namespace

std::optional<Decimal> timeFor(const Task& task, const ProductId& product) {
    if (task.times.empty())
        return task.time;
    const auto found = task.times.find(product);
    return found == task.times.end() ? std::nullopt : std::optional(found->second);
}

double shareOfDemand(const Line& line, const Product& product) {
    const double total = totalDemand(line);
    return total > 0 ? ticksOf(product.share) / total : 0;
}

void applyMix(Line& line) {
    const double demand = totalDemand(line);
    if (demand == 0)
        return;
    for (Task& task : line.tasks) {
        if (task.times.empty())
            continue;
        double work = 0;
        for (const Product& product : line.products)
            if (const auto found = task.times.find(product.id); found != task.times.end())
                work += ticksOf(product.share) * ticksOf(found->second);
        task.time = Decimal::fromTicks(std::llround(work / demand));
    }
}

std::vector<Decimal> productTimesOf(const CheckedLine& line, std::span<const TaskIndex> tasks, Work work) {
    return productTimesAt(line, {.tasks = {tasks.begin(), tasks.end()}}, work);
}

std::vector<Decimal> productTimesAt(const CheckedLine& line, const Station& station, Work work) {
    std::vector<Decimal> times(line.productCount());
    for (int product = 0; product < line.productCount(); ++product) {
        if (isTimed(work))
            times[product] = timedEnd(line, station, work, product);
        else
            for (const TaskIndex task : station.tasks)
                times[product] += line.productTime(task, product);
    }
    return times;
}

void WorkKinds::add(const Task& task) {
    const std::array parts{task.valueAddingTime, task.necessaryTime, task.wasteTime};
    const double sum = parts[0].toDouble() + parts[1].toDouble() + parts[2].toDouble();
    const double scale = sum > task.time.toDouble() ? task.time.toDouble() / sum : 1;
    Decimal rest = task.time;
    Category last = task.category;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        if (parts[i] <= Decimal())
            continue;
        const Decimal part = std::min(rest, Decimal::fromDouble(parts[i].toDouble() * scale).value_or(rest));
        m_times[static_cast<std::size_t>(allCategories[i])] += part;
        rest -= part;
        last = scale < 1 ? allCategories[i] : last;
    }
    m_times[static_cast<std::size_t>(last)] += rest;
    m_total += task.time;
}

bool hasSplit(const Task& task) {
    return task.valueAddingTime != Decimal() || task.necessaryTime != Decimal() ||
           task.wasteTime != Decimal();
}

WorkKinds workKindsOf(const CheckedLine& line, std::span<const TaskIndex> tasks) {
    WorkKinds kinds;
    for (const TaskIndex task : tasks)
        kinds.add(line.task(task));
    return kinds;
}

bool hasCategories(const Line& line) {
    return std::ranges::any_of(
        line.tasks, [](const Task& task) { return task.category != Category::Unset || hasSplit(task); });
}

} // namespace taktline
