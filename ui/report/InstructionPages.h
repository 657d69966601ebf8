#pragma once

#include "ui/report/DesignFigures.h"

namespace taktline::ui {

/// A work instruction for each station, from the top of a page. None is parted unless it exceeds a page.
void writeInstructions(Pages& pages, const DesignFigures& figures);

} // namespace taktline::ui
