#pragma once

#include "core/run/Trials.h"

namespace taktline {

/// Looks for a few cuts that together reach the target: long tasks first, and none by more than half unless
/// that cannot do. `found` gets each set that is smaller than the one before. Returns false while a greater
/// effort for each trial might still find a first set.
bool findJointCuts(Trials& trials, std::uint64_t effort,
                   const std::function<void(const Improvement&)>& found);

} // namespace taktline
