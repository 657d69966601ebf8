#pragma once

#include "core/methods/common/Nsga2.h"

namespace taktline::published {

/// The dominance that a run's scenarios put in place of the usual one, for selection within a search
/// (Chica, 2011, second article). The front itself keeps the usual one.
class Guidance {
public:
    /// A coordinate of the search's points.
    struct Axis {
        Objective objective;
        /// What 1 is in the line's own unit.
        double unit = 1;
    };

    /// Scenarios that do not suit the study are ignored, and so are goals and bounds that are on no axis.
    Guidance(std::span<const Scenario> scenarios, const Study& study, std::vector<Axis> axes);
    Guidance(const Trial& trial, std::vector<Axis> axes)
        : Guidance(trial.run.options.scenarios, trial.run.study, std::move(axes)) {}

    /// False also if some scenario prefers the whole front.
    bool steers() const { return !m_wishes.empty(); }

    /// As `ranksOf`, by the scenario that ranks a point best. Usual dominance decides among its equals, and
    /// no point ranks behind one that it dominates.
    std::vector<int> operator()(std::span<const Point> points) const;

private:
    struct Span {
        double low = -HUGE_VAL;
        double high = HUGE_VAL;
    };
    using Spans = std::array<Span, 3>;

    /// A scenario, by axes.
    struct Wish {
        /// Branke's objectives: row times point. Without importance, the point itself.
        std::array<Point, 3> trade{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
        std::optional<Spans> goals;
        std::optional<Spans> bounds;

        bool hasLowerEnd() const;
        bool isIndifferent() const { return trade == Wish().trade && !goals && !bounds; }
    };

    Wish wishOf(const Scenario& scenario, const Study& study) const;
    std::optional<Spans> spansOf(const PerObjective<std::optional<Range>>& ranges) const;
    std::vector<int> ranksBy(const Wish& wish, std::span<const Point> points) const;

    std::vector<Axis> m_axes;
    std::vector<Wish> m_wishes;
};

} // namespace taktline::published
