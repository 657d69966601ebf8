#pragma once

#include "core/model/CheckedLine.h"
#include "core/model/Study.h"

namespace taktline {

/// What a question can have beyond stations, a cycle time and precedence.
enum class Feature {
    Area,
    EquipmentCost,
    Imbalance,
    Moves,
    /// A metric whose demand is in amounts.
    StationAmounts,
    /// A metric whose demand is in kinds.
    StationKinds,
    ApartRules,
    TogetherRules,
    StationRules,
    Rebalancing,
    ParallelWork,
    ProductCap,
    OnlyAtRules,
    /// Operators or extra copies as an objective or a limit.
    Operators,
    Copies,
    MachineTime,
    UShape,
    /// Two-sided stations too.
    Crews,
    /// Machine time where tasks may overlap. There it is only a floor under the cycle time.
    MachineFloor,
    Staff,
    ExactStations,
};

/// There is no set of all features on purpose: whatever is new is handled only where someone has said so.
class Features {
public:
    constexpr Features(std::initializer_list<Feature> features = {}) {
        for (const Feature feature : features)
            m_bits |= std::uint64_t{1} << static_cast<int>(feature);
    }

    constexpr bool has(Feature feature) const { return includes({feature}); }
    constexpr bool includes(Features others) const { return (others.m_bits & ~m_bits) == 0; }
    constexpr Features operator|(Features others) const {
        others.m_bits |= m_bits;
        return others;
    }

private:
    std::uint64_t m_bits = 0;
};

/// The features that only forbid some loads of a station, or some stations to a task.
inline constexpr Features stationRestrictions{
    Feature::Area,       Feature::StationAmounts, Feature::StationKinds, Feature::ProductCap,
    Feature::ApartRules, Feature::TogetherRules,  Feature::StationRules, Feature::OnlyAtRules};
/// The metrics that depend on all stations together.
inline constexpr Features lineMetrics{Feature::EquipmentCost, Feature::Imbalance, Feature::Moves};

/// A study on a line, with the features that it has. Every search, bound, method and export declares the
/// features that it handles, and is used only for a problem that has no others.
class Problem {
public:
    struct Use {
        Feature feature;
        /// Within a sentence: "parallel work".
        std::string name;
    };

    /// Throws `InputError` if the study involves a metric that the line does not have.
    Problem(const CheckedLine& checked, const Study& asked);

    const std::vector<Use>& uses() const { return m_uses; }
    /// The name of the first feature that is not among these.
    std::optional<std::string> firstBeyond(Features handled) const;
    bool isWithin(Features handled) const { return !firstBeyond(handled); }

    const CheckedLine& line;
    const Study& study;

private:
    std::vector<Use> m_uses;
};

} // namespace taktline
