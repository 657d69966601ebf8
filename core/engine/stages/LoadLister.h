#pragma once

#include "core/engine/Random.h"
#include "core/engine/general/Constraints.h"
#include "core/model/Schedule.h"

#include <functional>

namespace taktline::engine {

/// What a design, or a part of one, has used of all that adds up over the stations.
struct Usage {
    /// The last station.
    int station = 0;
    /// The operators beyond the first of each station: copies, or members of a crew.
    int extra = 0;
    /// `staffed` is counted on a new line too.
    AdditiveCosts costs;

    Score operators() const { return costs.staffed + extra; }
    bool keeps(const Constraints& limits) const {
        return station <= limits.stations && costs.within(limits.most) && extra <= limits.copies.extra &&
               operators() <= limits.copies.operators;
    }
};

/// When a crew does a block, and who does.
struct Slot {
    Amount start = 0;
    Block block = 0;
    Hands hands = 0;
};

/// One way to fill the next station.
struct StationLoad {
    std::span<const Block> blocks;
    /// With this station.
    Usage usage;
    /// How much nearer it brings a whole design, in operators.
    double merit = 0;
    bool completes = false;
    /// Only with crews.
    std::span<const Slot> timetable;
    /// Only with staff: the people whom it takes.
    std::span<const int> team;
};

/// What a kind of station tells the beam. If a partial design can be completed at all, it can be with one
/// of the loads that a complete list has, or by passing over the station.
class LoadLister {
public:
    using Sink = std::function<void(const StationLoad& load)>;

    virtual ~LoadLister() = default;

    /// The loads listed next follow this partial design. The bits after the blocks' are the people left.
    virtual void open(BitView remaining, const Usage& before) = 0;
    /// False if a bound shows that the remaining blocks cannot follow this usage.
    virtual bool restFitsAfter(const Usage& usage) const = 0;
    /// Takes its steps off `stepsLeft`; false if the list is not complete. Without `wantsAll` it may give up
    /// completeness for better loads.
    virtual bool list(const Sink& sink, std::int64_t& stepsLeft, bool wantsAll) = 0;
    /// The beam has no room for a load of no more merit, so the list may leave it out.
    virtual void wantMoreThan(double /*merit*/) {}
};

/// What a search likes to see placed. It steers only.
struct Priorities {
    /// `sizes` are the blocks' shares of an operator. Large and urgent blocks get a reward.
    Priorities(std::vector<double> sizes, std::span<const Amount> urgency, Random& random);

    /// Every block, the first to try first.
    std::vector<Block> order() const;

    std::vector<double> merits;
    std::vector<double> ofBlock;
};

/// Each block's share of an operator who has these caps, with every resource weighed by its scarcity.
std::vector<double> sharesOfOperator(ResourceCaps caps, Random& random);

} // namespace taktline::engine
