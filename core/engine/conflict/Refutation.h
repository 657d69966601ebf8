#pragma once

#include "core/engine/Budget.h"
#include "core/engine/Graph.h"
#include "core/model/Study.h"

namespace taktline::engine {

/// Whether a short exact argument shows that the rules, the links and the limits on stations, time and area
/// leave no design. False proves nothing.
bool isRefutedQuickly(const CheckedLine& line, const Study& study, const Graph& graph, Budget& budget);

} // namespace taktline::engine
