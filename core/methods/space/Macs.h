#pragma once

#include "core/methods/space/Balance.h"

namespace taktline::published {

/// The multiple ant colony system: one trail between stations and tasks, for both objectives.
class Colony {
public:
    struct Habits {
        int ants = 10;
        /// The chance of taking the best task and not drawing one.
        double greed = 0.2;
        double evaporation = 0.2;
        /// The power of the tasks' own appeal; 0 leaves only the trail.
        double appeal = 0;
    };

    Colony(const Graph& graph, Amount takt, Habits habits, Random& random, Budget& budget);

    /// One ant's design. Each choice wears the trail towards its first level.
    Balance walk(int ant);
    /// Starts afresh if the front has become better on average than the trail's first level says. Otherwise
    /// each of its designs lays a trail.
    void learn(std::span<const FrontPoint> front);
    double trail(int station, Block task) const {
        return station < std::ssize(m_trail) ? m_trail[station][task] : m_level;
    }

private:
    std::vector<double>& trailAt(int station);
    std::vector<double> appealsOf(std::span<const Block> candidates, double timeWeight) const;

    const Graph& m_graph;
    Amount m_takt;
    Habits m_habits;
    Random& m_random;
    Budget& m_budget;
    double m_level = 1;
    std::vector<std::vector<double>> m_trail;
};

} // namespace taktline::published
