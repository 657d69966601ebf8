#pragma once

#include "core/engine/Budget.h"
#include "core/engine/Random.h"
#include "core/engine/simple/Capacity.h"
#include "core/engine/simple/Deals.h"
#include "core/front/Archive.h"

namespace taktline::engine {

/// Fits a design into less time or area by dealing the blocks of two stations out anew, again and again.
/// A station may hold too much meanwhile, at a price that rises while it does. So the search learns what is
/// scarce in which part of the line, which a beam cannot know beforehand. It proves nothing.
class Levelling {
public:
    /// The design must keep every rule.
    Levelling(const Graph& graph, Assignment design, Random& random);

    /// Goes on from where it left off; true if the assignment fits within these steps. The design must keep
    /// the capacity's stations and side resources already.
    bool fit(const Capacity& capacity, std::uint64_t steps, Budget& budget);
    /// Stations may be empty.
    const Assignment& assignment() const { return m_stationOf; }

private:
    struct Station {
        std::vector<Block> blocks;
        /// Negative where there is room.
        Bulk excess;
        double timePrice = 0;
        double areaPrice = 0;

        bool isOverloaded() const { return !excess.isWithin({}); }
        double penaltyWith(Bulk more) const;
        /// No more of either fits at this penalty.
        Bulk roomFor(double penalty) const;
    };

    Block drawBlock();
    /// Returns the steps that it took.
    std::uint64_t redeal(StationWindow pair);
    void chooseMovable(StationWindow pair);
    /// Sends the movable blocks with these bits to the other station of the pair.
    void cross(std::uint32_t bits, StationWindow pair);
    /// Whether it keeps the apart rules and the side resources, which have no price.
    bool isAllowed(const Station& station) const;
    void reprice(const Capacity& capacity);

    const Graph& m_graph;
    Random& m_random;
    Deals m_deals;
    Assignment m_stationOf;
    /// Counted from 1.
    std::vector<Station> m_stations;
    ResourceCaps m_sideCaps;
    int m_overloaded = 0;
    std::vector<Block> m_movable;
};

/// The design that is nearest to the capacity and that `Levelling` can start from, if there is one. Two
/// stations may have been joined in it.
std::optional<Assignment> levellingStart(const Graph& graph, std::span<const VettedDesign> designs,
                                         const Capacity& capacity);

} // namespace taktline::engine
