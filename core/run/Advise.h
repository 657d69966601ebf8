#pragma once

#include "core/front/Advice.h"
#include "core/front/RunOptions.h"

#include <stop_token>

namespace taktline {

/// Gets the report so far whenever it has changed, at most ten times a second, on the thread that runs
/// `advise`.
using AdviceObserver = std::function<void(const AdviceReport&)>;

/// Lists the single changes that each bring the target within reach. Returns when every change is settled, a
/// limit of the options is reached, or a stop is requested, always with what was found. Throws `InputError`
/// if the target is nonsense for the line.
AdviceReport advise(const CheckedLine& line, const Target& target, const RunOptions& options = {},
                    const std::stop_token& stop = {}, const AdviceObserver& observer = {});

} // namespace taktline
