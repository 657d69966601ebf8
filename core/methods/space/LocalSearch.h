#pragma once

#include "core/methods/space/Balance.h"

namespace taktline::published {

/// Lowers a weighted sum of the largest area and the number of stations.
class LocalSearch {
public:
    /// `areaWeight` is from 0 to 1, and the stations weigh the rest.
    LocalSearch(const Graph& graph, Balance& balance, Amount takt, double areaWeight, Budget& budget)
        : m_graph(graph), m_balance(balance), m_takt(takt), m_areaWeight(areaWeight), m_budget(budget) {}

    /// Up to `depth` steps of the operator for the weightier objective, and of the other if that gains
    /// nothing.
    void run(int depth);
    double weightedSum() const;

    /// Moves the largest task that can go from a largest station to the smallest one that can take it.
    bool relieveLargestStation();
    /// Shares out all tasks of one of the twenty stations that have the fewest.
    bool dissolveStation();

private:
    bool shareOut(std::span<const Block> tasks, int station, double mostArea);
    double areaOf(Amount amount) const { return Decimal::fromTicks(amount * m_graph.area.step).toDouble(); }

    const Graph& m_graph;
    Balance& m_balance;
    Amount m_takt;
    double m_areaWeight;
    Budget& m_budget;
    int m_stepsLeft = 0;
};

} // namespace taktline::published
