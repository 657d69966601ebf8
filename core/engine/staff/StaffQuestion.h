#pragma once

#include "core/engine/staff/Roster.h"
#include "core/engine/stages/LoadLister.h"

namespace taktline::engine {

/// A design with staff as the searches see it. A station has a copy for each of its people.
struct StaffPlan {
    Assignment stations;
    /// Each person's station, or 0.
    std::vector<int> places;
};

/// Constraints for a line with staff. Its cycle time is in ticks, since the standard times play no part.
struct StaffQuestion {
    StaffQuestion(const GeneralInstance& source, const Roster& present, Constraints given, Amount longest);

    /// Whether the person could be one of those who have the block.
    bool suits(int person, Block block) const {
        return roster.cycleAlone(person, block) <= (limits.copies.most == 1 ? cycle : Roster::never - 1);
    }
    /// The most people who can still get a station.
    Score placesAfter(const Usage& usage) const;

    const GeneralInstance& instance;
    const Graph& graph;
    const Roster& roster;
    const Constraints limits;
    const Amount cycle;
    /// All resources but time.
    ResourceCaps sideCaps;
};

/// What each person's time is worth. Whatever the prices, the blocks at their cheapest people cannot cost
/// more than the people's time within the cycle is worth, so prices at which they do are a proof.
struct StaffPrices {
    std::vector<double> ofPerson;
    bool refute = false;
};

/// Raises the prices of those who are asked too much, for that many rounds. Their mean is 1.
StaffPrices priceStaff(const StaffQuestion& question, int rounds);

/// The bounds that need no search.
bool isPlainlyImpossible(const StaffQuestion& question);

Design designOf(const StaffQuestion& question, const StaffPlan& plan);
/// Absent people are left out. A block of which the design has no task gets station 0.
StaffPlan planOf(const StaffQuestion& question, const Design& design);

} // namespace taktline::engine
