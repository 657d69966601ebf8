#pragma once

#include "core/run/Assessment.h"

namespace taktline::cli {

std::string comparisonText(const Comparison& comparison, const Assessment& assessment);
std::string comparisonJson(const Comparison& comparison, const Assessment& assessment,
                           const Metrics& metrics);

} // namespace taktline::cli
