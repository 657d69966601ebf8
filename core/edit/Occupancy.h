#pragma once

#include "core/edit/GraphLayout.h"

#include <map>
#include <set>

namespace taktline {

/// The places that nodes have taken, kept so that finding a free one looks only at its neighbourhood.
class Occupancy {
public:
    explicit Occupancy(const NodePlaces& taken);

    /// `wanted`, or a place below it where a node covers none of the others.
    GraphPoint freePlace(GraphPoint wanted) const;
    /// The same, and the place is then taken.
    GraphPoint claim(GraphPoint wanted);
    /// `origin`, or a place below it from which none of the `offsets` covers a node.
    GraphPoint freeOrigin(GraphPoint origin, const NodePlaces& offsets) const;

private:
    void take(GraphPoint place);
    /// The height of the uppermost node that one at this place would cover.
    std::optional<int> coveredHeight(GraphPoint place) const;

    /// By strip of one node's width, each place as its y and its x.
    std::map<int, std::set<std::pair<int, int>>> m_strips;
    /// For a wanted x and y, how far down the last claim had to go. The next need not walk that way again.
    std::map<std::pair<int, int>, int> m_claimed;
};

} // namespace taktline
