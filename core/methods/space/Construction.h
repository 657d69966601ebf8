#pragma once

#include "core/methods/space/Balance.h"

namespace taktline::published {

/// The share of the takt from which a station may be closed early. Ants and iterations take turns with them.
inline constexpr std::array fillingThresholds{0.2, 0.4, 0.6, 0.7, 0.9};

/// From the threshold on, a station closes with the share of the takt that it has filled as its chance.
bool closesEarly(Amount load, Amount takt, double threshold, Random& random);

/// Picks one of the tasks that fit the station, by its place among them.
using Chooser = std::function<int(std::span<const Block> candidates, int station)>;

/// Fills station after station. With a threshold above 1, none closes before it is full.
Balance construct(const Graph& graph, Amount takt, double threshold, const Chooser& choose, Random& random,
                  Budget& budget);

/// A task's followers, as a share of the most that any candidate has. One is added to each, or a task with
/// none would have no appeal at all.
std::vector<double> followerShares(const Graph& graph, std::span<const Block> candidates);

/// Draws evenly from the candidates whose time, area and followers put them within `slack` of the best:
/// 0 is greedy, and 1 is blind.
int chooseAmongBest(const Graph& graph, std::span<const Block> candidates, double slack, Random& random);

/// A random order, cut at random wherever the takt allows.
Balance randomBalance(const Graph& graph, Amount takt, Random& random);

/// The order with each station full.
Balance fullStations(const Graph& graph, const Order& order, Amount takt);

} // namespace taktline::published
