#pragma once

#include "core/methods/space/Balance.h"

// The operators of the advanced NSGA-II. Its genes are the tasks, with a separator between each two stations.

namespace taktline::published {

/// The k-th separator is the gene that is k more than the last task's.
Order genesOf(const Balance& balance, int tasks);

/// Leaves out the stations that separators side by side would make.
Balance balanceOf(const Graph& graph, const Order& genes);

/// Moves tasks from each overloaded station to random others that can take them, and divides it if that is
/// not enough. Stations that this empties are dropped.
void repair(const Graph& graph, Balance& balance, Amount takt, Random& random);

/// Crosses the genes, separators included, and repairs the child.
Balance crossBalances(const Graph& graph, const Balance& first, const Balance& second, Stretch stretch,
                      Amount takt, Random& random);

/// Draws the order of a stretch of tasks anew, and their separators by the rule of `closesEarly`.
Balance scrambled(const Graph& graph, const Balance& balance, Stretch stretch, Amount takt, double threshold,
                  Random& random);

/// Divides a random station that has more than one task.
void divideAtRandom(Balance& balance, Random& random);

} // namespace taktline::published
