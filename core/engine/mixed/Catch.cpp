#include "core/engine/mixed/Catch.h"

#include "core/front/Dominance.h"

namespace taktline::engine {

void Catch::consider(Draft& draft) {
    const Scores scores = draft.scores();
    if (!covers(scores, m_grid.limits, allObjectives))
        return;
    const auto rival = std::ranges::find_if(
        m_known, [&](const Scores& known) { return covers(known, scores, m_grid.objectives); });
    if (rival != m_known.end()) {
        // The next design will be much like this one.
        std::swap(*rival, m_known.front());
        return;
    }
    std::erase_if(m_known, [&](const Scores& known) { return covers(scores, known, m_grid.objectives); });
    std::erase_if(m_caught,
                  [&](const auto& caught) { return covers(scores, caught.first, m_grid.objectives); });
    m_known.push_back(scores);
    m_caught.emplace_back(scores, draft.plan());
}

std::vector<Plan> Catch::plans() && {
    std::vector<Plan> plans;
    for (auto& caught : m_caught)
        plans.push_back(std::move(caught.second));
    return plans;
}

} // namespace taktline::engine
