#pragma once

#include "core/front/Result.h"

namespace taktline {

/// Leads to one design of a front by asking which of a few the user prefers.
///
/// The first rounds are Şimşek's: well-spread designs, from the region that reaches halfway from the pick to
/// the whole front's best in each objective (equations 31, 52 and 53). Such regions can recur for ever, and
/// the thesis gives no rule for stopping, so these rounds end once the region stops shrinking or has fewer
/// than five designs. They can also lose the favourite, so the last rounds hold the pick against every design
/// that the answers have not yet ruled out. A user who weighs the objectives by any fixed sum therefore ends
/// on their true favourite.
class GuidedChoice {
public:
    /// The front must not be empty. Designs are known by their place in it.
    GuidedChoice(std::span<const FrontPoint> front, std::span<const Objective> objectives);

    /// The designs to choose among, in the front's order; only the favourite once it is finished.
    const std::vector<int>& shown() const { return m_rounds.back().shown; }
    bool isFinished() const { return shown().size() == 1; }
    /// Counted from 1.
    int round() const { return static_cast<int>(m_rounds.size()); }
    /// How many designs could still be the favourite.
    int contenders() const { return static_cast<int>(m_rounds.back().contenders.size()); }

    /// The design must be one of those shown.
    void pick(int design);
    /// Takes back the last pick, if there is one.
    void back();

private:
    /// A design's objectives, each scaled to the front's range.
    using Point = std::vector<double>;

    struct Round {
        /// Where the contraction stands; empty once it has ended.
        std::vector<int> region;
        std::vector<int> contenders;
        std::vector<int> shown;
        /// For each design passed over so far, the step to it from the one picked.
        std::vector<Point> worseSteps;
    };

    std::vector<int> spread(const std::vector<int>& designs, std::size_t count) const;
    std::vector<int> contracted(const std::vector<int>& designs, int pick) const;
    bool isRuledOut(int design, int pick, const std::vector<Point>& worseSteps, double leastStride) const;

    std::vector<Point> m_points;
    std::vector<Round> m_rounds;
};

} // namespace taktline
