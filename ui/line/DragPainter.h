#pragma once

#include "core/edit/TaskMoves.h"
#include "ui/stations/StationLayout.h"

#include <QStringList>

class QPainter;

namespace taktline::ui {

/// A task on its way to another place, and what dropping it would do.
struct TaskDrag {
    TaskIndex task = 0;
    /// One for each station.
    std::vector<StationFit> fits;
    /// The pointer, in the chart's viewport.
    QPointF at;
    /// With the place that the task would really take; nothing where a drop would do nothing.
    std::optional<TaskMove> move;
    /// The task, and the loads before and after, a line each.
    QStringList preview;

    /// Of the station under the pointer.
    StationFit fit() const { return move && move->station > 0 ? fits[move->station - 1] : StationFit(); }
};

/// Draws over a station chart: lights the stations that may take the task, and previews the drop.
void paintDrag(QPainter& painter, const StationLayout& layout, const TaskDrag& drag);

} // namespace taktline::ui
