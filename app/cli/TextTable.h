#pragma once

#include "core/present/Table.h"

#include <string>
#include <vector>

namespace taktline::cli {

using Table = std::vector<std::vector<std::string>>;

/// Every column is aligned right, except the last, which holds words.
std::string tableText(const Table& table);

/// Numbers are aligned right and words left.
std::string tableText(const present::Table& table);

/// To the nearest of that many steps in a unit.
std::string rounded(double value, double steps);
/// To four places.
std::string numberText(double value);
std::string percent(double share);

} // namespace taktline::cli
