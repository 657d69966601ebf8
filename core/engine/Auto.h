#pragma once

#include "core/front/RunOptions.h"
#include "core/model/Problem.h"

#include <stop_token>

namespace taktline::engine {

/// For `Method::refusal`: names a feature if none of the searches handles the whole problem.
std::optional<std::string> refusalOfAuto(const CheckedLine& line, const Study& study);

/// The default method. Call it through `solve`, which checks the study first.
Result runAuto(const CheckedLine& line, const Study& study, const RunOptions& options,
               const std::stop_token& stop, const Observer& observer);

} // namespace taktline::engine
