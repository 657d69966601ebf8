#include "core/methods/common/Nsga2.h"

namespace taktline::published {
namespace {

std::vector<int> indices(std::size_t count) {
    std::vector<int> all(count);
    std::iota(all.begin(), all.end(), 0);
    return all;
}

double squaredDistance(const Point& first, const Point& second) {
    double sum = 0;
    for (std::size_t i = 0; i < first.size(); ++i)
        sum += (first[i] - second[i]) * (first[i] - second[i]);
    return sum;
}

void addCrowdingDistances(std::span<const Point> points, std::span<int> rank,
                          std::vector<double>& distances) {
    for (std::size_t objective = 0; objective < Point().size(); ++objective) {
        const auto value = [&](int member) { return points[member][objective]; };
        std::ranges::stable_sort(rank, {}, value);
        const double range = value(rank.back()) - value(rank.front());
        if (range == 0)
            continue;
        distances[rank.front()] = distances[rank.back()] = HUGE_VAL;
        for (std::size_t i = 1; i + 1 < rank.size(); ++i)
            distances[rank[i]] += (value(rank[i + 1]) - value(rank[i - 1])) / range;
    }
}

} // namespace

bool dominates(const Point& first, const Point& second) {
    return first[0] <= second[0] && first[1] <= second[1] && first[2] <= second[2] && first != second;
}

/// In sorted order a point can be dominated only by earlier ones, and if a rank holds none that does, no
/// later rank does either.
std::vector<int> ranksOf(std::span<const Point> points) {
    std::vector<int> order = indices(points.size());
    std::ranges::sort(order, {}, [&](int member) { return points[member]; });
    std::vector<int> ranks(points.size());
    std::vector<std::vector<Point>> fronts;
    for (const int member : order) {
        const Point& point = points[member];
        auto front =
            std::partition_point(fronts.begin(), fronts.end(), [&](const std::vector<Point>& others) {
                return std::any_of(others.rbegin(), others.rend(),
                                   [&](const Point& other) { return dominates(other, point); });
            });
        if (front == fronts.end())
            front = fronts.emplace(front);
        if (front->empty() || front->back() != point)
            front->push_back(point);
        ranks[member] = static_cast<int>(front - fronts.begin());
    }
    return ranks;
}

std::vector<int> crowdedOrder(std::span<const Point> points) {
    return crowdedOrder(points, ranksOf(points));
}

std::vector<int> crowdedOrder(std::span<const Point> points, std::span<const int> ranks) {
    // Children come last in a population. Among equals they go first, so that it can drift across a plateau.
    std::vector<int> order = indices(points.size());
    std::ranges::reverse(order);
    std::ranges::stable_sort(order, {}, [&](int member) { return ranks[member]; });
    std::vector<double> distances(points.size());
    for (auto first = order.begin(); first != order.end();) {
        const auto end =
            std::find_if(first, order.end(), [&](int member) { return ranks[member] != ranks[*first]; });
        addCrowdingDistances(points, {first, end}, distances);
        std::stable_sort(first, end, [&](int one, int other) { return distances[one] > distances[other]; });
        first = end;
    }
    return order;
}

int tournament(int population, int entrants, Random& random) {
    int best = population - 1;
    for (int entrant = 0; entrant < entrants; ++entrant)
        best = std::min(best, random.below(population));
    return best;
}

std::pair<int, int> similarMates(std::span<const Point> population, int candidates, Random& random) {
    const auto draw = [&] {
        std::vector<int> winners(candidates);
        std::ranges::generate(winners,
                              [&] { return tournament(static_cast<int>(population.size()), 2, random); });
        return winners;
    };
    const auto distanceFrom = [&](const Point& centre) {
        return [&population, centre](int member) { return squaredDistance(population[member], centre); };
    };
    const std::vector<int> firsts = draw();
    Point mean{};
    for (const int member : firsts)
        for (std::size_t i = 0; i < mean.size(); ++i)
            mean[i] += population[member][i] / candidates;
    const int first = std::ranges::max(firsts, {}, distanceFrom(mean));
    return {first, std::ranges::min(draw(), {}, distanceFrom(population[first]))};
}

} // namespace taktline::published
