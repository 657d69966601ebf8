#pragma once

#include "core/model/Precedence.h"
#include "core/model/Project.h"

namespace taktline {

/// A node's size, and the distances between the centres of neighbours, in the units of `GraphPoint`.
inline constexpr int nodeWidth = 150;
inline constexpr int nodeHeight = 44;
inline constexpr int columnPitch = 204;
inline constexpr int rowPitch = 64;

/// The centre of each task's node, by position in the list.
using NodePlaces = std::vector<GraphPoint>;

/// Each task in a column to the right of its predecessors and near its neighbours. One link of each loop
/// runs backwards. Tasks without links form a block underneath.
NodePlaces columnsByDepth(const Links& predecessors);

/// The stored places, and a free one near its predecessors for each task that has none. Of the tasks that
/// share an id, the first has the stored place.
NodePlaces placeTasks(const Project& project);

/// Makes these places, one for each task, the project's whole layout.
void storePlaces(Project& project, const NodePlaces& places);

/// `wanted`, or the first place below it where a node covers none of the others.
GraphPoint freePlace(const NodePlaces& taken, GraphPoint wanted);

} // namespace taktline
