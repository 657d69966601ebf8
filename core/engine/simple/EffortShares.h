#pragma once

#include <array>
#include <cstdint>
#include <mutex>

namespace taktline::engine {

/// The ways to look for a design in a hard question.
enum class Tactic { Beam, Levelling, Dive };

/// How many steps each tactic gets beside the beams: the more, the more it has found in this run. Which of
/// them suits a line cannot be told beforehand. Shared by the threads.
class EffortShares {
public:
    /// Below these steps of a beam a question is not hard, and the beams have it to themselves.
    static constexpr std::uint64_t fewestSteps = 200'000;

    /// Beside a beam of these steps. `promise` is the share of them that it gets before any success.
    std::uint64_t stepsFor(Tactic tactic, double promise, std::uint64_t beamSteps) const;
    /// The tactic has found a design where beams took these steps.
    void recordSuccess(Tactic tactic, std::uint64_t beamSteps);

private:
    mutable std::mutex m_mutex;
    std::array<double, 3> m_credit{};
};

} // namespace taktline::engine
