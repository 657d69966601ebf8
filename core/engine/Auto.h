#pragma once

#include "core/front/RunOptions.h"

#include <stop_token>

namespace taktline::engine {

/// The default method, which answers every study. Call it through `solve`, which checks the study first.
Result runAuto(const CheckedLine& line, const Study& study, const RunOptions& options,
               const std::stop_token& stop, const Observer& observer);

} // namespace taktline::engine
