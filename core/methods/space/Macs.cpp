#include "core/methods/space/Macs.h"

#include "core/methods/space/Construction.h"

namespace taktline::published {
namespace {

double levelOf(double stations, double area) {
    return 1 / (stations * std::max(area, 1e-4));
}

int placeOfLargest(const std::vector<double>& weights) {
    return static_cast<int>(std::ranges::max_element(weights) - weights.begin());
}

} // namespace

Colony::Colony(const Graph& graph, Amount takt, Habits habits, Random& random, Budget& budget)
    : m_graph(graph), m_takt(takt), m_habits(habits), m_random(random), m_budget(budget) {
    const auto greedy = [&](double timeWeight) {
        const auto choose = [&](std::span<const Block> candidates, int /*station*/) {
            return placeOfLargest(appealsOf(candidates, timeWeight));
        };
        return construct(graph, takt, 2, choose, random, budget);
    };
    const int stations = greedy(1).size();
    m_level = levelOf(stations, Decimal::fromTicks(greedy(0).largestArea() * graph.area.step).toDouble());
}

/// Time and area, each with the share of followers, mixed geometrically. The half keeps a task without area
/// in play.
std::vector<double> Colony::appealsOf(std::span<const Block> candidates, double timeWeight) const {
    std::vector<double> appeals = followerShares(m_graph, candidates);
    const auto share = [](Amount part, Amount whole) {
        return (static_cast<double>(part) + 0.5) / static_cast<double>(whole + 1);
    };
    for (std::size_t i = 0; i < candidates.size(); ++i)
        appeals[i] *= std::pow(share(m_graph.time.of[candidates[i]], m_takt), timeWeight) *
                      std::pow(share(m_graph.area.of[candidates[i]], m_graph.area.total), 1 - timeWeight);
    m_budget.spend(40 * candidates.size());
    return appeals;
}

std::vector<double>& Colony::trailAt(int station) {
    while (station >= std::ssize(m_trail))
        m_trail.emplace_back(m_graph.size(), m_level);
    return m_trail[station];
}

Balance Colony::walk(int ant) {
    std::vector<double> weights;
    const auto choose = [&](std::span<const Block> candidates, int station) {
        std::vector<double>& trail = trailAt(station);
        if (m_habits.appeal > 0)
            weights = appealsOf(candidates, (ant + 1.0) / m_habits.ants);
        weights.resize(candidates.size());
        for (std::size_t i = 0; i < candidates.size(); ++i)
            weights[i] =
                trail[candidates[i]] * (m_habits.appeal > 0 ? std::pow(weights[i], m_habits.appeal) : 1);
        int chosen = placeOfLargest(weights);
        if (m_random.unit() >= m_habits.greed) {
            double drawn = m_random.unit() * std::accumulate(weights.begin(), weights.end(), 0.0);
            for (chosen = 0; chosen + 1 < std::ssize(weights) && (drawn -= weights[chosen]) >= 0;)
                ++chosen;
        }
        trail[candidates[chosen]] += m_habits.evaporation * (m_level - trail[candidates[chosen]]);
        return chosen;
    };
    return construct(m_graph, m_takt, fillingThresholds[ant % fillingThresholds.size()], choose, m_random,
                     m_budget);
}

void Colony::learn(std::span<const FrontPoint> front) {
    double stations = 0;
    double area = 0;
    for (const FrontPoint& point : front) {
        stations += point.values.stations / static_cast<double>(front.size());
        area += point.values.area.toDouble() / static_cast<double>(front.size());
    }
    m_budget.spend(2 * front.size() * m_graph.size());
    if (!front.empty() && levelOf(stations, area) > m_level) {
        m_level = levelOf(stations, area);
        m_trail.clear();
        return;
    }
    for (const FrontPoint& point : front) {
        const double level = levelOf(point.values.stations, point.values.area.toDouble());
        for (const Station& station : point.design->stations) {
            std::vector<double>& trail = trailAt(station.number - 1);
            for (const TaskIndex task : station.tasks)
                trail[m_graph.blockOf[task]] += m_habits.evaporation * (level - trail[m_graph.blockOf[task]]);
        }
    }
}

} // namespace taktline::published
