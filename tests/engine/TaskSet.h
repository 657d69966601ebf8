#pragma once

#include "core/model/Precedence.h"

namespace taktline::test {

/// A bit for each task of a small line.
using TaskSet = unsigned;

inline TaskSet setOf(const std::vector<TaskIndex>& tasks) {
    TaskSet set = 0;
    for (const TaskIndex task : tasks)
        set |= 1U << task;
    return set;
}

} // namespace taktline::test
