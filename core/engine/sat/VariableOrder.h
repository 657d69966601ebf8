#pragma once

#include <vector>

namespace taktline::engine::sat {

/// The variables that took part in conflicts, the most recent and frequent first (VSIDS).
class VariableOrder {
public:
    void addVariable() {
        m_activity.push_back(0);
        m_place.push_back(absent);
    }

    bool empty() const { return m_heap.empty(); }
    int pop();
    /// For a variable that has lost its value. One that was never in a conflict stays out.
    void restore(int variable) {
        if (m_place[variable] == absent && m_activity[variable] > 0)
            insert(variable);
    }
    void bump(int variable);
    /// Lets all earlier bumps count for less.
    void decay() { m_increment /= 0.95; }

private:
    static constexpr int absent = -1;

    void insert(int variable);
    void put(int variable, int place);
    void raise(int variable, int place);

    std::vector<double> m_activity;
    std::vector<int> m_place;
    std::vector<int> m_heap;
    double m_increment = 1;
};

} // namespace taktline::engine::sat
