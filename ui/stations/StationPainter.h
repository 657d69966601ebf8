#pragma once

#include "ui/common/Theme.h"
#include "ui/stations/StationLayout.h"

class QPainter;

namespace taktline::ui {

struct StationHighlights {
    std::optional<TaskIndex> selected;
    std::optional<TaskIndex> hovered;
};

/// Draws a station chart on any device, in the painter's font.
void paintStations(QPainter& painter, const StationLayout& layout, const Theme& theme,
                   const StationHighlights& highlights = {});

} // namespace taktline::ui
