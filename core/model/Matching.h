#pragma once

#include <vector>

namespace taktline {

/// Gives each row a column of its own, at the least cost in all. There must be no fewer columns than rows.
std::vector<int> cheapestMatching(const std::vector<std::vector<double>>& costs);

} // namespace taktline
