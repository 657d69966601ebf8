#pragma once

#include "core/engine/Searcher.h"
#include "core/engine/general/GeneralInstance.h"
#include "core/engine/staff/Roster.h"

namespace taktline::engine {

/// Makes the searchers that choose tasks and people together.
class StaffSearcherFactory : public SearcherFactory {
public:
    static constexpr Features handles{Feature::Area,        Feature::StationAmounts, Feature::StationKinds,
                                      Feature::ApartRules,  Feature::TogetherRules,  Feature::StationRules,
                                      Feature::OnlyAtRules, Feature::EquipmentCost,  Feature::Moves,
                                      Feature::Rebalancing, Feature::Operators,      Feature::MachineTime,
                                      Feature::Copies,      Feature::UShape,         Feature::Staff};

    explicit StaffSearcherFactory(const SearchContext& context)
        : m_context(context), m_instance(context.line, context.study, context.graph),
          m_roster(context.line, context.graph) {}

    std::unique_ptr<Searcher> make(std::uint64_t seed) override;

private:
    const SearchContext& m_context;
    const GeneralInstance m_instance;
    const Roster m_roster;
};

} // namespace taktline::engine
