#include "core/engine/simple/EffortShares.h"

#include <algorithm>
#include <cmath>

namespace taktline::engine {
namespace {

/// A success in a harder question counts for more.
double creditOf(std::uint64_t beamSteps) {
    return std::sqrt(static_cast<double>(beamSteps));
}

} // namespace

std::uint64_t EffortShares::stepsFor(Tactic tactic, double promise, std::uint64_t beamSteps) const {
    if (beamSteps < fewestSteps)
        return 0;
    const std::scoped_lock lock(m_mutex);
    const double prior = creditOf(beamSteps) * 0.3;
    const double merit = (m_credit[static_cast<std::size_t>(tactic)] + promise * prior) /
                         (m_credit[static_cast<std::size_t>(Tactic::Beam)] + prior);
    return static_cast<std::uint64_t>(static_cast<double>(beamSteps) * std::clamp(merit, 0.03, 6.0));
}

void EffortShares::recordSuccess(Tactic tactic, std::uint64_t beamSteps) {
    if (beamSteps < fewestSteps)
        return;
    const std::scoped_lock lock(m_mutex);
    m_credit[static_cast<std::size_t>(tactic)] += creditOf(beamSteps);
}

} // namespace taktline::engine
