#include "core/methods/common/Guidance.h"

#include "core/prefer/Selection.h"

namespace taktline::published {
namespace {

/// The lower end of a range would favour a design for being worse, and that design never reaches the front.
void raiseDominators(std::span<const Point> points, std::vector<int>& ranks) {
    std::map<Point, int> best;
    for (std::size_t i = 0; i < points.size(); ++i)
        best[points[i]] = ranks[i];
    std::vector<std::pair<Point, int>> sorted(best.begin(), best.end());
    for (auto one = sorted.begin(); one != sorted.end(); ++one) {
        int& rank = best[one->first];
        for (auto other = one + 1; other != sorted.end() && rank > 0; ++other)
            if (other->second < rank && dominates(one->first, other->first))
                rank = other->second;
    }
    for (std::size_t i = 0; i < points.size(); ++i)
        ranks[i] = best[points[i]];
}

} // namespace

Guidance::Guidance(std::span<const Scenario> scenarios, const Study& study, std::vector<Axis> axes)
    : m_axes(std::move(axes)) {
    for (const Scenario& scenario : scenarios)
        if (suits(scenario, study))
            m_wishes.push_back(wishOf(scenario, study));
    if (std::ranges::any_of(m_wishes, &Wish::isIndifferent))
        m_wishes.clear();
}

bool Guidance::Wish::hasLowerEnd() const {
    const auto hasOne = [](const std::optional<Spans>& spans) {
        return spans && std::ranges::any_of(*spans, [](const Span& span) { return span.low > 0; });
    };
    return hasOne(goals) || hasOne(bounds);
}

Guidance::Wish Guidance::wishOf(const Scenario& scenario, const Study& study) const {
    Wish wish{.goals = spansOf(scenario.goals), .bounds = spansOf(scenario.bounds)};
    const auto traded = tradedObjectives(scenario, study);
    const auto isTraded = [&](std::size_t axis) {
        return traded &&
               (m_axes[axis].objective == traded->first || m_axes[axis].objective == traded->second);
    };
    for (std::size_t own = 0; own < m_axes.size(); ++own)
        for (std::size_t other = 0; other < m_axes.size(); ++other)
            if (own != other && isTraded(own) && isTraded(other))
                wish.trade[own][other] =
                    scenario.importance[m_axes[other].objective].value_or(Decimal()).toDouble();
    return wish;
}

std::optional<Guidance::Spans> Guidance::spansOf(const PerObjective<std::optional<Range>>& ranges) const {
    std::optional<Spans> spans;
    for (std::size_t axis = 0; axis < m_axes.size(); ++axis) {
        if (const std::optional<Range>& range = ranges[m_axes[axis].objective]) {
            spans = spans.value_or(Spans());
            (*spans)[axis] = {range->low ? range->low->toDouble() : -HUGE_VAL,
                              range->high ? range->high->toDouble() : HUGE_VAL};
        }
    }
    return spans;
}

/// Points within the bounds come first, and the others by how far outside they are.
std::vector<int> Guidance::ranksBy(const Wish& wish, std::span<const Point> points) const {
    const auto distances = [](Point point, const Spans& spans) {
        for (std::size_t axis = 0; axis < point.size(); ++axis) {
            const double distance = std::max(spans[axis].low - point[axis], point[axis] - spans[axis].high);
            // A point on the end of a range may miss it by rounding.
            point[axis] = distance > 1e-12 * point[axis] ? distance : 0;
        }
        return point;
    };
    constexpr Point noExcess{};
    std::vector<Point> excesses;
    std::vector<Point> inside;
    for (Point point : points) {
        for (std::size_t axis = 0; axis < m_axes.size(); ++axis)
            point[axis] *= m_axes[axis].unit;
        if (excesses.emplace_back(wish.bounds ? distances(point, *wish.bounds) : noExcess) != noExcess)
            continue;
        Point traded{};
        for (std::size_t axis = 0; axis < traded.size(); ++axis)
            traded[axis] = std::inner_product(point.begin(), point.end(), wish.trade[axis].begin(), 0.0);
        inside.push_back(wish.goals ? distances(point, *wish.goals) : traded);
    }
    std::vector<int> ranks = wish.bounds ? ranksOf(excesses) : std::vector<int>(points.size());
    const std::vector<int> ranksInside = ranksOf(inside);
    const int lastInside = inside.empty() ? 0 : std::ranges::max(ranksInside);
    for (std::size_t i = 0, next = 0; i < points.size(); ++i)
        ranks[i] = excesses[i] == noExcess ? ranksInside[next++] : lastInside + ranks[i];
    if (wish.hasLowerEnd())
        raiseDominators(points, ranks);
    return ranks;
}

std::vector<int> Guidance::operator()(std::span<const Point> points) const {
    std::vector<int> ranks = ranksOf(points);
    if (!steers())
        return ranks;
    std::vector<std::pair<int, int>> standings(points.size());
    std::ranges::transform(ranks, standings.begin(),
                           [](int usual) { return std::pair(std::numeric_limits<int>::max(), usual); });
    for (const Wish& wish : m_wishes) {
        const std::vector<int> guided = ranksBy(wish, points);
        for (std::size_t i = 0; i < points.size(); ++i)
            standings[i].first = std::min(standings[i].first, guided[i]);
    }
    std::vector<std::pair<int, int>> distinct = standings;
    std::ranges::sort(distinct);
    distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
    for (std::size_t i = 0; i < points.size(); ++i)
        ranks[i] = static_cast<int>(std::ranges::lower_bound(distinct, standings[i]) - distinct.begin());
    return ranks;
}

} // namespace taktline::published
