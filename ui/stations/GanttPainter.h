#pragma once

#include "ui/common/Theme.h"
#include "ui/stations/GanttLayout.h"

class QPainter;

namespace taktline::ui {

void paintGantt(QPainter& painter, const GanttLayout& layout, const Theme& theme,
                std::optional<TaskIndex> selected = {});

} // namespace taktline::ui
