#include "core/prefer/Compromise.h"

#include "core/front/Dominance.h"

#include <cmath>
#include <tuple>

namespace taktline {
namespace {

/// Measures between points with every objective scaled to the front's own extent.
class FrontScale {
public:
    FrontScale(std::span<const FrontPoint> front, const std::vector<Objective>& objectives)
        : m_objectives(objectives) {
        for (const Objective objective : objectives) {
            const auto value = [&](const FrontPoint& point) { return point.values.number(objective); };
            const auto [low, high] = std::ranges::minmax_element(front, {}, value);
            m_best[objective] = value(*low);
            m_extent[objective] = value(*high) - value(*low);
        }
    }

    /// From `other`, or without it from the best value of each objective.
    double distance(const Values& values, const std::optional<Values>& other) const {
        double sum = 0;
        for (const Objective objective : m_objectives) {
            const double target = other ? other->number(objective) : m_best[objective];
            if (m_extent[objective] > 0)
                sum += std::pow((values.number(objective) - target) / m_extent[objective], 2);
        }
        return sum;
    }

private:
    const std::vector<Objective>& m_objectives;
    PerObjective<double> m_best;
    PerObjective<double> m_extent;
};

} // namespace

int nearestPoint(std::span<const FrontPoint> front, const Study& study, const std::optional<Values>& wanted) {
    const FrontScale scale(front, study.minimize);
    const auto rank = [&](const FrontPoint& point) {
        const bool asGood = wanted && covers(point.values.scores(), wanted->scores(), study.minimize);
        const bool sameStations = asGood && point.values.stations == wanted->stations;
        return std::tuple(!asGood, !sameStations, scale.distance(point.values, wanted));
    };
    return static_cast<int>(std::ranges::min_element(front, {}, rank) - front.begin());
}

DefaultDesign defaultDesign(std::span<const FrontPoint> front, const Study& study) {
    using Reason = DefaultDesign::Reason;
    if (front.size() == 1 || front.front().values.stations > 1)
        return {};
    if (!study.limits[Objective::Stations])
        return {nearestPoint(front, study, std::nullopt), Reason::BestCompromise};
    const auto stations = [](const FrontPoint& point) { return point.values.stations; };
    const auto place = static_cast<int>(std::ranges::max_element(front, {}, stations) - front.begin());
    return {place, place == 0 ? Reason::First : Reason::UsesStationLimit};
}

} // namespace taktline
