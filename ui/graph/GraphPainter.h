#pragma once

#include "ui/graph/GraphState.h"

class QPainter;

namespace taktline::ui {

/// What the pointer adds to the picture, in scene units.
struct GraphOverlay {
    std::optional<TaskIndex> hoveredTask;
    std::optional<Link> hoveredLink;
    /// The link that is being drawn, and the task where it would end.
    QPolygonF newLink;
    std::optional<TaskIndex> target;
    /// The box that is being dragged to select.
    QRectF band;
};

/// Below this zoom a node shows only its id.
inline constexpr double leastZoomForDetail = 0.55;

/// Paints what lies in `visible`, with less detail the smaller it is. The painter maps scene units already.
void paintGraph(QPainter& painter, const GraphState& state, const GraphOverlay& overlay,
                const QRectF& visible);

} // namespace taktline::ui
