#pragma once

#include "ui/prefer/Judgement.h"
#include "ui/report/DesignFigures.h"

namespace taktline::ui {

/// One page: today against the proposal, the gain, the cost, the moves, and whether it is proven.
void writeManagerPage(Pages& pages, const DesignFigures& figures, const Judgement& judgement);

} // namespace taktline::ui
