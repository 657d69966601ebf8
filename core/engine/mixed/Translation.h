#pragma once

#include "core/engine/Frontier.h"
#include "core/engine/mixed/Terms.h"

namespace taktline::engine {

/// Turns boxes of objective values into the terms that the searches take.
///
/// Imbalance is stations times the heaviest work, so a box that limits it falls into *slices*, one for each
/// number of stations. A slice is a box whose imbalance entry limits the heaviest work instead.
class Translation {
public:
    Translation(const Plant& plant, const Study& study);

    /// A design lies in the box exactly if it lies in one of these.
    std::vector<Box> slices(const Box& box) const;
    /// The windows are those of the station rules.
    Terms terms(const Box& slice) const;
    /// The minimised objective that adds up over the stations and that searches bring down, if there is one.
    std::optional<Objective> lowered() const { return m_lowered; }
    const std::vector<Objective>& minimizedSums() const { return m_minimizedSums; }
    /// No design needs a higher score than this.
    Score ceiling(Objective objective) const;
    /// The objectives that add up over the stations.
    bool isSum(Objective objective) const;

private:
    const Plant& m_plant;
    std::vector<Objective> m_minimizedSums;
    std::optional<Objective> m_lowered;
};

} // namespace taktline::engine
