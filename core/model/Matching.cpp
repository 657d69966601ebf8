#include "core/model/Matching.h"

#include <limits>

namespace taktline {
namespace {

/// The Hungarian method: row after row joins along a shortest path under the reduced costs.
class Matcher {
public:
    explicit Matcher(const std::vector<std::vector<double>>& costs)
        : m_costs(costs), m_columns(static_cast<int>(costs.front().size())), m_rowPrice(costs.size()),
          m_columnPrice(m_columns + 1), m_owner(m_columns + 1, -1), m_cameFrom(m_columns) {}

    std::vector<int> run() {
        for (int row = 0; row < std::ssize(m_costs); ++row)
            add(row);
        std::vector<int> columns(m_costs.size());
        for (int column = 0; column < m_columns; ++column)
            if (m_owner[column] >= 0)
                columns[m_owner[column]] = column;
        return columns;
    }

private:
    void add(int row) {
        // A column after the last holds the new row.
        int column = m_columns;
        m_owner[column] = row;
        m_distance.assign(m_columns, std::numeric_limits<double>::infinity());
        m_reached.assign(m_columns + 1, false);
        while (m_owner[column] >= 0)
            column = advanceFrom(column);
        for (; column != m_columns; column = m_cameFrom[column])
            m_owner[column] = m_owner[m_cameFrom[column]];
    }

    int advanceFrom(int from) {
        m_reached[from] = true;
        const int row = m_owner[from];
        int nearest = -1;
        for (int column = 0; column < m_columns; ++column) {
            if (m_reached[column])
                continue;
            if (const double reduced = m_costs[row][column] - m_rowPrice[row] - m_columnPrice[column];
                reduced < m_distance[column]) {
                m_distance[column] = reduced;
                m_cameFrom[column] = from;
            }
            if (nearest < 0 || m_distance[column] < m_distance[nearest])
                nearest = column;
        }
        const double step = m_distance[nearest];
        for (int column = 0; column <= m_columns; ++column) {
            if (m_reached[column]) {
                m_rowPrice[m_owner[column]] += step;
                m_columnPrice[column] -= step;
            } else {
                m_distance[column] -= step;
            }
        }
        return nearest;
    }

    const std::vector<std::vector<double>>& m_costs;
    int m_columns;
    std::vector<double> m_rowPrice;
    std::vector<double> m_columnPrice;
    std::vector<int> m_owner;
    std::vector<int> m_cameFrom;
    std::vector<double> m_distance;
    std::vector<bool> m_reached;
};

} // namespace

std::vector<int> cheapestMatching(const std::vector<std::vector<double>>& costs) {
    return costs.empty() ? std::vector<int>() : Matcher(costs).run();
}

} // namespace taktline
