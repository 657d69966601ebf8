#include "core/engine/general/LocalArchive.h"

#include "core/front/Dominance.h"

namespace taktline::engine {

void LocalArchive::consider(DraftDesign& draft) {
    const Scores scores = draft.scores();
    if (!isNowhereAbove(scores, m_grid.limits))
        return;
    const auto rival = std::ranges::find_if(
        m_known, [&](const Scores& known) { return covers(known, scores, m_grid.objectives); });
    if (rival != m_known.end()) {
        // The next design will be much like this one.
        std::swap(*rival, m_known.front());
        return;
    }
    std::erase_if(m_known, [&](const Scores& known) { return covers(scores, known, m_grid.objectives); });
    std::erase_if(m_found, [&](const auto& entry) { return covers(scores, entry.first, m_grid.objectives); });
    m_known.push_back(scores);
    m_found.emplace_back(scores, draft.plan());
}

std::vector<Plan> LocalArchive::plans() && {
    std::vector<Plan> plans;
    for (auto& entry : m_found)
        plans.push_back(std::move(entry.second));
    return plans;
}

} // namespace taktline::engine
