#pragma once

#include "core/run/Comparison.h"

namespace taktline {

enum class Indicator {
    HypervolumeRatio,
    Hypervolume,
    Coverage,
    Gd,
    Igd,
    Epsilon,
    Distribution,
    Extent,
    Points,
    Proven,
    Seconds,
    PreferredGap,
    PreferredCovered
};

struct IndicatorInfo {
    Indicator indicator;
    /// In JSON.
    std::string_view key;
    std::string_view label;
    bool higherIsBetter;
};

inline constexpr auto allIndicators = std::to_array<IndicatorInfo>({
    {Indicator::HypervolumeRatio, "hypervolume_ratio", "Hypervolume ratio", true},
    {Indicator::Hypervolume, "hypervolume", "Hypervolume", true},
    {Indicator::Coverage, "coverage", "Reference covered", true},
    {Indicator::Gd, "gd", "GD", false},
    {Indicator::Igd, "igd", "IGD", false},
    {Indicator::Epsilon, "epsilon", "Epsilon", false},
    {Indicator::Distribution, "m2", "M2*", true},
    {Indicator::Extent, "m3", "M3*", true},
    {Indicator::Points, "points", "Points", true},
    {Indicator::Proven, "proven", "Proven", true},
    {Indicator::Seconds, "seconds", "Seconds", false},
});

/// These measure only where a scenario looks: at the designs that it prefers among the best of all runs.
inline constexpr auto scenarioIndicators = std::to_array<IndicatorInfo>({
    {Indicator::PreferredGap, "preferred_gap", "Preferred gap", false},
    {Indicator::PreferredCovered, "preferred_covered", "Preferred covered", true},
});

const IndicatorInfo& infoOf(Indicator indicator);

struct Yardstick {
    /// Measure against lower bounds, and not against the best points of all runs.
    bool bounds = false;
    /// Take the logarithm of cycle time in the hypervolume, so that the few-station end does not dwarf the
    /// rest.
    bool logCycle = false;
    /// Adds the `scenarioIndicators`. It must suit the study.
    std::optional<Scenario> scenario;

    std::vector<IndicatorInfo> indicators() const;
};

/// Whether the study has a front of lower bounds: stations against cycle time or area, with sequential work.
bool hasBoundFront(const Study& study);

/// The indicators of a comparison's runs. Distances and volumes are in objectives scaled to the range of all
/// runs.
class Assessment {
public:
    /// There must be a run. Throws `InputError` if the yardstick needs a bound front that the study has not.
    Assessment(const CheckedLine& line, const Study& study, const Comparison& comparison,
               Yardstick yardstick);

    const indicators::Front& reference() const { return m_reference; }
    /// What the yardstick's scenario prefers among the best of all runs.
    const indicators::Front& preferredPoints() const { return m_preferred; }
    const std::vector<IndicatorInfo>& measured() const { return m_measured; }
    /// One for each seed. A distance is infinite for a run without a design.
    const std::vector<double>& values(std::size_t method, Indicator indicator) const {
        return m_values[method][static_cast<std::size_t>(indicator)];
    }
    double median(std::size_t method, Indicator indicator) const;

    /// Means over the seeds of how the first method's front stands to the second's.
    double coverage(std::size_t first, std::size_t second) const { return m_coverage[first][second]; }
    double epsilon(std::size_t first, std::size_t second) const { return m_epsilon[first][second]; }
    double rankSum(std::size_t first, std::size_t second, Indicator indicator) const;

private:
    indicators::Front m_reference;
    indicators::Front m_preferred;
    std::vector<IndicatorInfo> m_measured;
    std::vector<std::array<std::vector<double>, allIndicators.size() + scenarioIndicators.size()>> m_values;
    std::vector<std::vector<double>> m_coverage;
    std::vector<std::vector<double>> m_epsilon;
};

} // namespace taktline
