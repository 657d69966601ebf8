#pragma once

#include "core/front/RunOptions.h"
#include "core/model/Cover.h"

#include <stop_token>

namespace taktline {

/// Looks for the shortest cycle time within the study's other limits, first with all who are present and then
/// without each. The searches share the time limit of the options. `progress` gets the report after each.
/// Throws like `solve`.
CoverReport workOutCover(const CheckedLine& line, const Study& study, RunOptions options,
                         const std::stop_token& stop = {},
                         const std::function<void(const CoverReport&)>& progress = {});

} // namespace taktline
