#pragma once

#include "core/engine/Graph.h"
#include "core/model/Statement.h"
#include "core/model/Study.h"

namespace taktline::engine {

inline constexpr Features obstaclesHandle =
    stationRestrictions | lineMetrics |
    Features{Feature::Rebalancing, Feature::ParallelWork, Feature::Operators, Feature::Copies,
             Feature::MachineTime, Feature::MachineFloor, Feature::UShape,    Feature::Crews,
             Feature::Staff,       Feature::ExactStations};

/// A plain reason why no design can exist, if one is visible without a search.
/// The searches rely on there being none.
std::optional<Statement> describeObstacle(const CheckedLine& line, const Study& study, const Graph& graph);

/// The same as plain text.
inline std::optional<std::string> findObstacle(const CheckedLine& line, const Study& study,
                                               const Graph& graph) {
    const std::optional<Statement> obstacle = describeObstacle(line, study, graph);
    return obstacle ? std::optional(obstacle->text) : std::nullopt;
}

/// The reason to give when a search has ruled out every design.
std::string exhaustedReason(const CheckedLine& line, const Study& study);

} // namespace taktline::engine
