#pragma once

#include "core/engine/Budget.h"

#include <vector>

namespace taktline::engine {

/// Covers each row once with as few columns as possible, fractions allowed: a dense revised simplex to
/// which columns can be added. It works in floating point, so its results only ever steer.
class CoveringLp {
public:
    using Column = std::vector<int>;

    /// Starts with one column for each row.
    explicit CoveringLp(int rows);

    void addColumn(Column rows) { m_columns.push_back(std::move(rows)); }
    /// Pivots until no column helps, or for a bounded number of steps. False if it made no pivot.
    bool optimise(Budget& budget);

    const std::vector<double>& prices() const { return m_prices; }
    double value() const;

private:
    bool pivot(const Column& column, double sign, double reducedCost);

    int m_rows;
    std::vector<Column> m_columns;
    /// The inverse of the basis, column after column.
    std::vector<double> m_inverse;
    std::vector<double> m_amounts;
    std::vector<double> m_prices;
    std::vector<double> m_direction;
};

} // namespace taktline::engine
