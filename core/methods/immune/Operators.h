#pragma once

#include "core/methods/common/Nsga2.h"
#include "core/methods/common/Orders.h"

namespace taktline::published {

/// For each point: `weight` times how little it is dominated, plus the rest times how far its nearest
/// neighbour is.
std::vector<double> affinities(std::span<const Point> points, double weight);
/// The same where a point counts as dominated by all of a lower rank.
std::vector<double> affinities(std::span<const Point> points, double weight, std::span<const int> ranks);

/// The winners of that many tournaments of two, by affinity. One member can win several.
Population<Order> survivors(const Population<Order>& rivals, std::span<const double> affinity, int count,
                            Random& random);

/// The first parent with the second's stretch in place of its own, by partial mapping, and then repaired.
/// The stretch stays in one piece.
Order crossKeepingStretch(const Graph& graph, const Order& first, const Order& second, Stretch stretch);

/// The places to which the task at `from` may move, the farthest first; at most `count`.
std::vector<int> farthestPlaces(const Graph& graph, const Order& order, int from, int count);

} // namespace taktline::published
