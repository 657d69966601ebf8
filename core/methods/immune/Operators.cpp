#include "core/methods/immune/Operators.h"

namespace taktline::published {
namespace {

template <typename Beats>
std::vector<double> affinitiesBy(std::span<const Point> points, double weight, Beats beats) {
    Point scales{};
    for (std::size_t i = 0; i < scales.size(); ++i) {
        const auto ends = std::ranges::minmax(points, {}, [&](const Point& point) { return point[i]; });
        scales[i] = ends.max[i] > ends.min[i] ? 1 / (ends.max[i] - ends.min[i]) : 0;
    }
    std::vector<double> nearest(points.size(), HUGE_VAL);
    std::vector<double> dominators(points.size());
    double farthest = 0;
    for (std::size_t one = 0; one < points.size(); ++one) {
        for (std::size_t other = 0; other < points.size(); ++other) {
            if (other == one)
                continue;
            double squared = 0;
            for (std::size_t i = 0; i < scales.size(); ++i) {
                const double step = (points[one][i] - points[other][i]) * scales[i];
                squared += step * step;
            }
            nearest[one] = std::min(nearest[one], squared);
            farthest = std::max(farthest, squared);
            dominators[one] += beats(other, one) ? 1 : 0;
        }
    }
    std::vector<double> result(points.size());
    for (std::size_t one = 0; one < points.size(); ++one)
        result[one] = weight / (1 + dominators[one] / static_cast<double>(points.size())) +
                      (farthest > 0 ? (1 - weight) * std::sqrt(nearest[one] / farthest) : 0);
    return result;
}

} // namespace

std::vector<double> affinities(std::span<const Point> points, double weight) {
    return affinitiesBy(points, weight, [&](std::size_t one, std::size_t other) {
        return dominates(points[one], points[other]);
    });
}

std::vector<double> affinities(std::span<const Point> points, double weight, std::span<const int> ranks) {
    return affinitiesBy(points, weight,
                        [&](std::size_t one, std::size_t other) { return ranks[one] < ranks[other]; });
}

Population<Order> survivors(const Population<Order>& rivals, std::span<const double> affinity, int count,
                            Random& random) {
    Population<Order> winners;
    while (winners.size() < count) {
        const int one = random.below(rivals.size());
        const int other = random.below(rivals.size());
        const int winner = affinity[one] >= affinity[other] ? one : other;
        winners.add(rivals.genomes[winner], rivals.points[winner]);
    }
    return winners;
}

Order crossKeepingStretch(const Graph& graph, const Order& first, const Order& second, Stretch stretch) {
    const std::vector<int> places = placesOf(second);
    const auto isInside = [&](int place) { return place >= stretch.first && place < stretch.end; };
    std::vector<engine::Word> needed(engine::wordsFor(graph.size()));
    std::vector<engine::Word> barred(needed.size());
    for (int place = stretch.first; place < stretch.end; ++place) {
        engine::uniteBits(needed, graph.backward.behind[second[place]]);
        engine::uniteBits(barred, graph.forward.behind[second[place]]);
    }
    Order head;
    Order tail;
    for (int place = 0; place < graph.size(); ++place) {
        if (isInside(place))
            continue;
        Block task = first[place];
        while (isInside(places[task]))
            task = first[places[task]];
        const bool goesFirst =
            engine::testBit(needed, task) || (place < stretch.first && !engine::testBit(barred, task));
        (goesFirst ? head : tail).push_back(task);
    }
    head.insert(head.end(), second.begin() + stretch.first, second.begin() + stretch.end);
    head.insert(head.end(), tail.begin(), tail.end());
    return repaired(graph, head);
}

std::vector<int> farthestPlaces(const Graph& graph, const Order& order, int from, int count) {
    const Stretch freedom = freedomOf(graph, placesOf(order), order[from]);
    const int step = from - freedom.first > freedom.end - 1 - from ? 1 : -1;
    std::vector<int> places;
    for (int place = step > 0 ? freedom.first : freedom.end - 1; place != from && std::ssize(places) < count;
         place += step)
        places.push_back(place);
    return places;
}

} // namespace taktline::published
