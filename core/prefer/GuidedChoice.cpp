#include "core/prefer/GuidedChoice.h"

#include "core/front/Indicators.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace taktline {
namespace {

using indicators::distance;

constexpr std::size_t mostCards = 5;

std::size_t cardsFor(std::size_t designs) {
    return designs >= 10 ? mostCards : designs >= 5 ? 3 : 2;
}

bool holds(const std::vector<int>& designs, int design) {
    return std::ranges::find(designs, design) != designs.end();
}

/// Each coordinate from 0 to 1 over these points.
std::vector<std::vector<double>> scaled(std::vector<std::vector<double>> points) {
    for (std::size_t axis = 0; axis < points.front().size(); ++axis) {
        const auto ends =
            std::ranges::minmax(points, {}, [&](const std::vector<double>& point) { return point[axis]; });
        const double range = ends.max[axis] - ends.min[axis];
        for (std::vector<double>& point : points)
            point[axis] = range > 0 ? (point[axis] - ends.min[axis]) / range : 0;
    }
    return points;
}

} // namespace

GuidedChoice::GuidedChoice(std::span<const FrontPoint> front, std::span<const Objective> objectives) {
    for (const FrontPoint& design : front) {
        Point& point = m_points.emplace_back();
        for (const Objective objective : objectives)
            point.push_back(design.values.number(objective));
    }
    m_points = scaled(std::move(m_points));
    std::vector<int> all(front.size());
    std::iota(all.begin(), all.end(), 0);
    m_rounds.push_back({all, all, spread(all, cardsFor(all.size())), {}});
}

void GuidedChoice::pick(int design) {
    if (isFinished() || !holds(shown(), design))
        return;
    Round next = m_rounds.back();
    for (const int other : next.shown) {
        if (other == design)
            continue;
        std::erase(next.contenders, other);
        Point& step = next.worseSteps.emplace_back(m_points[other]);
        std::ranges::transform(step, m_points[design], step.begin(), std::minus());
    }
    // What lies beyond a design passed over is worse for nearly any taste. What lies between it and the pick,
    // but off the straight line, is worse only for a weighted sum, so that rule waits for a crowded front.
    const double leastStride = next.contenders.size() > 4 * mostCards ? 0 : 1;
    std::erase_if(next.contenders, [&](int other) {
        return other != design && isRuledOut(other, design, next.worseSteps, leastStride);
    });
    if (!holds(next.contenders, design))
        next.contenders.insert(std::ranges::lower_bound(next.contenders, design), design);

    const std::size_t regionBefore = next.region.size();
    next.region = contracted(m_rounds.front().region, design);
    if (next.region.size() < mostCards || next.region.size() >= regionBefore || next.contenders.size() == 1)
        next.region.clear();
    if (next.region.empty()) {
        std::vector<int> rivals = next.contenders;
        std::erase(rivals, design);
        next.shown = spread(rivals, mostCards - 1);
        next.shown.insert(std::ranges::lower_bound(next.shown, design), design);
    } else {
        next.shown = spread(next.region, cardsFor(next.region.size()));
    }
    m_rounds.push_back(std::move(next));
}

void GuidedChoice::back() {
    if (m_rounds.size() > 1)
        m_rounds.pop_back();
}

/// Steuer's filter along the front: both ends, and each design that lies a full share of their distance
/// beyond the last one kept. A front of more than two objectives has no such order, and takes the farthest
/// design each time.
std::vector<int> GuidedChoice::spread(const std::vector<int>& designs, std::size_t count) const {
    if (designs.size() <= count)
        return designs;
    std::vector<Point> points(designs.size());
    std::ranges::transform(designs, points.begin(), [&](int design) { return m_points[design]; });
    points = scaled(std::move(points));

    const int last = static_cast<int>(designs.size()) - 1;
    const double share = distance(points.front(), points.back()) / static_cast<double>(count - 1);
    std::vector<int> kept{0};
    for (int place = 1; points.front().size() == 2 && place < last && kept.size() + 1 < count; ++place)
        if (distance(points[place], points[kept.back()]) > share)
            kept.push_back(place);
    kept.push_back(last);
    while (kept.size() < count) {
        std::vector<double> clearance(points.size(), HUGE_VAL);
        for (const int other : kept)
            for (int place = 0; place <= last; ++place)
                clearance[place] =
                    place == other ? -1 : std::min(clearance[place], distance(points[place], points[other]));
        kept.push_back(static_cast<int>(std::ranges::max_element(clearance) - clearance.begin()));
    }
    std::ranges::sort(kept);
    for (int& place : kept)
        place = designs[place];
    return kept;
}

/// Keeps the designs that are in no objective better than halfway from the pick to the best of them.
std::vector<int> GuidedChoice::contracted(const std::vector<int>& designs, int pick) const {
    std::vector<int> kept = designs;
    for (std::size_t axis = 0; axis < m_points[pick].size(); ++axis) {
        const auto along = [&](int design) { return m_points[design][axis]; };
        const double lowest = (along(pick) + along(std::ranges::min(designs, {}, along))) / 2;
        std::erase_if(kept, [&](int design) { return along(design) < lowest; });
    }
    return kept;
}

/// Whether the design is in every objective no better than the pick plus some multiple of a step to the
/// worse.
bool GuidedChoice::isRuledOut(int design, int pick, const std::vector<Point>& worseSteps,
                              double leastStride) const {
    return std::ranges::any_of(worseSteps, [&](const Point& step) {
        double least = leastStride;
        double most = HUGE_VAL;
        for (std::size_t axis = 0; axis < step.size(); ++axis) {
            const double room = m_points[design][axis] - m_points[pick][axis];
            if (step[axis] > 0)
                most = std::min(most, room / step[axis]);
            else if (step[axis] < 0)
                least = std::max(least, room / step[axis]);
            else if (room < 0)
                return false;
        }
        return least < most;
    });
}

} // namespace taktline
