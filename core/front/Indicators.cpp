#include "core/front/Indicators.h"

#include <algorithm>
#include <cmath>
#include <functional>

namespace taktline::indicators {
namespace {

bool covers(const Point& first, const Point& second) {
    return std::ranges::equal(first, second, std::less_equal());
}

bool covers(const Front& front, const Point& point) {
    return std::ranges::any_of(front, [&](const Point& own) { return covers(own, point); });
}

double distanceToNearest(const Point& point, const Front& front) {
    double least = HUGE_VAL;
    for (const Point& other : front)
        least = std::min(least, distance(point, other));
    return least;
}

/// Slices along the last objective.
double volumeOf(Front front, Point reference) {
    if (front.empty() || reference.empty())
        return front.empty() ? 0 : 1;
    std::ranges::sort(front, {}, [](const Point& point) { return point.back(); });
    const double top = reference.back();
    reference.pop_back();
    double volume = 0;
    Front below;
    for (std::size_t i = 0; i < front.size(); ++i) {
        const Point shadow(front[i].begin(), front[i].end() - 1);
        if (!covers(below, shadow)) {
            std::erase_if(below, [&](const Point& other) { return covers(shadow, other); });
            below.push_back(shadow);
        }
        if (const double height = (i + 1 < front.size() ? front[i + 1].back() : top) - front[i].back();
            height > 0)
            volume += height * volumeOf(below, reference);
    }
    return volume;
}

} // namespace

double distance(const Point& first, const Point& second) {
    double sum = 0;
    for (std::size_t i = 0; i < first.size(); ++i)
        sum += (first[i] - second[i]) * (first[i] - second[i]);
    return std::sqrt(sum);
}

Front efficient(Front points) {
    std::ranges::sort(points);
    Front kept;
    for (Point& point : points)
        if (!covers(kept, point))
            kept.push_back(std::move(point));
    return kept;
}

double hypervolume(const Front& front, const Point& reference) {
    Front inside;
    std::ranges::copy_if(front, std::back_inserter(inside),
                         [&](const Point& point) { return covers(point, reference); });
    return volumeOf(std::move(inside), reference);
}

double coverage(const Front& covering, const Front& covered) {
    const auto count =
        std::ranges::count_if(covered, [&](const Point& point) { return covers(covering, point); });
    return covered.empty() ? 1 : static_cast<double>(count) / static_cast<double>(covered.size());
}

double generationalDistance(const Front& front, const Front& reference) {
    double sum = 0;
    for (const Point& point : front)
        sum += std::pow(distanceToNearest(point, reference), 2);
    return front.empty() ? HUGE_VAL : std::sqrt(sum) / static_cast<double>(front.size());
}

double invertedGenerationalDistance(const Front& front, const Front& reference) {
    double mean = 0;
    for (const Point& point : reference)
        mean += distanceToNearest(point, front) / static_cast<double>(reference.size());
    return mean;
}

double shortfall(const Front& front, const Front& reference) {
    double mean = 0;
    for (const Point& target : reference) {
        Front noBetter = front;
        for (Point& point : noBetter)
            std::ranges::transform(point, target, point.begin(),
                                   [](double own, double aim) { return std::max(own, aim); });
        mean += distanceToNearest(target, noBetter) / static_cast<double>(reference.size());
    }
    return mean;
}

double epsilon(const Front& front, const Front& other) {
    double needed = 0;
    for (const Point& target : other) {
        double best = HUGE_VAL;
        for (const Point& point : front) {
            double factor = 0;
            for (std::size_t i = 0; i < point.size(); ++i)
                factor = std::max(factor, point[i] / target[i]);
            best = std::min(best, factor);
        }
        needed = std::max(needed, best);
    }
    return needed;
}

double distribution(const Front& front, double niche) {
    double apart = 0;
    for (const Point& point : front)
        for (const Point& other : front)
            apart += distance(point, other) > niche ? 1 : 0;
    return front.size() < 2 ? 0 : apart / static_cast<double>(front.size() - 1);
}

double extent(const Front& front) {
    double sum = 0;
    for (std::size_t i = 0; !front.empty() && i < front.front().size(); ++i) {
        const auto ends =
            std::ranges::minmax_element(front, {}, [&](const Point& point) { return point[i]; });
        sum += (*ends.max)[i] - (*ends.min)[i];
    }
    return std::sqrt(sum);
}

Front attainmentSurface(std::span<const Front> runs, int level, std::size_t across, std::size_t up) {
    std::vector<std::tuple<double, double, std::size_t>> steps;
    for (std::size_t run = 0; run < runs.size(); ++run)
        for (const Point& point : runs[run])
            steps.emplace_back(point[across], point[up], run);
    std::ranges::sort(steps);
    std::vector<double> best(runs.size(), HUGE_VAL);
    Front surface;
    for (const auto& [x, y, run] : steps) {
        best[run] = std::min(best[run], y);
        std::vector<double> sorted = best;
        std::ranges::sort(sorted);
        if (std::isfinite(sorted[level - 1]))
            surface.push_back({x, sorted[level - 1]});
    }
    return efficient(std::move(surface));
}

} // namespace taktline::indicators
