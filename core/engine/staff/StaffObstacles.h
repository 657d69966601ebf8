#pragma once

#include "core/engine/Graph.h"
#include "core/model/Statement.h"

namespace taktline::engine {

/// A plain reason why the people who are present cannot run the line, if one is visible without a search.
std::optional<Statement> describeStaffObstacle(const CheckedLine& line, const Study& study,
                                               const Graph& graph);

} // namespace taktline::engine
