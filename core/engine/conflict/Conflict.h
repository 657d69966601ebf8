#pragma once

#include "core/engine/Budget.h"
#include "core/engine/Graph.h"
#include "core/model/Statement.h"
#include "core/model/Study.h"

namespace taktline::engine {

/// One thing that a line or a study demands, and that could be dropped by itself.
struct Requirement {
    enum class Kind { Limit, ProductCap, StationRule, OnlyAt, Apart, Together, Link };

    Kind kind = Kind::Limit;
    /// The task that a rule binds, or the later task of a link.
    TaskIndex task = 0;
    /// The group that the task is a member of, or the earlier task of a link.
    int other = 0;
    Objective limited = Objective::Stations;

    bool isRule() const {
        return kind == Kind::StationRule || kind == Kind::OnlyAt || kind == Kind::Apart ||
               kind == Kind::Together;
    }
};

inline constexpr Features conflictsHandle =
    stationRestrictions | lineMetrics |
    Features{Feature::Rebalancing, Feature::ParallelWork, Feature::MachineFloor};

/// Requirements that cannot all be met, at least one of them a rule. None can be left out, as far as
/// `isRefutedQuickly` can tell within the budget. Empty if it sees no conflict that the rules have a part in.
std::vector<Requirement> findConflict(const CheckedLine& line, const Study& study, const Graph& graph,
                                      Budget& budget);

/// A sentence for each rule, link and limit, and the remedy.
Statement describeConflict(const CheckedLine& line, const Study& study,
                           std::span<const Requirement> conflict);

} // namespace taktline::engine
