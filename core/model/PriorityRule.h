#pragma once

#include "core/model/CheckedLine.h"

namespace taktline {

/// The textbooks' ways to choose a station's next task among those that are ready and fit.
enum class PriorityRule { PositionalWeight, LargestCandidate, KilbridgeWester, MostFollowers, Comsoal };

inline constexpr std::array allPriorityRules{PriorityRule::PositionalWeight, PriorityRule::LargestCandidate,
                                             PriorityRule::KilbridgeWester, PriorityRule::MostFollowers,
                                             PriorityRule::Comsoal};

/// The name of its method, such as `rpw`.
std::string_view keyOf(PriorityRule rule);
std::optional<PriorityRule> priorityRuleWithKey(std::string_view key);

/// For each task: its time and that of all that follow it; its time; its column in the precedence diagram; or
/// how many follow it. COMSOAL draws by chance, so all its weights are 0.
std::vector<Decimal> weightsOf(const CheckedLine& line, PriorityRule rule);

/// The first is preferred. Ties go to the longer task, and then to the order of the list.
std::vector<TaskIndex> rankingOf(const CheckedLine& line, PriorityRule rule);

} // namespace taktline
