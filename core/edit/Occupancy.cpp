#include "core/edit/Occupancy.h"

#include <algorithm>
#include <limits>

namespace taktline {

Occupancy::Occupancy(const NodePlaces& taken) {
    for (const GraphPoint place : taken)
        take(place);
}

GraphPoint Occupancy::freePlace(GraphPoint wanted) const {
    while (const std::optional<int> covered = coveredHeight(wanted))
        wanted.y = *covered + rowPitch;
    return wanted;
}

GraphPoint Occupancy::claim(GraphPoint wanted) {
    int& reached = m_claimed.try_emplace({wanted.x, wanted.y}, wanted.y).first->second;
    const GraphPoint place = freePlace({wanted.x, reached});
    reached = place.y;
    take(place);
    return place;
}

GraphPoint Occupancy::freeOrigin(GraphPoint origin, const NodePlaces& offsets) const {
    for (int earlier = origin.y - 1; earlier != origin.y;) {
        earlier = origin.y;
        for (const GraphPoint offset : offsets)
            origin.y = freePlace({origin.x + offset.x, origin.y + offset.y}).y - offset.y;
    }
    return origin;
}

void Occupancy::take(GraphPoint place) {
    m_strips[place.x / nodeWidth].emplace(place.y, place.x);
}

std::optional<int> Occupancy::coveredHeight(GraphPoint place) const {
    std::optional<int> uppermost;
    const auto end = m_strips.upper_bound((place.x + nodeWidth) / nodeWidth);
    for (auto strip = m_strips.lower_bound((place.x - nodeWidth) / nodeWidth); strip != end; ++strip) {
        const auto& nodes = strip->second;
        for (auto node = nodes.lower_bound({place.y - nodeHeight, std::numeric_limits<int>::min()});
             node != nodes.end() && node->first <= place.y + nodeHeight; ++node) {
            if (std::abs(node->second - place.x) <= nodeWidth) {
                uppermost = std::min(node->first, uppermost.value_or(node->first));
                break;
            }
        }
    }
    return uppermost;
}

} // namespace taktline
