#pragma once

#include "core/model/CheckedLine.h"

namespace taktline {

/// The shortest cycle time that a search has found for some people.
struct BestCycle {
    /// Nothing if it has found no design.
    std::optional<Decimal> time;
    /// There is none shorter, or without a time, none at all.
    bool proven = false;
};

/// What it would cost if one more person were away.
struct CoverReport {
    struct Absence {
        PersonIndex person = 0;
        /// Nobody else who is present can do these.
        std::vector<TaskIndex> soleTasks;
        /// Nothing until it is worked out.
        std::optional<BestCycle> without;
    };

    /// With all who are present. Nothing until it is worked out.
    std::optional<BestCycle> withAll;
    /// One for each of them.
    std::vector<Absence> absences;
};

} // namespace taktline
