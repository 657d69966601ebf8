#pragma once

#include "core/front/RunOptions.h"

#include <stop_token>

namespace taktline::engine {

/// Why the default method cannot answer the study, or nothing if it can.
std::optional<std::string> autoRefusal(const CheckedLine& line, const Study& study);

/// The default method. Call it through `solve`, which checks the study first.
Result runAuto(const CheckedLine& line, const Study& study, const RunOptions& options,
               const std::stop_token& stop, const Observer& observer);

} // namespace taktline::engine
