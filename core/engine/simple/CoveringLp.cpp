#include "core/engine/simple/CoveringLp.h"

#include "core/engine/Random.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace taktline::engine {
namespace {

constexpr double tolerance = 1e-7;

/// Two values at a time, which compilers turn into vector instructions.
void addScaled(double* target, const double* source, double factor, int count) {
    int i = 0;
    for (; i + 1 < count; i += 2) {
        const std::array pair{target[i] + factor * source[i], target[i + 1] + factor * source[i + 1]};
        target[i] = pair[0];
        target[i + 1] = pair[1];
    }
    if (i < count)
        target[i] += factor * source[i];
}

} // namespace

CoveringLp::CoveringLp(int rows)
    : m_rows(rows), m_inverse(static_cast<std::size_t>(rows) * rows), m_amounts(rows), m_prices(rows, 1),
      m_direction(rows) {
    // Slightly different demands keep the simplex from stalling on ties.
    Random random(1);
    for (int row = 0; row < rows; ++row) {
        m_inverse[static_cast<std::size_t>(row) * rows + row] = 1;
        m_amounts[row] = 1 + 1e-4 * random.unit();
        m_columns.push_back({row});
    }
}

double CoveringLp::value() const {
    return std::accumulate(m_prices.begin(), m_prices.end(), 0.0);
}

bool CoveringLp::optimise(Budget& budget) {
    int pivots = 0;
    for (; pivots < 20 * m_rows && budget.spend(m_rows * m_rows / 12 + m_columns.size() / 2); ++pivots) {
        const auto cheapest = std::ranges::min_element(m_prices);
        if (*cheapest < -tolerance) {
            if (!pivot({static_cast<int>(cheapest - m_prices.begin())}, -1, *cheapest))
                break;
            continue;
        }
        const Column* entering = nullptr;
        double mostPrice = 1 + tolerance;
        for (const Column& column : m_columns) {
            double price = 0;
            for (const int row : column)
                price += m_prices[row];
            if (price > mostPrice) {
                mostPrice = price;
                entering = &column;
            }
        }
        if (entering == nullptr || !pivot(*entering, 1, 1 - mostPrice))
            break;
    }
    return pivots > 0;
}

bool CoveringLp::pivot(const Column& column, double sign, double reducedCost) {
    const auto inverseColumn = [&](int index) {
        return m_inverse.data() + static_cast<std::size_t>(index) * m_rows;
    };
    std::ranges::fill(m_direction, 0);
    for (const int index : column)
        addScaled(m_direction.data(), inverseColumn(index), sign, m_rows);

    int leaving = -1;
    for (int row = 0; row < m_rows; ++row)
        if (m_direction[row] > 1e-6 &&
            (leaving < 0 || m_amounts[row] * m_direction[leaving] < m_amounts[leaving] * m_direction[row]))
            leaving = row;
    if (leaving < 0)
        return false;

    const double element = m_direction[leaving];
    const auto eliminate = [&](double* values) {
        const double factor = values[leaving] / element;
        if (std::abs(factor) < 1e-13)
            return;
        addScaled(values, m_direction.data(), -factor, m_rows);
        values[leaving] = factor;
    };
    eliminate(m_amounts.data());
    for (int index = 0; index < m_rows; ++index) {
        m_prices[index] += reducedCost * inverseColumn(index)[leaving] / element;
        eliminate(inverseColumn(index));
    }
    return true;
}

} // namespace taktline::engine
