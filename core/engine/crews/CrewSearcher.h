#pragma once

#include "core/engine/Searcher.h"
#include "core/engine/general/GeneralInstance.h"

namespace taktline::engine {

/// Makes the searchers for two-sided lines and crews.
class CrewSearcherFactory : public SearcherFactory {
public:
    static constexpr Features handles{Feature::Area,        Feature::StationAmounts, Feature::StationKinds,
                                      Feature::ApartRules,  Feature::TogetherRules,  Feature::StationRules,
                                      Feature::OnlyAtRules, Feature::EquipmentCost,  Feature::Moves,
                                      Feature::Rebalancing, Feature::Operators,      Feature::MachineFloor,
                                      Feature::Crews};

    explicit CrewSearcherFactory(const SearchContext& context)
        : m_context(context), m_instance(context.line, context.study, context.graph) {}

    std::unique_ptr<Searcher> make(std::uint64_t seed) override;

private:
    const SearchContext& m_context;
    const GeneralInstance m_instance;
};

} // namespace taktline::engine
