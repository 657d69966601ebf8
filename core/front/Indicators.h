#pragma once

#include <span>
#include <vector>

// Measures of how good a front is. Every objective is minimised.

namespace taktline::indicators {

using Point = std::vector<double>;
using Front = std::vector<Point>;

double distance(const Point& first, const Point& second);

/// The points that no other dominates, each once, in order.
Front efficient(Front points);

/// The volume that the front dominates up to the reference point.
double hypervolume(const Front& front, const Point& reference);

/// The share of `covered` that some point of `covering` equals or dominates; 1 if `covered` is empty.
double coverage(const Front& covering, const Front& covered);

/// The root of the summed squared distances from each point to the nearest of the reference, over their
/// number.
double generationalDistance(const Front& front, const Front& reference);

/// The mean distance from each point of the reference to the nearest of the front.
double invertedGenerationalDistance(const Front& front, const Front& reference);

/// IGD+: the same, but a point's distance counts only the objectives in which it is worse.
double shortfall(const Front& front, const Front& reference);

/// The least factor by which `other` must be multiplied for the front to cover it. All values must be
/// positive.
double epsilon(const Front& front, const Front& other);

/// M2*: for each point the others that are farther away than the niche, summed, over the number of others.
double distribution(const Front& front, double niche);

/// M3*: the root of the sum of the objectives' ranges.
double extent(const Front& front);

/// The best points that at least `level` of the runs reach, in two of the objectives.
Front attainmentSurface(std::span<const Front> runs, int level, std::size_t across = 0, std::size_t up = 1);

} // namespace taktline::indicators
