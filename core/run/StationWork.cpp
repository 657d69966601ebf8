#include "core/run/StationWork.h"

#include "core/model/Mix.h"
#include "core/model/Schedule.h"
#include "core/model/Staff.h"

#include <algorithm>
#include <numeric>

namespace taktline {
namespace {

engine::Random drawsOf(std::uint64_t stream, std::uint64_t index) {
    // Any large odd number other than the generator's own stride keeps the sequences apart.
    constexpr std::uint64_t stride = 0xd1342543de82ef95;
    return engine::Random(stream + index * stride);
}

std::uint64_t streamOf(std::uint64_t seed, std::uint64_t index) {
    return drawsOf(engine::Random(seed).next(), index).next();
}

double meanTimeOf(const CheckedLine& line, TaskIndex task, std::optional<PersonIndex> person, int product) {
    const double standard =
        static_cast<double>(line.exactTimes().ofTask[task]) / static_cast<double>(line.exactTimes().scale);
    const double onProduct =
        line.productCount() > 0 ? static_cast<double>(line.productTime(task, product).ticks()) : standard;
    const std::optional<Decimal> own = person ? ownTime(line, *person, task) : std::nullopt;
    if (!own)
        return onProduct;
    return static_cast<double>(own->ticks()) * (standard > 0 ? onProduct / standard : 1);
}

double variationOf(const Task& task, const SimulationOptions& options) {
    return task.deviation && task.time > Decimal() ? task.deviation->toDouble() / task.time.toDouble()
                                                   : options.variation;
}

} // namespace

StationWork::StationWork(const CheckedLine& line, Work work, const Station& station,
                         const SimulationOptions& options)
    : m_mayOverlap(isTimed(work)), m_productStream(streamOf(options.seed, 0)),
      m_machineFree(station.copies * station.tasks.size()), m_ends(station.tasks.size()) {
    for (const Product& product : line.data().products)
        m_demandUpTo.push_back((m_demandUpTo.empty() ? 0 : m_demandUpTo.back()) +
                               shareOfDemand(line.data(), product));
    m_demandUpTo.resize(std::max<std::size_t>(1, m_demandUpTo.size()));

    std::vector<std::size_t> order(station.tasks.size());
    std::iota(order.begin(), order.end(), 0);
    if (m_mayOverlap && station.starts.size() == order.size())
        std::ranges::stable_sort(order, {}, [&](std::size_t place) { return station.starts[place]; });
    for (const std::size_t place : order) {
        const Task& task = line.task(station.tasks[place]);
        m_steps.push_back({GammaFactor(variationOf(task, options)),
                           streamOf(options.seed, station.tasks[place] + 1),
                           static_cast<double>(task.machineTime.ticks())});
    }
    if (m_mayOverlap)
        linkSteps(line, work, station, order);
    for (int copy = 0; copy < station.copies; ++copy)
        for (int product = 0; product < std::ssize(m_demandUpTo); ++product)
            for (const std::size_t place : order)
                m_means.push_back(meanTimeOf(
                    line, station.tasks[place],
                    copy < std::ssize(station.staff) ? std::optional(station.staff[copy]) : std::nullopt,
                    product));
}

void StationWork::linkSteps(const CheckedLine& line, Work work, const Station& station,
                            std::span<const std::size_t> order) {
    const std::vector<Hands> hands = handsOf(station);
    for (std::size_t step = 0; step < order.size(); ++step) {
        const TaskIndex task = station.tasks[order[step]];
        for (std::size_t earlier = 0; earlier < step; ++earlier) {
            const TaskIndex other = station.tasks[order[earlier]];
            if (std::ranges::binary_search(line.predecessors()[task], other))
                m_steps[step].predecessors.push_back(earlier);
            else if ((hands[order[step]] & hands[order[earlier]]) != 0 || compete(line, work, task, other))
                m_steps[step].rivals.push_back(earlier);
        }
    }
}

std::size_t StationWork::productOf(std::uint64_t unit) const {
    if (m_demandUpTo.size() == 1)
        return 0;
    return std::upper_bound(m_demandUpTo.begin(), m_demandUpTo.end() - 1,
                            drawsOf(m_productStream, unit).unit()) -
           m_demandUpTo.begin();
}

double StationWork::earliestStart(const Step& step, std::span<const double> means, bool takesTime) const {
    double start = 0;
    for (const std::size_t earlier : step.predecessors)
        start = std::max(start, m_ends[earlier]);
    for (const std::size_t earlier : step.rivals)
        if (takesTime && means[earlier] > 0)
            start = std::max(start, m_ends[earlier]);
    return start;
}

double StationWork::take(std::uint64_t unit, int copy, double start) {
    const std::size_t count = m_steps.size();
    const auto means =
        std::span(m_means).subspan((copy * m_demandUpTo.size() + productOf(unit)) * count, count);
    double last = 0;
    for (std::size_t place = 0; place < count; ++place) {
        const Step& step = m_steps[place];
        const double time = means[place] * step.factor.draw(drawsOf(step.stream, unit));
        double end = (m_mayOverlap ? earliestStart(step, means, means[place] > 0) : last) + time;
        // A product that skips the task leaves its machine alone.
        if (step.machineTime > 0 && (means[place] > 0 || m_demandUpTo.size() == 1)) {
            double& free = m_machineFree[copy * count + place];
            end = std::max(end, free - start + time);
            free = start + end + step.machineTime;
        }
        m_ends[place] = end;
        last = std::max(last, end);
    }
    return last;
}

} // namespace taktline
