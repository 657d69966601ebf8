#pragma once

#include "core/edit/Remedy.h"
#include "core/model/Design.h"
#include "core/model/Values.h"

#include <memory>

namespace taktline {

/// Limits that a line should meet.
struct Target {
    /// Its objectives and its method do not count.
    Study study;
    /// The limit that the user is after. Raising that is no advice.
    std::optional<Objective> goal;

    bool operator==(const Target&) const = default;
};

/// A better value in one objective than a design has, without giving up stations, cycle time, or what else
/// the study minimises. Moves and imbalance follow from the rest, so only their limits hold.
Target targetBeyond(const Study& study, const Values& values, Objective goal, Decimal limit);

/// Changes that bring a target within reach.
struct Improvement {
    std::vector<Remedy> remedies;
    /// It meets the target once the remedies are followed. Never null.
    std::shared_ptr<const Design> design;
    Values values;
    /// No smaller cut or limit would do.
    bool proven = false;
};

/// The answer to "what must change?", final or so far.
struct AdviceReport {
    enum class Reach { Unknown, OutOfReach, WithinReach };

    Target target;
    /// Of the line as it is.
    Reach reach = Reach::Unknown;
    /// Each suffices alone; see `sortByChange`. Within reach there is one, which has no remedy.
    std::vector<Improvement> singles;
    /// Cuts that suffice together, while no single cut is known to.
    std::optional<Improvement> together;
    /// Of the changes to try, how many are not yet proven least or useless.
    int open = 0;
    int tried = 0;
    double seconds = 0;

    bool isComplete() const { return reach != Reach::Unknown && open == 0; }
};

/// Cuts, as a share of the takt, and raised limits, as a share of the limit, from the least. Rules follow,
/// and links come last.
void sortByChange(std::vector<Improvement>& singles, const CheckedLine& line, const Study& study);

/// The least known cut of each task that suffices alone.
std::map<TaskId, Decimal> cutsOf(const AdviceReport& report);

/// The user's study once the advice is taken: its limits follow those of the improved target, except where
/// they only cap what it minimises and leave the design room.
Study studyAfter(Study study, const Target& target, const Improvement& improvement);

} // namespace taktline
