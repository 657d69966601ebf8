#pragma once

#include "core/engine/Frontier.h"
#include "core/engine/general/Constraints.h"

namespace taktline::engine {

/// Turns boxes of objective values into the constraints that the searches take.
///
/// Imbalance is stations times the heaviest work, so a box that limits it falls into *slices*, one for each
/// number of stations. A slice is a box whose imbalance entry limits the heaviest work instead.
class BoxSlicer {
public:
    BoxSlicer(const GeneralInstance& instance, const Study& study);

    /// A design lies in the box exactly if it lies in one of these.
    std::vector<Box> slices(const Box& box) const;
    /// The windows are those of the station rules.
    Constraints constraints(const Box& slice) const;
    /// The minimised objective that adds up over the stations and that searches bring down, if there is one.
    std::optional<Objective> lowered() const { return m_lowered; }
    const std::vector<Objective>& minimizedSums() const { return m_minimizedSums; }
    /// No design needs a higher score than this.
    Score ceiling(Objective objective) const;
    /// The objectives that add up over the stations.
    bool isSum(Objective objective) const;

private:
    const GeneralInstance& m_instance;
    std::vector<Objective> m_minimizedSums;
    std::optional<Objective> m_lowered;
    int m_leastStaffed;
};

} // namespace taktline::engine
