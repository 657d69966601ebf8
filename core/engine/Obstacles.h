#pragma once

#include "core/engine/Graph.h"
#include "core/model/Study.h"

namespace taktline::engine {

/// A plain reason why no design can exist, if one is visible without a search.
/// The searches rely on there being none.
std::optional<std::string> findObstacle(const CheckedLine& line, const Study& study, const Graph& graph);

/// The reason to give when a search has ruled out every design.
std::string exhaustedReason(const CheckedLine& line, const Study& study);

} // namespace taktline::engine
