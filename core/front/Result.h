#pragma once

#include "core/model/Design.h"
#include "core/model/Statement.h"
#include "core/model/Values.h"

#include <memory>
#include <string>
#include <vector>

namespace taktline {

enum class Status {
    /// The front is complete and every point is proven.
    Optimal,
    Feasible,
    /// It is proven that no design exists.
    Infeasible,
    Unknown
};

/// The name in JSON and project files, such as `optimal`.
std::string_view keyOf(Status status);

struct FrontPoint {
    /// Never null. Snapshots of a run share their designs.
    std::shared_ptr<const Design> design;
    Values values;
    /// No feasible design dominates this one.
    bool proven = false;
    /// For each minimised objective, a value that no design can go below without being worse than this
    /// one in another. It rises to the design's own value as the proof closes.
    PerObjective<std::optional<double>> bounds;
};

/// The answer to a study, final or so far.
struct Result {
    Status status = Status::Unknown;
    /// Sorted by the study's objectives, in their order.
    std::vector<FrontPoint> front;
    /// Why no design exists, when the status is `Infeasible`.
    std::string reason;
    double seconds = 0;
    /// Search steps taken, in the units of `RunOptions::workLimit`.
    std::uint64_t work = 0;
    /// How many single-objective models a sweep has solved; nothing for other methods.
    std::optional<int> models;
    /// Where `reason` names tasks.
    std::vector<Mention> mentions;
    /// How many exact searches a sweep has run. An augmented model takes two.
    std::optional<int> searches;
    /// Beside a textbook rule's design, the stations that a brief run of `auto` needs.
    std::optional<int> stationsOfAuto;
};

} // namespace taktline
