#pragma once

#include "core/methods/common/Trial.h"

// The operators on orders of tasks that all genetic methods share. Each keeps precedence.

namespace taktline::published {

/// Every task once, after its predecessors.
using Order = std::vector<Block>;

/// The places from `first` up to, not including, `end`.
struct Stretch {
    int first = 0;
    int end = 0;
};

/// Not empty.
Stretch randomStretch(int size, Random& random);

/// Each next task is drawn evenly from those whose predecessors are placed.
Order randomOrder(const Graph& graph, Random& random);

/// Draws the tasks of the stretch anew in that way.
void scramble(const Graph& graph, Order& order, Stretch stretch, Random& random);

/// The first parent, with the genes of the stretch in the order that the second has them. Genes are small
/// distinct numbers, and those that the second parent lacks come last.
Order crossOrders(const Order& first, const Order& second, Stretch stretch);

/// Each task's place in the order.
std::vector<int> placesOf(const Order& order);

/// The places to which the task can move.
Stretch freedomOf(const Graph& graph, const std::vector<int>& places, Block task);

/// The tasks between the two places make room.
void moveTask(Order& order, int from, int to);

/// A random task goes to a random place that precedence allows.
void moveRandomTask(const Graph& graph, Order& order, Random& random);

/// Takes again and again the first task of the list whose predecessors are placed.
Order repaired(const Graph& graph, const Order& wanted);

} // namespace taktline::published
