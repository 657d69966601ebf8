#include "core/run/Assessment.h"

#include "core/front/Statistics.h"
#include "core/model/Diagnostic.h"
#include "core/prefer/Selection.h"

#include <algorithm>
#include <cmath>

namespace taktline {
namespace {

using indicators::Front;
using indicators::Point;

/// For each number of stations, the highest bound that any run or the even share gives.
Front boundFront(const CheckedLine& line, const Comparison& comparison, const Front& merged) {
    const std::size_t count = comparison.objectives[0] == Objective::Stations ? 0 : 1;
    const std::size_t size = 1 - count;
    const double total =
        (comparison.objectives[size] == Objective::Area ? line.totalArea() : line.totalTime()).toDouble();
    if (merged.empty())
        return {};
    const auto ends = std::ranges::minmax(merged, {}, [&](const Point& point) { return point[count]; });
    Front bounds;
    for (int stations = 1; stations <= ends.max[count]; ++stations) {
        bounds.emplace_back(2, stations);
        bounds.back()[size] = total / stations;
    }
    double fewest = 1;
    for (const std::vector<RunRecord>& runs : comparison.runs) {
        for (const RunRecord& run : runs) {
            for (std::size_t i = 0; i < run.front.size(); ++i) {
                for (Point& bound : bounds)
                    if (bound[count] <= run.front[i][count])
                        bound[size] = std::max(bound[size], run.bounds[i][size]);
                if (run.front[i][count] == ends.min[count])
                    fewest = std::max(fewest, run.bounds[i][count]);
            }
        }
    }
    std::erase_if(bounds, [&](const Point& bound) { return bound[count] < fewest; });
    return indicators::efficient(std::move(bounds));
}

/// Of designs with equal objectives, the scenario sees all: they may differ in what it bounds.
Front preferredFront(const Scenario& scenario, const Study& study, const Comparison& comparison,
                     const Front& merged) {
    Front points;
    std::vector<FrontPoint> designs;
    for (const std::vector<RunRecord>& runs : comparison.runs) {
        for (const RunRecord& run : runs) {
            for (std::size_t i = 0; i < run.values.size(); ++i) {
                if (!std::ranges::binary_search(merged, run.front[i]) ||
                    std::ranges::find(designs, run.values[i], &FrontPoint::values) != designs.end())
                    continue;
                points.push_back(run.front[i]);
                designs.push_back({.values = run.values[i]});
            }
        }
    }
    const std::vector<bool> kept = preferred(scenario, study, designs);
    Front chosen;
    for (std::size_t i = 0; i < kept.size(); ++i)
        if (kept[i])
            chosen.push_back(points[i]);
    return indicators::efficient(std::move(chosen));
}

/// Maps the objectives so that fronts of one comparison can be measured against each other.
class Scale {
public:
    Scale(const Front& all, std::optional<std::size_t> logarithmic) : m_logarithmic(logarithmic) {
        for (const Point& point : all) {
            m_low.resize(point.size(), HUGE_VAL);
            m_high.resize(point.size(), -HUGE_VAL);
            for (std::size_t i = 0; i < point.size(); ++i) {
                m_low[i] = std::min(m_low[i], bent(point, i));
                m_high[i] = std::max(m_high[i], bent(point, i));
            }
        }
    }

    /// From 0 to 1.
    Front unit(Front front) const {
        for (Point& point : front)
            for (std::size_t i = 0; i < point.size(); ++i)
                point[i] = (bent(point, i) - m_low[i]) / range(i);
        return front;
    }

    /// For ratios: an objective that reaches zero is raised by its range.
    Front positive(Front front) const {
        for (Point& point : front)
            for (std::size_t i = 0; i < point.size(); ++i)
                point[i] += m_low[i] <= 0 ? range(i) : 0;
        return front;
    }

private:
    double bent(const Point& point, std::size_t i) const {
        return i == m_logarithmic ? std::log(std::max(point[i], 1e-4)) : point[i];
    }
    double range(std::size_t i) const { return m_high[i] > m_low[i] ? m_high[i] - m_low[i] : 1; }

    std::optional<std::size_t> m_logarithmic;
    Point m_low;
    Point m_high;
};

} // namespace

const IndicatorInfo& infoOf(Indicator indicator) {
    const auto row = static_cast<std::size_t>(indicator);
    return row < allIndicators.size() ? allIndicators[row] : scenarioIndicators[row - allIndicators.size()];
}

std::vector<IndicatorInfo> Yardstick::indicators() const {
    std::vector<IndicatorInfo> rows(allIndicators.begin(), allIndicators.end());
    if (scenario)
        rows.insert(rows.begin(), scenarioIndicators.begin(), scenarioIndicators.end());
    return rows;
}

bool hasBoundFront(const Study& study) {
    return study.minimize.size() == 2 && study.minimizes(Objective::Stations) &&
           study.work == Work::Sequential && study.maxCopies == 1 && !study.staff &&
           (study.minimizes(Objective::CycleTime) || study.minimizes(Objective::Area));
}

Assessment::Assessment(const CheckedLine& line, const Study& study, const Comparison& comparison,
                       Yardstick yardstick)
    : m_measured(yardstick.indicators()) {
    if (yardstick.bounds && !hasBoundFront(study))
        throw InputError("Only stations against cycle time or area have a front of lower bounds.");
    Front all;
    for (const std::vector<RunRecord>& runs : comparison.runs)
        for (const RunRecord& run : runs)
            all.insert(all.end(), run.front.begin(), run.front.end());
    m_reference = indicators::efficient(all);
    if (yardstick.scenario)
        m_preferred = preferredFront(*yardstick.scenario, study, comparison, m_reference);
    if (yardstick.bounds)
        m_reference = boundFront(line, comparison, m_reference);
    all.insert(all.end(), m_reference.begin(), m_reference.end());
    const auto cycle = static_cast<std::size_t>(std::ranges::find(study.minimize, Objective::CycleTime) -
                                                study.minimize.begin());
    const Scale scale(all, std::nullopt);
    const Scale volumeScale(all, yardstick.logCycle ? std::optional(cycle) : std::nullopt);
    // A tenth beyond the worst values, so that the ends of a front count too.
    const Point corner(study.minimize.size(), 1.1);
    const double fullVolume = indicators::hypervolume(volumeScale.unit(m_reference), corner);
    const Front unitReference = scale.unit(m_reference);

    const std::size_t methods = comparison.methods.size();
    m_values.resize(methods);
    m_coverage = m_epsilon = std::vector(methods, std::vector<double>(methods));
    for (std::size_t method = 0; method < methods; ++method) {
        for (int seed = 0; seed < comparison.seeds(); ++seed) {
            const RunRecord& run = comparison.runs[method][seed];
            const Front unit = scale.unit(run.front);
            const double volume = indicators::hypervolume(volumeScale.unit(run.front), corner);
            const std::array<double, allIndicators.size() + scenarioIndicators.size()> values{
                fullVolume > 0 ? volume / fullVolume : 0,
                volume,
                indicators::coverage(run.front, m_reference),
                indicators::generationalDistance(unit, unitReference),
                indicators::invertedGenerationalDistance(unit, unitReference),
                std::max(0.0,
                         indicators::epsilon(scale.positive(run.front), scale.positive(m_reference)) - 1),
                indicators::distribution(unit, 0.1),
                indicators::extent(unit),
                static_cast<double>(run.front.size()),
                static_cast<double>(run.proven),
                run.seconds,
                indicators::shortfall(unit, scale.unit(m_preferred)),
                indicators::coverage(run.front, m_preferred)};
            for (std::size_t i = 0; i < values.size(); ++i)
                m_values[method][i].push_back(values[i]);
            for (std::size_t other = 0; other < methods; ++other) {
                const Front& theirs = comparison.runs[other][seed].front;
                m_coverage[method][other] += indicators::coverage(run.front, theirs);
                m_epsilon[method][other] +=
                    indicators::epsilon(scale.positive(run.front), scale.positive(theirs));
            }
        }
        for (std::size_t other = 0; other < methods; ++other) {
            m_coverage[method][other] /= comparison.seeds();
            m_epsilon[method][other] /= comparison.seeds();
        }
    }
}

double Assessment::median(std::size_t method, Indicator indicator) const {
    return quantile(values(method, indicator), 0.5);
}

double Assessment::rankSum(std::size_t first, std::size_t second, Indicator indicator) const {
    return rankSumP(values(first, indicator), values(second, indicator));
}

} // namespace taktline
