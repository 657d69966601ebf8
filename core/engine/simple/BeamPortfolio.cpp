#include "core/engine/simple/BeamPortfolio.h"

namespace taktline::engine {
namespace {

constexpr int courseCount = 3;
constexpr std::size_t mostRemembered = 128;

PriorityWeights varied(PriorityWeights taste, Random& random) {
    taste.large = std::min(2.0, taste.large * random.scaleBetween(0.5, 2));
    taste.urgent = std::min(2.0, taste.urgent * random.scaleBetween(0.5, 2));
    taste.packing = std::lerp(taste.packing, random.unit(), 0.4);
    return taste;
}

double usualWidth(int attempt) {
    return std::pow(3, std::min(attempt - 1, 60) / static_cast<double>(courseCount));
}

} // namespace

std::uint64_t BeamPortfolio::usualSteps(int attempt, int stations) {
    return static_cast<std::uint64_t>(usualWidth(attempt) * stations * 400);
}

BeamPlan BeamPortfolio::plan(int attempt, int stations, Random& random, bool isTight) const {
    const double width = usualWidth(attempt);
    // A wide beam on a tight question starves unless it lists most of the loads.
    const double mostSteps = isTight ? std::clamp(100 * std::sqrt(width), 900.0, 4000.0) : 900;
    BeamPlan plan{.course = static_cast<Course>((attempt + 1) % courseCount),
                  .stepsPerState = static_cast<std::uint64_t>(random.scaleBetween(mostSteps / 20, mostSteps)),
                  .taste = isTight && random.unit() < 0.7 ? PriorityWeights::drawSlight(random)
                                                          : PriorityWeights::draw(random)};
    plan.taste.followsChains = isTight && random.unit() < 0.5;

    // A success counts the more, the harder and the more alike its question was.
    const std::scoped_lock lock(m_mutex);
    const double prior = std::sqrt(width) * 0.1;
    double allCredit = courseCount * prior;
    double credit = prior;
    for (const Success& success : m_successes) {
        const double weight = std::sqrt(static_cast<double>(success.plan.width)) /
                              (1 + 8.0 * std::abs(success.stations - stations) / stations);
        allCredit += weight;
        if (success.plan.course != plan.course)
            continue;
        credit += weight;
        if (random.unit() * credit < weight * 0.5) {
            plan.taste = varied(success.plan.taste, random);
            plan.stepsPerState =
                static_cast<std::uint64_t>(std::sqrt(plan.stepsPerState * success.plan.stepsPerState));
        }
    }
    // Fewer steps a state buy more states.
    const double thrift = 600 / (300 + static_cast<double>(plan.stepsPerState));
    plan.width =
        static_cast<std::size_t>(width * thrift * std::lerp(1.0, courseCount * credit / allCredit, 0.8));
    return plan;
}

void BeamPortfolio::recordSuccess(const BeamPlan& plan, int stations) {
    const std::scoped_lock lock(m_mutex);
    m_successes.push_back({plan, stations});
    if (m_successes.size() > mostRemembered)
        m_successes.pop_front();
}

} // namespace taktline::engine
