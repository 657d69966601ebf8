#pragma once

#include "core/methods/Method.h"

// Each family of published methods has a folder, and gives its rows for the table of methods.

namespace taktline::published {

/// Pereira and Vilà 2025: stations against cycle time.
std::vector<Method> paretoMethods();
/// Álvarez-Miranda and others 2021: the shortest cycle.
std::vector<Method> bdpMethods();
/// Chica 2011: stations against area.
std::vector<Method> spaceMethods();
/// Şimşek 2018: cycle time against equipment cost.
std::vector<Method> sweepMethods();
/// Li and others 2025: stations, imbalance and equipment cost.
std::vector<Method> immuneMethods();
/// The priority rules of the textbooks: the fewest stations at a takt.
std::vector<Method> textbookMethods();

} // namespace taktline::published
