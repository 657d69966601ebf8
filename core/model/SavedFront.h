#pragma once

#include "core/model/Decimal.h"
#include "core/model/Objective.h"
#include "core/model/Statement.h"
#include "core/model/UnknownKey.h"

#include <optional>

namespace taktline {

struct SavedPoint {
    /// Each task's station number, in the order of the line's tasks, packed as digits.
    std::string stations;
    /// The tasks' positions in working order, packed likewise. Empty where that is the line's own order.
    std::string order;
    /// Each task's start in ticks, packed likewise. Empty where tasks run back to back.
    std::string starts;
    bool proven = false;
    /// Rounded down.
    PerObjective<std::optional<Decimal>> bounds;
    UnknownKeys unknownKeys;
    /// The copies of each task's station, packed likewise. Empty where every station stands once.
    std::string copies;
    /// 1 for each task on the return leg of a U, packed likewise. Empty where there is none.
    std::string legs;
    /// For each task, a bit for each operator of its crew who does it, packed likewise. Empty without crews.
    std::string hands;
    /// Each person's station number or 0, in the order of the staff, packed likewise. Empty without staff.
    std::string staff;

    bool operator==(const SavedPoint&) const = default;
};

/// A study's result as a project file holds it. These are mere claims until `restoreFront` has checked them.
struct SavedFront {
    /// The study's name.
    std::string study;
    /// As `keyOf(Status)` spells it.
    std::string status;
    std::string reason;
    Decimal seconds;
    /// The run did not reach its end.
    bool stopped = false;
    /// The point that the user chose, counted from 1; 0 for none.
    int chosen = 0;
    int taskCount = 0;
    /// Ties the claims to the data that they were made for. Empty for a front that is out of date.
    std::string fingerprint;
    std::vector<SavedPoint> points;
    UnknownKeys unknownKeys;
    /// Which corrections its proofs have had; see `front/Corrections.h`.
    int proofVersion = 1;
    /// Where `reason` names tasks.
    std::vector<Mention> mentions;

    bool operator==(const SavedFront&) const = default;
};

} // namespace taktline
