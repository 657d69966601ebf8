#pragma once

#include "ui/common/Legend.h"
#include "ui/front/FrontScene.h"

namespace taktline::ui {

/// An entry for each kind of mark that the scene has, and for each scenario.
std::vector<LegendEntry> frontLegend(const FrontScene& scene);

} // namespace taktline::ui
