#pragma once

#include "core/methods/common/Nsga2.h"
#include "core/methods/common/Orders.h"

namespace taktline::published {

/// Tasks at stations, with the stations' loads. Stations count from 0 here, and may be empty or overloaded.
class Balance {
public:
    struct Station {
        std::vector<Block> tasks;
        Amount time = 0;
        Amount area = 0;
    };

    explicit Balance(const Graph& graph) : m_graph(&graph), m_stationOf(graph.size()) {}

    int size() const { return static_cast<int>(m_stations.size()); }
    const Station& operator[](int station) const { return m_stations[station]; }
    int stationOf(Block task) const { return m_stationOf[task]; }
    Amount largestArea() const { return std::ranges::max(m_stations, {}, &Station::area).area; }

    /// Puts a task that has no station yet into the last one, or into a new one after it.
    void append(Block task, bool inNewStation);
    void move(Block task, int station);
    /// The stations that its neighbours leave the task. Those at the station `ignored` do not count.
    Stretch freedomOf(Block task, int ignored = -1) const;
    /// The station's tasks from this place on get a new station after it.
    void divide(int station, int place);
    void dropEmptyStations();

    /// Station after station, each with predecessors first.
    Order order() const;
    Assignment assignment() const;

private:
    void enter(Block task, int station, std::size_t place);
    void renumber();

    const Graph* m_graph;
    std::vector<Station> m_stations;
    std::vector<int> m_stationOf;
};

/// The stations and the area in the line's own unit. Offers the balance to the front if it is new there, or
/// more even than its equal.
Point submit(const Balance& balance, const Trial& trial);

} // namespace taktline::published
