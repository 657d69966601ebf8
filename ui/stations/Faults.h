#pragma once

#include "core/model/Evaluator.h"

namespace taktline::ui {

/// Whether a chart marks the fault on its tasks, and not on the whole station.
inline bool marksTasks(const Violation& fault) {
    return fault.breach != Breach::Limit && fault.breach != Breach::Unavailable &&
           (fault.breach != Breach::Staff || !fault.tasks.empty());
}

} // namespace taktline::ui
