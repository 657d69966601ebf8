#include "ui/document/Answer.h"

#include "core/front/Dominance.h"

#include <cmath>
#include <tuple>

namespace taktline::ui {
namespace {

/// Measures between points with every objective scaled to the front's own extent.
class FrontScale {
public:
    FrontScale(const std::vector<FrontPoint>& front, const std::vector<Objective>& objectives)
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

std::optional<int> Answer::chosenIndex() const {
    if (result.front.empty())
        return std::nullopt;
    const FrontScale scale(result.front, study.minimize);
    const auto rank = [&](const FrontPoint& point) {
        const bool asGood = wanted && covers(point.values.scores(), wanted->scores(), study.minimize);
        const bool sameStations = asGood && point.values.stations == wanted->stations;
        return std::tuple(!asGood, !sameStations, scale.distance(point.values, wanted));
    };
    return static_cast<int>(std::ranges::min_element(result.front, {}, rank) - result.front.begin());
}

const FrontPoint* Answer::chosen() const {
    const std::optional<int> index = chosenIndex();
    return index ? &result.front[*index] : nullptr;
}

} // namespace taktline::ui
