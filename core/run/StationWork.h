#pragma once

#include "core/front/Simulated.h"
#include "core/model/Design.h"
#include "core/run/GammaFactor.h"

namespace taktline {

/// How long the copies of one station take for the units of a simulation. Times are in ticks.
///
/// What a unit is, and its luck at a task, depend only on the seed, the unit's number and the task. So all
/// designs of a line meet the same units.
class StationWork {
public:
    StationWork(const CheckedLine& line, Work work, const Station& station, const SimulationOptions& options);

    /// Has a copy work on a unit from `start`, and returns how long that takes.
    double take(std::uint64_t unit, int copy, double start);

private:
    struct Step {
        GammaFactor factor;
        std::uint64_t stream = 0;
        double machineTime = 0;
        /// The earlier steps that it waits for where tasks may overlap: always, and if both take time.
        std::vector<std::size_t> predecessors;
        std::vector<std::size_t> rivals;
    };

    void linkSteps(const CheckedLine& line, Work work, const Station& station,
                   std::span<const std::size_t> order);
    std::size_t productOf(std::uint64_t unit) const;
    double earliestStart(const Step& step, std::span<const double> means, bool takesTime) const;

    bool m_mayOverlap;
    std::uint64_t m_productStream;
    /// The share of the demand up to and including each product; a line without products has one.
    std::vector<double> m_demandUpTo;
    std::vector<Step> m_steps;
    /// By copy, product and step.
    std::vector<double> m_means;
    /// By copy and step.
    std::vector<double> m_machineFree;
    std::vector<double> m_ends;
};

} // namespace taktline
